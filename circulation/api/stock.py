"""The accession and withdrawal lists, and stocktaking."""

from typing import Any

from rest_framework import serializers

from circulation.api import questions
from circulation.api.access import Served, route, takes
from circulation.api.numbered import PAGING, NumberedPage, numbered_page, paged
from circulation.inventory import lists, stocktaking
from circulation.models import Accession, Finding, Stocktake, Withdrawal
from core import limits
from entities.api.filters import Filters, TruthFilter
from entities.api.resources import ReadOnly, resource
from entities.api.serializers import Strict

MOST_CODES = 10_000
ENTRY = [
    "id",
    "number",
    "day",
    "item_id",
    "barcode",
    "branch",
    "author",
    "title",
    "place",
    "year",
    "price",
    "note",
]
ENTRY_FILTERS = {"day": ["gte", "lte"], **{name: ["exact"] for name in ("number", "barcode", "branch")}}


def text(longest: int) -> serializers.CharField:
    return serializers.CharField(required=False, allow_blank=True, max_length=longest)


class AccessionSerializer(serializers.ModelSerializer):
    item_id = serializers.IntegerField()

    class Meta:
        model = Accession
        fields = [*ENTRY, "way"]


class WithdrawalSerializer(serializers.ModelSerializer):
    item_id = serializers.IntegerField()

    class Meta:
        model = Withdrawal
        fields = [*ENTRY, "ground", "accession_number"]


class Withdrawn(WithdrawalSerializer):
    stranded_holds = serializers.IntegerField(help_text="How many holds no copy can serve any more.")

    class Meta(WithdrawalSerializer.Meta):
        fields = [*WithdrawalSerializer.Meta.fields, "stranded_holds"]


class NewAccession(questions.OfCopy):
    way = serializers.ChoiceField(Accession.Way.choices)
    price = questions.amount(required=False, help_text="It also becomes the copy's own.")
    note = text(500)


class NewWithdrawal(questions.OfCopy):
    ground = serializers.ChoiceField(Withdrawal.Ground.choices)
    note = text(500)


@resource("accessions")
class Accessions(Served, ReadOnly):
    queryset = Accession.objects.all()
    serializer_class = AccessionSerializer
    filterset_fields = ENTRY_FILTERS | {"way": ["exact"]}
    operations = ("see_reports", "accession")

    @takes(NewAccession, AccessionSerializer, "accession", status=201)
    def create(self, asked: dict[str, Any]) -> Any:
        item, by = questions.copy_in(asked), self.actor(asked)
        return self.shown(lists.accession(item, by=by, **asked))


@resource("withdrawals")
class Withdrawals(Served, ReadOnly):
    queryset = Withdrawal.objects.all()
    serializer_class = WithdrawalSerializer
    filterset_fields = ENTRY_FILTERS | {"ground": ["exact"]}
    operations = ("see_reports", "withdraw")

    @takes(NewWithdrawal, Withdrawn, "withdraw", status=201)
    def create(self, asked: dict[str, Any]) -> Any:
        """It cannot be undone."""
        item, by = questions.copy_in(asked), self.actor(asked)
        done = lists.withdraw(item, by=by, **asked)
        return self.shown(done.entry) | {"stranded_holds": len(done.stranded)}


class StocktakeSerializer(serializers.ModelSerializer):
    class Meta:
        model = Stocktake
        fields = "__all__"


class NewStocktake(Strict):
    branch = questions.branch()
    department, location, prefix = text(500), text(500), text(100)


class Scans(Strict):
    codes = serializers.ListField(
        child=serializers.CharField(allow_blank=True, max_length=limits.LINE), max_length=MOST_CODES
    )


class Scanned(serializers.Serializer):
    added = serializers.IntegerField()
    repeated = serializers.IntegerField()
    left_out = serializers.IntegerField(help_text="Readers' cards, and text too long to be a barcode.")


class Closing(Strict):
    mark_missing = serializers.BooleanField(default=False)


class Closed(serializers.Serializer):
    marked_missing = serializers.IntegerField()


class FindingSerializer(serializers.ModelSerializer):
    item_id = serializers.IntegerField(allow_null=True)

    class Meta:
        model = Finding
        fields = ["kind", "item_id", "barcode", "title", "shelf_mark", "home", "state"]


class Findings(NumberedPage):
    results = FindingSerializer(many=True)


class StocktakeFilters(Filters):
    is_open = TruthFilter("closed_at", "isnull")

    class Meta:
        model = Stocktake
        fields = ["branch"]


@resource("stocktakes")
class Stocktakes(Served, ReadOnly):
    queryset = Stocktake.objects.all()
    serializer_class = StocktakeSerializer
    filterset_class = StocktakeFilters
    operations = ("stocktaking",)
    parameters = {"findings": PAGING}

    @takes(NewStocktake, StocktakeSerializer, "stocktaking", status=201)
    def create(self, asked: dict[str, Any]) -> Any:
        return self.shown(stocktaking.start(by=self.actor(), **asked))

    @route("post")
    @takes(Scans, Scanned, "stocktaking")
    def scans(self, asked: dict[str, Any]) -> Any:
        done = stocktaking.scan(self.get_object(), asked["codes"], by=self.actor())
        return {"added": len(done.new), "repeated": done.repeated, "left_out": done.left_out}

    @paged
    @route("get")
    @takes(None, Findings, "stocktaking")
    def findings(self) -> Any:
        rows, following = numbered_page(self.request, stocktaking.findings(self.get_object()))
        return Findings({"results": rows, "next": following}).data

    @route("post")
    @takes(Closing, Closed, "stocktaking")
    def close(self, asked: dict[str, Any]) -> Any:
        return {"marked_missing": stocktaking.close(self.get_object(), by=self.actor(), **asked)}
