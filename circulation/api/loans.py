"""Loans, and which copies can be lent at all."""

from typing import Any

from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from django_filters import rest_framework as filters
from rest_framework import serializers

from circulation.api import questions
from circulation.api.access import WithHistory, route, takes
from circulation.api.answers import COPY, READER, CopyOutcome, NamesCopy, NamesReader, outcomes
from circulation.api.reuse import represented
from circulation.lending import loans, returns
from circulation.lending.standing import obstacles_of
from circulation.models import Loan
from circulation.operations import operation
from core.db.keyed import row_of
from core.errors import Refused
from entities.api.filters import TruthFilter
from entities.api.resources import ReadOnly, resource
from entities.api.serializers import Strict


class LoanSerializer(NamesReader, NamesCopy, serializers.ModelSerializer):
    title = serializers.CharField(source="item.manifestation.label")
    days_late = serializers.IntegerField()

    class Meta:
        model = Loan
        fields = [
            "id", *READER, *COPY, "title", "branch", "category", "plan", "lent_on", "due_on", "renewals",
            "ended_on", "days_late", "is_lost",
        ]  # fmt: skip


class GrantedLoan(LoanSerializer):
    warnings = serializers.ListField(child=serializers.CharField())
    released = CopyOutcome(many=True, help_text="Other copies that were set aside for this reader.")

    class Meta:
        model = Loan
        fields = [*LoanSerializer.Meta.fields, "warnings", "released"]


class ObstacleSerializer(serializers.Serializer):
    code = serializers.CharField()
    detail = serializers.CharField(source="message")
    can_override = serializers.BooleanField()


class RenewalProspect(serializers.Serializer):
    due_on = serializers.DateField()
    obstacles = ObstacleSerializer(many=True)


class Renewal(Strict):
    due_on = serializers.DateField(required=False, help_text="Only staff choose it.")
    override = questions.override()


class CheckOut(questions.OfReader, questions.OfCopy, Renewal):
    pass


class LoanReturn(questions.AtDesk):
    on = serializers.DateField(required=False, help_text="Back-dates the return.")


class LoanLoss(questions.AtDesk):
    price = questions.amount(required=False, help_text="By default the copy's own.")


class LoanFilters(questions.ByReader, questions.ByCopy):
    state = filters.ChoiceFilter(
        method="in_state", choices=[(code, code) for code in ("open", "overdue", "returned", "lost")]
    )
    is_lost = TruthFilter()

    class Meta:
        model = Loan
        fields = {
            "branch": ["exact"],
            "category": ["exact"],
            **{name: ["gte", "lte"] for name in ("lent_on", "due_on", "ended_on")},
        }

    def in_state(self, rows: QuerySet[Loan], _name: str, state: str) -> QuerySet[Loan]:
        conditions = {
            "open": Q(ended_on=None),
            "overdue": Q(ended_on=None, due_on__lt=timezone.localdate()),
            "returned": Q(ended_on__isnull=False, is_lost=False),
            "lost": Q(is_lost=True),
        }
        return rows.filter(conditions[state])


@resource("loans")
class Loans(WithHistory, ReadOnly):
    queryset = Loan.objects.select_related("item__manifestation", "reader").prefetch_related("reader__cards")
    serializer_class = LoanSerializer
    filterset_class = LoanFilters
    orderings = {"id": "pk", "lent_on": "lent_on"}

    def granted(self, granted: loans.Granted) -> Any:
        return represented(LoanSerializer, granted.loan) | {
            "warnings": granted.warnings,
            "released": outcomes(granted.released),
        }

    def open_loan(self) -> Any:
        """Under the lock, or the copy could be somebody else's by the time that it is returned."""
        # Staff who may end a loan may end any, so there is nothing to filter.
        is_any = self.is_staff and self.request.method == "POST"
        loan = (is_any and row_of(Loan, int(self.kwargs["pk"]), "item")) or self.get_object()
        if loan.ended_on:
            raise Refused("loan_ended", _("This loan has already ended."))
        return loan

    @takes(CheckOut, GrantedLoan, "check_out", status=201, is_keyed=True)
    def create(self, asked: dict[str, Any]) -> Any:
        """Lends the copy. A refusal lists all `obstacles`."""
        reader, item, by = self.reader_in(asked), questions.copy_in(asked), self.actor(asked)
        return self.granted(loans.check_out(item, reader, by=by, **asked))

    @route("post")
    @takes(Renewal, GrantedLoan, "renew", for_readers=True, is_keyed=True)
    def renew(self, asked: dict[str, Any]) -> Any:
        if "due_on" in asked and not self.is_staff:
            self.permission_denied(self.request, _("Your role does not allow this."))
        return self.granted(loans.renew(self.get_object(), by=self.actor(), **asked))

    @route("get")
    @takes(None, RenewalProspect, "see_readers", "renew", for_readers=True)
    def prospect(self) -> Any:
        """What a renewal would do now."""
        loan = self.open_loan()
        due_on, _warnings, obstacles = loans.prospects(loan.reader, [loan])[loan]
        return RenewalProspect({"due_on": due_on, "obstacles": [*obstacles, *obstacles_of(loan.reader)]}).data

    @route("post", url_path="return")
    @takes(LoanReturn, CopyOutcome, "check_in")
    @operation
    def take_back(self, asked: dict[str, Any]) -> Any:
        by = self.actor(asked)
        return represented(CopyOutcome, returns.check_in(self.open_loan().item, by=by, **asked))

    @route("post")
    @takes(LoanLoss, CopyOutcome, "declare_lost")
    @operation
    def lost(self, asked: dict[str, Any]) -> Any:
        by = self.actor(asked)
        return CopyOutcome(returns.declare_lost(self.open_loan().item, by=by, **asked)).data
