"""What is done to a copy in a librarian's hand, and the desk's lists of copies to go and get."""

from typing import Any

from django.db.models import QuerySet
from rest_framework import mixins, serializers

from catalog.models import Branch, Item, ItemState
from circulation.api import questions
from circulation.api.access import Served, takes
from circulation.api.answers import COPY, CopyOutcome, NamesCopy
from circulation.api.loans import LoanLoss, LoanReturn
from circulation.api.reuse import represented
from circulation.lending import returns
from circulation.lending.demand import copies_to_fetch
from circulation.lending.routing import Outcome
from circulation.lending.shelf import left_on_shelf
from circulation.models import Transfer
from core.db.batches import among
from entities.api.filters import Filters, IntegerFilter, TruthFilter
from entities.api.resources import ReadOnly, resource
from entities.api.serializers import Key


class CopyReturn(questions.OfCopy, LoanReturn):
    pass


class CopyLoss(questions.OfCopy, LoanLoss):
    pass


class CopyDamage(questions.OfCopy):
    charge = questions.amount(required=False, help_text="By default the listed price. Zero charges nothing.")


class StateChange(questions.OfCopy):
    state = Key(queryset=ItemState.objects.all())


class NewTransfer(questions.OfCopy):
    destination = questions.branch()


class Handling(Served):
    def handle(self, service: Any, asked: dict[str, Any]) -> Any:
        item, by = questions.copy_in(asked), self.actor(asked)
        return represented(CopyOutcome, service(item, by=by, **asked) or Outcome(item))


@resource("returns")
class Returns(Handling):
    @takes(CopyReturn, CopyOutcome, "check_in", status=201)
    def create(self, asked: dict[str, Any]) -> Any:
        """Also receives a transfer, catches a copy for a hold, and finds a lost one."""
        return self.handle(returns.check_in, asked)


@resource("in-house-uses")
class InHouseUses(Handling):
    @takes(questions.OfCopy, CopyOutcome, "in_house_use", status=201)
    def create(self, asked: dict[str, Any]) -> Any:
        return self.handle(returns.use_in_house, asked)


@resource("losses")
class Losses(Handling):
    @takes(CopyLoss, CopyOutcome, "declare_lost", status=201)
    def create(self, asked: dict[str, Any]) -> Any:
        return self.handle(returns.declare_lost, asked)


@resource("damages")
class Damages(Handling):
    @takes(CopyDamage, CopyOutcome, "report_damage", status=201)
    def create(self, asked: dict[str, Any]) -> Any:
        return self.handle(returns.report_damage, asked)


@resource("state-changes")
class StateChanges(Handling):
    @takes(StateChange, CopyOutcome, "change_state", status=201)
    def create(self, asked: dict[str, Any]) -> Any:
        return self.handle(returns.change_state, asked)


class TransferSerializer(NamesCopy, serializers.ModelSerializer):
    class Meta:
        model = Transfer
        fields = ["id", *COPY, "origin", "destination", "sent_at", "ended_at"]


class TransferFilters(questions.ByCopy):
    is_open = TruthFilter("ended_at", "isnull")

    class Meta:
        model = Transfer
        fields = ["origin", "destination"]


@resource("transfers")
class Transfers(Handling, ReadOnly):
    queryset = Transfer.objects.select_related("item")
    serializer_class = TransferSerializer
    filterset_class = TransferFilters

    @takes(NewTransfer, CopyOutcome, "transfer", status=201)
    def create(self, asked: dict[str, Any]) -> Any:
        """Gives a free copy a new home branch, and sends it there."""
        return self.handle(returns.transfer, asked)


class ShelvedCopy(serializers.ModelSerializer):
    title = serializers.CharField(source="manifestation.label")

    class Meta:
        model = Item
        fields = ["id", "barcode", "title", "shelf_mark", "department", "location", "branch", "state"]


class WantedCopy(ShelvedCopy):
    hold = serializers.SerializerMethodField()
    pickup_branch = serializers.SerializerMethodField()

    class Meta(ShelvedCopy.Meta):
        fields = [*ShelvedCopy.Meta.fields, "hold", "pickup_branch"]

    def get_hold(self, item: Item) -> int:
        return self.context["view"].holds[item.pk].pk

    def get_pickup_branch(self, item: Item) -> int:
        return self.context["view"].holds[item.pk].branch_id


class DeskList(mixins.ListModelMixin, Served):
    queryset = Item.objects.select_related("manifestation")
    sees_all = False  # to see the catalogue's copies is not to see who wants them


@resource("copies-to-fetch")
class CopiesToFetch(DeskList):
    serializer_class = WantedCopy
    filterset_fields = ["branch"]

    def filter_queryset(self, queryset: Any) -> Any:
        self.holds = {copy.id: hold for hold, copy in copies_to_fetch().items()}
        return super().filter_queryset(among(queryset, "pk", self.holds))


class PickupShelfFilters(Filters):
    branch = IntegerFilter(method="left_at", required=True, help_text="Whose pickup shelf it is.")

    def left_at(self, rows: QuerySet[Item], _name: str, branch: int) -> QuerySet[Item]:
        return rows.filter(pk__in=left_on_shelf(Branch(pk=branch)).values("item"))


@resource("copies-to-clear")
class CopiesToClear(DeskList):
    serializer_class = ShelvedCopy
    filterset_class = PickupShelfFilters
