"""What a library decides for itself, under the permissions of its pages in the admin."""

from typing import Any

from django.http import Http404
from django.utils import timezone
from django.utils.translation import gettext as _
from django_filters import rest_framework as filters
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from circulation.lending.settings import REFUSABLE, in_force, is_default, save_policy
from circulation.models import (
    Closure,
    LoanRule,
    NoticeTemplate,
    OpeningHours,
    Operation,
    OperationType,
    OverduePlan,
    OverdueStep,
    Policy,
    Price,
    ReaderCategory,
)
from core.errors import Refused
from entities.api.filters import Filters
from entities.api.resources import Editable, ReadOnly, resource
from entities.api.serializers import Keys, Part, Row
from entities.api.vocabulary import Coded, CodedSerializer
from entities.models import Term
from entities.vocabularies.shipped import is_shipped


def _fixed(name: str) -> serializers.ValidationError:
    return serializers.ValidationError({name: _("This cannot be changed.")}, "fixed")


class PolicySerializer(Row):
    class Meta:
        model = Policy
        fields = "__all__"

    def write(self, instance: Policy) -> None:
        save_policy(instance)


@resource("policy")
class Policies(ReadOnly):
    queryset = Policy.objects.all()
    serializer_class = PolicySerializer

    def paginate_queryset(self, queryset: Any) -> Any:
        """The row is stored only once it has been changed."""
        return super().paginate_queryset(queryset) or [Policy.current()]

    def get_object(self) -> Policy:
        if self.kwargs["pk"] != "1":
            raise Http404
        return Policy.current()

    def partial_update(self, request: Request, pk: str) -> Response:
        """There is one row, with the id 1."""
        asked = self.get_serializer(self.get_object(), data=request.data, partial=True)
        asked.is_valid(raise_exception=True)
        return self.answer_with(asked.save())


class OpeningHoursSerializer(Row):
    class Meta:
        model = OpeningHours
        fields = "__all__"


@resource("opening-hours")
class Hours(Editable):
    is_public = True
    queryset = OpeningHours.objects.all()
    serializer_class = OpeningHoursSerializer
    filterset_fields = ["branch", "weekday"]


class ClosureSerializer(Row):
    class Meta:
        model = Closure
        fields = "__all__"


@resource("closures")
class Closures(Editable):
    is_public = True
    queryset = Closure.objects.all()
    serializer_class = ClosureSerializer
    orderings = {"id": "pk", "first_day": "first_day"}
    filterset_fields = {
        "first_day": ["gte", "lte"],
        **{name: ["exact"] for name in ("branch", "is_yearly", "is_opening")},
    }


class LoanRuleSerializer(Row):
    class Meta:
        model = LoanRule
        fields = "__all__"

    def update(self, instance: Any, validated_data: dict[str, Any]) -> Any:
        if instance.pk and is_default(instance):
            self.fixed_fields = ("type", "category", "branch")
        return super().update(instance, validated_data)


@resource("loan-rules")
class LoanRules(Editable):
    queryset = LoanRule.objects.all()
    serializer_class = LoanRuleSerializer
    filterset_fields = ["type", "category", "branch", "plan"]

    def perform_destroy(self, instance: Any) -> None:
        if is_default(instance):
            raise Refused("default_rule", _("The default rule cannot be deleted."))
        instance.delete()


class PriceSerializer(Row):
    class Meta:
        model = Price
        fields = "__all__"

    def store(self, instance: Price) -> None:
        """Saving refuses a price that is in force."""
        super().store(instance)
        if instance.valid_from < timezone.localdate():
            raise serializers.ValidationError(
                {"valid_from": _("A new price cannot start in the past.")}, "past_date"
            )


class PriceFilters(Filters):
    in_force_on = filters.DateFilter("valid_from", method="on_day")

    class Meta:
        model = Price
        fields = ["service", "category"]

    def on_day(self, rows: Any, _name: str, day: Any) -> Any:
        return rows.filter(pk__in=[price.pk for price in in_force(rows, day)])


@resource("prices")
class Prices(Editable):
    queryset = Price.objects.all()
    serializer_class = PriceSerializer
    filterset_class = PriceFilters


class Private(Coded):
    is_public = False


class ReaderCategorySerializer(CodedSerializer):
    class Meta:
        model = ReaderCategory
        fields = "__all__"


@resource("reader-categories")
class ReaderCategories(Private):
    queryset = ReaderCategory.objects.all()
    serializer_class = ReaderCategorySerializer
    filterset_fields = ["period", "needs_guardian"]


class OverdueStepSerializer(Part):
    class Meta:
        model = OverdueStep
        exclude = ["plan"]


class OverduePlanSerializer(CodedSerializer):
    steps = OverdueStepSerializer(many=True, required=False)

    class Meta:
        model = OverduePlan
        fields = "__all__"


@resource("overdue-plans")
class OverduePlans(Private):
    queryset = OverduePlan.objects.prefetch_related("steps")
    serializer_class = OverduePlanSerializer
    filterset_fields = ["rate", "period"]


class NoticeTemplateSerializer(CodedSerializer):
    class Meta:
        model = NoticeTemplate
        fields = "__all__"


@resource("notice-templates")
class NoticeTemplates(Private):
    queryset = NoticeTemplate.objects.all()
    serializer_class = NoticeTemplateSerializer
    filterset_fields = {"code": ["startswith"]}


class OperationTypeSerializer(CodedSerializer):
    class Meta:
        model = OperationType
        fields = "__all__"


@resource("operation-types")
class OperationTypes(Private):
    queryset = OperationType.objects.all()
    serializer_class = OperationTypeSerializer
    filterset_fields = {"code": ["startswith"]}


class OperationSerializer(CodedSerializer):
    not_offered_for = Keys(
        Term.objects.filter(code__startswith="manifestation_type."),
        lambda operation: (term.pk for term in operation.not_offered_for.all()),
    )

    class Meta:
        model = Operation
        fields = "__all__"
        read_only_fields = ["is_service", "is_automatic", "is_on_copies"]

    def update(self, instance: Any, validated_data: dict[str, Any]) -> Any:
        """What a library adds is always a service."""
        if not instance._state.adding and is_shipped(instance):
            self.fixed_fields = ("code", "is_sold")
        else:
            is_sold = validated_data.setdefault("is_sold", instance._state.adding or instance.is_sold)
            instance.is_service, instance.is_automatic = True, not is_sold
        return super().update(instance, validated_data)

    def write_not_offered_for(self, operation: Operation, types: list[Any]) -> None:
        if types and operation.code not in REFUSABLE:
            raise _fixed("not_offered_for")
        operation.not_offered_for.set(types)


@resource("operations")
class Operations(Private):
    queryset = Operation.objects.prefetch_related("not_offered_for")
    serializer_class = OperationSerializer
    filterset_fields = ["type", "is_service", "is_sold"]
