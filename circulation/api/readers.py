"""Readers, with their registration, cards, blocks and erasure."""

from typing import Any

from django.http import Http404
from django.utils import timezone
from django.utils.translation import gettext as _
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from catalog.services.branches import main_branch
from circulation import readers
from circulation.api import questions
from circulation.api.access import Served, route, takes
from circulation.api.loans import ObstacleSerializer
from circulation.api.reader_details import BlockSerializer, NewReaderSerializer, ReaderSerializer
from circulation.lending.scanning import find_readers
from circulation.lending.standing import obstacles_of
from circulation.models import Block, Policy, Reader, ReaderCategory
from circulation.money import payments
from circulation.operations import operation
from circulation.readers import privacy
from circulation.readers.details import USUAL_CATEGORY, probable_duplicates
from circulation.readers.own_data import everything_about
from circulation.readers.sign_ins import hand_out_link
from core.errors import Refused
from entities.api.filters import Filters, TruthFilter
from entities.api.resources import ReadOnly, resource
from entities.api.serializers import Strict

MOST_FOUND = 50


class ProbableDuplicate(Refused):
    def __init__(self, found: list[Reader]) -> None:
        super().__init__("probable_duplicate", _("This reader may exist already. If not, send “is_another”."))
        self.found = found

    @property
    def details(self) -> dict[str, Any]:
        return {"readers": [reader.pk for reader in self.found]}


class ReaderSearch(Strict):
    text = serializers.CharField(max_length=254, help_text="Starts of the words of a name, or of an e-mail.")


class FoundReaders(serializers.Serializer):
    results = ReaderSerializer(many=True)
    is_cut = serializers.BooleanField()


class NewCard(questions.AtDesk):
    number = serializers.CharField(default="", allow_blank=True, max_length=100)


class Standing(serializers.Serializer):
    obstacles = ObstacleSerializer(many=True)
    balance = serializers.DecimalField(12, 2)
    currency = serializers.CharField()
    variable_symbol = serializers.CharField()
    qr_payment = serializers.CharField(allow_null=True, help_text="The text of a QR code that pays the debt.")


class PasswordLink(serializers.Serializer):
    link = serializers.CharField()


class NewBlock(questions.OfReader):
    reason = serializers.CharField(max_length=300)
    ends_on = serializers.DateField(default=None, allow_null=True)


class ReaderFilters(Filters):
    card_number = filters.CharFilter("cards__number")
    is_preregistered = TruthFilter("expires_on", "isnull")
    balance__lt = filters.NumberFilter("account__balance", "lt", max_digits=12, decimal_places=2)

    class Meta:
        model = Reader
        fields = {
            **{name: ["exact"] for name in ("category", "branch", "type", "guardian")},
            "expires_on": ["gte", "lte"],
        }


@resource("readers")
class Readers(Served, ReadOnly):
    queryset = Reader.objects.select_related("account").prefetch_related("cards", "blocks")
    serializer_class = ReaderSerializer
    filterset_class = ReaderFilters
    orderings = {"id": "pk", "name": "sort_key"}
    for_readers = True
    reader_path = "pk"

    @extend_schema(request=NewReaderSerializer)
    @takes(None, ReaderSerializer, "edit_reader", status=201)
    @operation
    def create(self) -> Any:
        """Also issues a card and starts the registration."""
        asked = NewReaderSerializer(data=self.request.data, context=self.get_serializer_context())
        asked.is_valid(raise_exception=True)
        values, by = asked.validated_data, self.actor()
        number, registers, is_another = (
            values.pop(name, "") for name in ("card_number", "registers", "is_another")
        )
        values.setdefault("category", ReaderCategory.objects.filter(pk=USUAL_CATEGORY).first())
        if values["category"] is None:
            raise serializers.ValidationError({"category": _("A new row needs this.")}, "required")
        reader = asked.fill(Reader(branch=by.branch or main_branch()))
        if not is_another and (found := probable_duplicates(reader)):
            raise ProbableDuplicate(found)
        if registers:
            return self.shown(readers.enrol(reader, number, by=by))
        readers.save_reader(reader, by=by)
        if number:
            readers.issue_card(reader, number, by=by)
        return self.shown(reader)

    @extend_schema(request=ReaderSerializer)
    @takes(None, ReaderSerializer, "edit_reader", for_readers=True)
    @operation
    def partial_update(self) -> Any:
        """A reader can change the contact details and `keeps_history`."""
        reader = self.get_object()
        asked: Any = self.get_serializer(reader, data=self.request.data, partial=True)
        asked.is_valid(raise_exception=True)
        asked.save_changes(reader)
        return self.shown(reader)

    @takes(None, None, "erase", status=204)
    def destroy(self) -> None:
        """Erases the reader for good."""
        privacy.erase(self.get_object(), by=self.actor())

    @action(detail=False)
    def me(self, request: Request) -> Response:
        if not hasattr(self.user, "reader"):
            raise Http404
        return Response(self.shown(self.user.reader))

    @route("post", detail=False)
    @takes(ReaderSearch, FoundReaders, "see_readers")
    def find(self, asked: dict[str, Any]) -> Any:
        """Posted, so that no name gets into an address."""
        found = list((self.get_queryset() & find_readers(asked["text"]))[: MOST_FOUND + 1])
        return {
            "results": self.get_serializer(found[:MOST_FOUND], many=True).data,
            "is_cut": len(found) > MOST_FOUND,
        }

    @route("post")
    @takes(questions.AtDesk, ReaderSerializer, "registration")
    def register(self, asked: dict[str, Any]) -> Any:
        """Starts or renews the registration. A pre-registered reader also gets a card."""
        reader, by = self.get_object(), self.actor(asked)
        if reader.expires_on is None and not reader.card_number:
            readers.issue_card(reader, by=by)
        readers.register(reader, by=by)
        return self.shown(reader)

    @route("post")
    @takes(NewCard, ReaderSerializer, "issue_card", status=201)
    def cards(self, asked: dict[str, Any]) -> Any:
        """Replaces the card. With `If-Match`, a repeat does not issue and charge another."""
        reader = self.get_object()
        readers.issue_card(reader, asked["number"], by=self.actor(asked))
        return self.shown(reader)

    @extend_schema(responses=Standing)
    @action(detail=True)
    def standing(self, request: Request, pk: str) -> Response:
        """What stands between the reader and any service, and how to pay the debt."""
        reader, policy = self.get_object(), Policy.current()
        symbol, debt = payments.variable_symbol(reader), reader.account.debt
        text = (
            payments.payment_text(policy.iban, debt, policy.currency, symbol)
            if policy.iban and debt
            else None
        )
        facts = {"balance": reader.account.balance, "currency": policy.currency, "variable_symbol": symbol}
        return Response(Standing({"obstacles": list(obstacles_of(reader)), "qr_payment": text, **facts}).data)

    @route("get", url_path="data")
    @takes(None, dict, for_readers=True)
    def own_data(self) -> Any:
        """Everything that is stored about the reader. Only for them and their guardian."""
        return everything_about(self.get_object())

    @route("post", url_path="password-link")
    @takes(None, PasswordLink, "edit_reader")
    def password_link(self) -> Any:
        return {"link": hand_out_link(self.get_object(), by=self.actor())}


@resource("blocks")
class Blocks(Served, ReadOnly):
    queryset = Block.objects.select_related("reader").prefetch_related("reader__cards")
    serializer_class = BlockSerializer
    filterset_class = questions.ByReader
    for_readers = True

    @takes(NewBlock, BlockSerializer, "block", status=201)
    def create(self, asked: dict[str, Any]) -> Any:
        reader, until = self.reader_in(asked), asked["ends_on"]
        if until and until < timezone.localdate():
            raise Refused("past_date", _("This date has already passed."))
        return self.shown(readers.block(reader, asked["reason"], by=self.actor(), until=until))

    @takes(None, None, "unblock", status=204)
    def destroy(self) -> None:
        readers.unblock(self.get_object(), by=self.actor())
