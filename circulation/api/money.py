"""The ledger. Each kind of entry that staff make by hand has a list of its own to post to."""

from typing import Any

from django_filters import rest_framework as filters
from rest_framework import serializers

from circulation.api import questions
from circulation.api.access import Served, route, takes
from circulation.models import LedgerEntry, Operation, Reader
from circulation.money import ledger
from entities.api.filters import Filters, IntegerFilter
from entities.api.resources import ReadOnly, resource
from entities.api.serializers import Key

ENTRIES = LedgerEntry.objects.select_related("account__reader", "record").prefetch_related(
    "account__reader__cards"
)


class EntrySerializer(serializers.ModelSerializer):
    reader = serializers.CharField(source="account.reader.card_number", allow_null=True)
    reader_id = serializers.IntegerField(source="account.reader.pk", allow_null=True)
    at = serializers.DateTimeField(source="record.at")
    branch = serializers.IntegerField(source="record.branch_id", allow_null=True)
    user = serializers.SerializerMethodField(help_text="Who made it. Readers are not told.")

    class Meta:
        model = LedgerEntry
        fields = [
            "id", "reader", "reader_id", "kind", "service", "amount", "quantity", "method", "day", "at",
            "branch", "user", "loan", "corrects", "note",
        ]  # fmt: skip

    def get_user(self, entry: LedgerEntry) -> int | None:
        return entry.record.user_id if self.context["view"].is_staff else None


class BalanceSerializer(serializers.Serializer):
    reader_id = serializers.IntegerField(source="pk")
    balance = serializers.DecimalField(12, 2, source="account.balance")


class Payment(questions.OfReader, questions.AtDesk):
    amount = questions.amount()
    method = serializers.ChoiceField(LedgerEntry.Method.choices, default="cash")


class Sale(questions.OfReader, questions.AtDesk):
    service = Key(queryset=Operation.objects.all())
    quantity = serializers.IntegerField(min_value=1, max_value=100_000, default=1)
    price = questions.amount(required=False, help_text="For a service that has none in the price list.")


class Reversal(questions.AtDesk):
    reason = serializers.CharField(max_length=300)


class Waiver(Reversal):
    amount = questions.amount(required=False, help_text="By default all that is left of the charge.")


class DebtWaiver(questions.OfReader, Reversal):
    amount = questions.amount()


class EntryFilters(Filters):
    reader = filters.CharFilter("account__reader__cards__number", help_text="A card number.")
    reader_id = IntegerFilter("account__reader")
    branch = IntegerFilter("record__branch")

    class Meta:
        model = LedgerEntry
        fields = {
            **{name: ["exact"] for name in ("kind", "service", "method", "loan", "corrects")},
            "day": ["exact", "gte", "lte"],
        }


class Entries(Served, ReadOnly):
    serializer_class = EntrySerializer
    filterset_class = EntryFilters
    orderings = {"id": "pk", "day": "day"}
    for_readers = True
    reader_path = "account__reader"

    def enter(self, service: Any, asked: dict[str, Any]) -> Any:
        reader, by = self.reader_in(asked), self.actor(asked)
        return self.shown(service(reader, by=by, **asked))


@resource("ledger")
class Ledger(Entries):
    queryset = ENTRIES

    @route("post")
    @takes(Waiver, EntrySerializer, "waive", status=201, is_keyed=True)
    def waive(self, asked: dict[str, Any]) -> Any:
        by = self.actor(asked)
        return self.shown(ledger.waive(self.get_object(), by=by, **asked))

    @route("post")
    @takes(Reversal, EntrySerializer, "reverse", status=201, is_keyed=True)
    def reverse(self, asked: dict[str, Any]) -> Any:
        by = self.actor(asked)
        return self.shown(ledger.reverse(self.get_object(), by=by, **asked))


@resource("payments")
class Payments(Entries):
    queryset = ENTRIES.filter(kind=LedgerEntry.Kind.PAYMENT)

    @takes(Payment, EntrySerializer, "payment", "deposit", status=201, is_keyed=True)
    def create(self, asked: dict[str, Any]) -> Any:
        """With no debt to pay, the money is a deposit."""
        return self.enter(ledger.pay, asked)


@resource("payouts")
class Payouts(Entries):
    queryset = ENTRIES.filter(kind=LedgerEntry.Kind.PAYOUT)

    @takes(Payment, EntrySerializer, "payout", status=201, is_keyed=True)
    def create(self, asked: dict[str, Any]) -> Any:
        return self.enter(ledger.pay_out, asked)


@resource("charges")
class Charges(Entries):
    queryset = ENTRIES.filter(kind=LedgerEntry.Kind.CHARGE)

    @takes(Sale, EntrySerializer, "charge", status=201, is_keyed=True)
    def create(self, asked: dict[str, Any]) -> Any:
        return self.enter(ledger.sell, asked)


@resource("waivers")
class Waivers(Entries):
    queryset = ENTRIES.filter(kind=LedgerEntry.Kind.WAIVER)

    @takes(DebtWaiver, BalanceSerializer, "waive", status=201, is_keyed=True)
    def create(self, asked: dict[str, Any]) -> Any:
        """Forgives this much of the debt, from the newest charge back."""
        reader, by = self.reader_in(asked), self.actor(asked)
        ledger.waive_debt(reader, by=by, **asked)
        return BalanceSerializer(Reader.objects.get(pk=reader.pk)).data
