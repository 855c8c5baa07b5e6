from datetime import timedelta
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _
from rest_framework import serializers

from catalog.levels import LEVELS
from circulation.api import questions
from circulation.api.access import WithHistory, route, takes
from circulation.api.answers import COPY, READER, CopyOutcome, NamesCopy, NamesReader, outcomes
from circulation.lending import holds
from circulation.lending.demand import places_in_queue
from circulation.lending.routing import Outcome
from circulation.models import Hold, Policy
from core.errors import Refused
from entities.api.filters import TruthFilter
from entities.api.resources import ReadOnly, resource
from entities.api.serializers import Key, Keys, Strict
from entities.models import Entity, Language, Term


class HoldSerializer(NamesReader, NamesCopy, serializers.ModelSerializer):
    title = serializers.CharField(source="target.label")
    languages = serializers.ListField(child=serializers.CharField())
    types = serializers.ListField(child=serializers.CharField())
    place = serializers.SerializerMethodField()
    queue_length = serializers.SerializerMethodField()

    class Meta:
        model = Hold
        fields = [
            "id", *READER, "target", "title", "languages", "types", "branch", "state", "place",
            "queue_length", *COPY, "placed_at", "needed_until", "suspended_until", "pick_up_by", "ended_on",
        ]  # fmt: skip

    def _in_queue(self, hold: Hold) -> Any:
        if not hasattr(self, "places"):
            page: Any = self.parent.instance if self.parent else [hold]
            self.places = places_in_queue(page)
        return self.places.get(hold, (None, None))

    def get_place(self, hold: Hold) -> int | None:
        return self._in_queue(hold)[0]

    def get_queue_length(self, hold: Hold) -> int | None:
        return self._in_queue(hold)[1]


class ChangedHold(HoldSerializer):
    released = CopyOutcome(many=True, help_text="Staff are told where its copy goes now.")

    class Meta:
        model = Hold
        fields = [*HoldSerializer.Meta.fields, "released"]


class NewHold(questions.OfReader):
    target = Key(
        queryset=Entity.objects.filter(kind__in=LEVELS), help_text="A work, version, edition or copy."
    )
    branch = questions.branch(required=False, help_text="For the pickup. By default the reader's own.")
    languages = Keys(Language.objects.all(), list)
    types = Keys(Term.objects.filter(code__startswith="manifestation_type."), list)
    needed_until = serializers.DateField(required=False)
    override = questions.override()


class HoldChange(Strict):
    branch = questions.branch(required=False)
    suspended_until = serializers.DateField(required=False, allow_null=True, help_text="Null resumes it.")


class HoldFilters(questions.ByReader, questions.ByCopy):
    is_open = TruthFilter("ended_on", "isnull")

    class Meta:
        model = Hold
        fields = ["state", "branch", "target"]


@resource("holds")
class Holds(WithHistory, ReadOnly):
    queryset = Hold.objects.select_related("target", "reader", "item").prefetch_related("reader__cards")
    serializer_class = HoldSerializer
    filterset_class = HoldFilters

    def changed(self, hold: Hold, outcome: Outcome | None) -> Any:
        # It names the next reader's hold.
        return self.shown(hold) | {"released": outcomes([outcome] if self.is_staff else [])}

    @takes(NewHold, HoldSerializer, "place_hold", status=201, for_readers=True)
    def create(self, asked: dict[str, Any]) -> Any:
        """A reader who names nobody places it for themselves."""
        reader, latest = self.reader_in(asked), timezone.localdate() + timedelta(Policy.current().hold_days)
        if not self.is_staff and asked.get("needed_until", latest) > latest:
            raise Refused("waits_too_long", _("A hold cannot wait that long. Choose an earlier day."))
        return self.shown(holds.place_hold(reader, by=self.actor(), **asked))

    @takes(HoldChange, ChangedHold, "change_hold", for_readers=True)
    def partial_update(self, asked: dict[str, Any]) -> Any:
        hold, by, outcome = self.get_object(), self.actor(), None
        if "suspended_until" in asked:
            holds.suspend(hold, asked["suspended_until"], by=by)
        if "branch" in asked:
            outcome = holds.change_pickup(hold, asked["branch"], by=by)
        return self.changed(hold, outcome)

    @route("post")
    @takes(questions.AtDesk, ChangedHold, "cancel_hold", for_readers=True)
    def cancel(self, asked: dict[str, Any]) -> Any:
        hold = self.get_object()
        return self.changed(hold, holds.cancel_hold(hold, by=self.actor(asked)))

    @takes(None, None, "cancel_hold", status=204, for_readers=True)
    def destroy(self) -> None:
        """Cancels it, without saying where its copy goes."""
        holds.cancel_hold(self.get_object(), by=self.actor())

    @route("post")
    @takes(questions.AtDesk, ChangedHold, "change_hold")
    def requeue(self, asked: dict[str, Any]) -> Any:
        """Gives up the copy that was set aside, and waits for another."""
        hold = self.get_object()
        return self.changed(hold, holds.requeue(hold, by=self.actor(asked)))
