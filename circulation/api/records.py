"""Ratings, notices and the records of operations."""

from typing import Any

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _
from rest_framework import serializers

from catalog.models import Expression
from circulation.api import questions
from circulation.api.access import Served, route, takes
from circulation.api.answers import COPY, READER, NamesCopy, NamesReader
from circulation.models import Notice, OperationRecord, Rating
from circulation.notices import addressee, outbox
from circulation.operations import RECENT_OPERATIONS
from circulation.readers import ratings
from core.errors import Refused
from entities.api.filters import LARGEST_ID, TruthFilter
from entities.api.paging import checked_parameter
from entities.api.resources import ReadOnly, resource
from entities.api.serializers import Key


class RatingSerializer(NamesReader, serializers.ModelSerializer):
    class Meta:
        model = Rating
        fields = ["id", *READER, "expression", "stars"]


class NewRating(questions.OfReader):
    expression = Key(queryset=Expression.objects.all())
    stars = serializers.IntegerField(min_value=ratings.STARS[0], max_value=ratings.STARS[-1])


class RatingFilters(questions.ByReader):
    class Meta:
        model = Rating
        fields = ["expression", "stars"]


@resource("ratings")
class Ratings(Served, ReadOnly):
    queryset = Rating.objects.select_related("reader").prefetch_related("reader__cards")
    serializer_class = RatingSerializer
    filterset_class = RatingFilters
    for_readers = True
    is_staff = False  # no page shows staff who rated what

    @takes(NewRating, RatingSerializer, status=201, for_readers=True)
    def create(self, asked: dict[str, Any]) -> Any:
        """A second rating replaces the first."""
        return self.shown(ratings.rate(self.reader_in(asked), by=self.actor(), **asked))

    @takes(None, None, status=204, for_readers=True)
    def destroy(self) -> None:
        rating = self.get_object()
        ratings.remove_rating(rating.reader, rating.expression, by=self.actor())


class NoticeSerializer(NamesReader, serializers.ModelSerializer):
    letter_to = serializers.SerializerMethodField(help_text="The name and the postal address.")

    class Meta:
        model = Notice
        fields = [
            "id", *READER, "template", "state", "address", "letter_to", "subject", "body", "created_at",
            "attempts", "next_attempt_at", "error",
        ]  # fmt: skip

    def get_letter_to(self, notice: Notice) -> str:
        """It may be the guardian's, which a ward is not told."""
        return "\n".join(map(str, addressee(notice.reader))).strip() if self.context["view"].is_staff else ""


class NoticeFilters(questions.ByReader):
    is_stuck = TruthFilter("state", method="stuck")

    class Meta:
        model = Notice
        fields = ["state", "template"]

    def stuck(self, rows: QuerySet[Notice], _name: str, is_stuck: bool) -> QuerySet[Notice]:
        return (rows.filter if is_stuck else rows.exclude)(pk__in=outbox.stuck())


@resource("notices")
class Notices(Served, ReadOnly):
    queryset = Notice.objects.select_related("reader__guardian", "reader__category").prefetch_related(
        "reader__cards"
    )
    serializer_class = NoticeSerializer
    filterset_class = NoticeFilters
    operations = ("print_notices",)
    for_readers = True

    def get_queryset(self) -> QuerySet[Any]:
        rows = super().get_queryset()
        if getattr(self, "swagger_fake_view", False) or self.sees_all or not self.is_staff:
            return rows
        at_the_desk = Q(state__in=[Notice.State.TO_PRINT, Notice.State.PRINTED]) | Q(pk__in=outbox.stuck())
        return rows.filter(at_the_desk | self.own_rows())

    def settle(self, service: Any) -> Any:
        notice = self.get_object()
        if not service([notice.pk], by=self.actor()):
            raise Refused("wrong_state", _("This cannot be done to a notice in its present state."))
        return self.shown(notice)

    @route("post")
    @takes(None, NoticeSerializer, "print_notices")
    def printed(self) -> Any:
        return self.settle(outbox.mark_printed)

    @route("post")
    @takes(None, NoticeSerializer, "print_notices")
    def retry(self) -> Any:
        return self.settle(outbox.try_again)

    @route("post", url_path="print-instead")
    @takes(None, NoticeSerializer, "print_notices")
    def print_instead(self) -> Any:
        return self.settle(outbox.print_instead)


class OperationRecordSerializer(NamesReader, NamesCopy, serializers.ModelSerializer):
    overridden = serializers.SerializerMethodField()

    class Meta:
        model = OperationRecord
        fields = [
            "id", "operation", "at", "doer", "user", "branch", *READER, *COPY, "loan", "hold", "overridden",
            "note",
        ]  # fmt: skip

    def get_overridden(self, record: OperationRecord) -> list[str]:
        return record.overridden.split()


class RecordFilters(questions.ByReader, questions.ByCopy):
    is_override = TruthFilter("overridden", method="overrides")

    class Meta:
        model = OperationRecord
        fields = {
            **{name: ["exact"] for name in ("operation", "doer", "user", "branch", "loan", "hold")},
            "at": ["gte", "lte"],
        }

    def overrides(self, rows: QuerySet[Any], _name: str, is_override: bool) -> QuerySet[Any]:
        return (rows.exclude if is_override else rows.filter)(overridden="")


@resource("operation-records")
class OperationRecords(Served, ReadOnly):
    queryset = OperationRecord.objects.select_related("reader", "item").prefetch_related("reader__cards")
    serializer_class = OperationRecordSerializer
    filterset_class = RecordFilters

    def get_queryset(self) -> QuerySet[Any]:
        """The desk sees only the last records of one copy, as on the copy's page."""
        rows = super().get_queryset()
        if getattr(self, "swagger_fake_view", False) or self.sees_all:
            return rows
        field = serializers.IntegerField(min_value=1, max_value=LARGEST_ID)
        if not (item := checked_parameter(self.request, "item_id", field, None)):
            self.permission_denied(self.request, _("Your role does not allow this."))
        recent = OperationRecord.objects.filter(item=item).order_by("-pk")[:RECENT_OPERATIONS]
        return rows.filter(pk__in=recent.values("pk"))
