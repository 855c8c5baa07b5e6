"""The change log, and taking a change back."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from entities.api.filters import Filters, IntegerFilter
from entities.api.resources import Command, Resource, resource
from entities.api.serializers import Strict
from entities.log.reverting import revert
from entities.log.scope import may_revert, of_entity, visible_to
from entities.models import Change


class ChangeSerializer(serializers.ModelSerializer):
    class Meta:
        model = Change
        fields = [
            "id",
            "at",
            "group",
            "source",
            "action",
            "reverts",
            "user",
            "entity_id",
            "table",
            "row",
            "old",
            "new",
        ]


class GroupSerializer(Strict):
    group = serializers.CharField(max_length=32, help_text="All that one request changed.")


class LogFilters(Filters):
    entity = IntegerFilter(method="of_one")

    class Meta:
        model = Change
        fields = ["group", "user", "table", "row"]

    def of_one(self, rows: QuerySet[Change], _name: str, entity: int) -> QuerySet[Change]:
        return rows.filter(of_entity(entity))


@resource("change-log")
class ChangeLog(mixins.ListModelMixin, Resource):
    queryset = Change.objects.all()
    serializer_class = ChangeSerializer
    filterset_class = LogFilters

    def get_queryset(self) -> QuerySet[Change]:
        return visible_to(self.request.user)


@resource("reverts")
class Reverts(Command):
    serializer_class = GroupSerializer

    @extend_schema(responses={201: GroupSerializer})
    def create(self, request: Request) -> Response:
        """Takes back a group of changes, and answers with the group of the revert."""
        group = self.asked()["group"]
        changes = list(Change.objects.filter(group=group).exclude(source=Change.Source.IMPORT))
        if not may_revert(request.user, changes):
            raise PermissionDenied
        if not Change.objects.filter(group=group).exists():
            raise Http404
        return Response({"group": revert(group)}, 201)
