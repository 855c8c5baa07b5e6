"""A cataloguer's decisions: merging, moving, splitting, the review queue and covers."""

from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from catalog.covers.models import LARGE, Cover, cover_url
from catalog.covers.pictures import picture_from, set_cover
from catalog.decisions import Suggestion
from catalog.models import Manifestation, Work
from catalog.services import merging, moving, review
from catalog.services.merging import may_decide
from catalog.services.review_finding import look_again
from catalog.services.stranding import minding_holds
from core import limits
from entities.api.access import has_model_permission
from entities.api.entities import EntitySummary
from entities.api.resources import Command, ReadOnly, Resource, resource
from entities.api.serializers import Key, Strict
from entities.models import Change, Entity, Kind

RECORDS = Entity.objects.exclude(kind=Kind.ITEM)
HEADING_PARTS = ("relations", "names", "identifiers")


def _ids(help_text: str) -> serializers.ListField:
    child = serializers.IntegerField(min_value=1, max_value=10**18)
    return serializers.ListField(child=child, default=list, max_length=5000, help_text=help_text)


class DecidedSerializer(serializers.Serializer):
    group = serializers.CharField(help_text="Its group in the change log, by which it can be reverted.")
    result = EntitySummary(allow_null=True)


class MergeSerializer(Strict):
    duplicate = Key(queryset=RECORDS)
    survivor = Key(queryset=RECORDS)


class DecisionSerializer(Strict):
    despite_holds = serializers.BooleanField(default=False, help_text="Even if a hold is left with no copy.")


class MoveSerializer(DecisionSerializer):
    entity = Key(queryset=RECORDS.filter(kind__in=[Kind.EXPRESSION, Kind.MANIFESTATION]))
    target = Key(queryset=RECORDS.filter(kind__in=[Kind.WORK, Kind.EXPRESSION]))


class SplitSerializer(DecisionSerializer):
    entity = Key(queryset=RECORDS)
    label = serializers.CharField(default="", allow_blank=True, max_length=limits.LINE)  # type: ignore[assignment]
    version = serializers.CharField(default="", allow_blank=True, max_length=limits.LINE)
    date_text = serializers.CharField(default="", allow_blank=True, max_length=200)
    manifestations = _ids("Of a work or an expression.")
    items = _ids("Of a manifestation.")
    relations = _ids("Of an agent or a concept.")
    names = _ids("Of an agent or a concept.")
    identifiers = _ids("Of an agent or a concept.")


class Decision(Command):
    def allowed(self, entity: Entity, *verbs: str) -> Any:
        if not may_decide(self.request.user, entity.kind, *verbs):
            raise PermissionDenied
        return entity.specific

    def answer(self, outcome: merging.Outcome) -> Response:
        return Response(DecidedSerializer(outcome).data, 201)


answers_with_outcome = extend_schema(responses={201: DecidedSerializer})


@resource("merges")
class Merges(Decision):
    serializer_class = MergeSerializer

    @answers_with_outcome
    def create(self, request: Request) -> Response:
        """Merges the duplicate into the survivor. Its URI then redirects."""
        asked = self.asked()
        return self.answer(
            merging.merge_records(asked["duplicate"], self.allowed(asked["survivor"], "change", "delete"))
        )


@resource("moves")
class Moves(Decision):
    serializer_class = MoveSerializer

    @answers_with_outcome
    def create(self, request: Request) -> Response:
        """Moves a manifestation to an expression or a work, or an expression to a work."""
        asked = self.asked()
        entity = self.allowed(asked["entity"], "add", "change", "delete")
        return self.answer(
            minding_holds(
                entity, lambda: moving.move(entity, asked["target"]), despite_holds=asked["despite_holds"]
            )
        )


@resource("splits")
class Splits(Decision):
    serializer_class = SplitSerializer

    @answers_with_outcome
    def create(self, request: Request) -> Response:
        """The chosen parts of a record become a new record."""
        asked = self.asked()
        entity = self.allowed(asked["entity"], "add", "change")

        def split() -> merging.Outcome:
            if entity.kind == Kind.MANIFESTATION:
                return moving.split_copies(entity, asked["items"], asked["label"])
            if entity.kind in {Kind.WORK, Kind.EXPRESSION}:
                return moving.split_editions(
                    entity, asked["manifestations"], asked["label"], asked["version"]
                )
            parts = {name: asked[name] for name in HEADING_PARTS}
            return moving.split_heading(entity, asked["label"], asked["date_text"], **parts)

        return self.answer(minding_holds(entity, split, despite_holds=asked["despite_holds"]))


class SuggestionSerializer(serializers.ModelSerializer):
    class Meta:
        model = Suggestion
        fields = "__all__"


@resource("suggestions")
class Suggestions(Decision, ReadOnly):
    queryset = Suggestion.objects.all()
    serializer_class: Any = SuggestionSerializer
    filterset_fields = ["reason"]

    def get_queryset(self) -> Any:
        return review.open_suggestions()

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        if not has_model_permission(request.user, Work, "change"):
            raise PermissionDenied

    @extend_schema(request=None, responses={204: None})
    @action(["post"], detail=False)
    def refresh(self, request: Request) -> Response:
        """Looks through the whole catalogue again."""
        look_again()
        return Response(status=204)

    @answers_with_outcome
    @action(["post"], detail=True, serializer_class=DecisionSerializer)
    def accept(self, request: Request, pk: str) -> Response:
        """Merges the pair, or splits off the editions that are in doubt."""
        return self._decide(is_accepted=True)

    @answers_with_outcome
    @action(["post"], detail=True, serializer_class=DecisionSerializer)
    def dismiss(self, request: Request, pk: str) -> Response:
        """It will not be proposed again."""
        return self._decide(is_accepted=False)

    def representation(self, row: Any) -> Any:
        return SuggestionSerializer(row).data

    def _decide(self, *, is_accepted: bool) -> Response:
        entry = self.get_object()
        self.allowed(review.records_of(entry)[0], "add", "change", "delete")
        return self.answer(review.decide(entry, is_accepted=is_accepted, **self.asked()))


class CoverSerializer(Strict):
    file = serializers.FileField(write_only=True)
    url = serializers.SerializerMethodField()

    def get_url(self, edition: Manifestation) -> str | None:
        digest = Cover.objects.filter(manifestation=edition.pk).values_list("digest", flat=True).first()
        return digest and settings.PUBLIC_URL + cover_url(digest, LARGE)


@resource("covers")
class Covers(Resource):
    is_public = True
    log_source = Change.Source.API
    queryset = Manifestation.objects.all()
    serializer_class = CoverSerializer
    parser_classes: Any = [MultiPartParser]
    verbs = {}

    def retrieve(self, request: Request, pk: str) -> Response:
        """The cover of the manifestation with this id."""
        return self.answer_with(self.get_object())

    def update(self, request: Request, pk: str) -> Response:
        edition, asked = self.get_object(), self.get_serializer(data=request.data)
        asked.is_valid(raise_exception=True)
        set_cover(edition.pk, picture_from(asked.validated_data["file"]))
        return self.answer_with(edition)

    def destroy(self, request: Request, pk: str) -> Response:
        set_cover(self.get_object().pk, None)
        return Response(status=204)
