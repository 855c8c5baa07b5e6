"""One's own tokens."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response

from entities.api.problems import Problem
from entities.api.resources import ReadOnly, resource
from entities.api.serializers import Row
from users import tokens
from users.models import Token


class TokenSerializer(Row):
    class Meta:
        model = Token
        fields = ["id", "start", "label", "is_read_only", "created_at", "revoked_at"]


class NewTokenSerializer(TokenSerializer):
    token = serializers.CharField(read_only=True)

    class Meta:
        model = Token
        fields = [*TokenSerializer.Meta.fields, "token"]


@resource("tokens")
class Tokens(ReadOnly):
    queryset = Token.objects.all()
    serializer_class = TokenSerializer
    permission_classes = [IsAuthenticated]

    def get_queryset(self) -> Any:
        return Token.objects.filter(user=self.request.user.pk)

    @extend_schema(responses={201: NewTokenSerializer})
    def create(self, request: Request) -> Response:
        """Needs a session: a stolen token must not outlive its revocation by making another."""
        if request.auth:
            raise Problem(403, "session_needed", _("Sign in to make a token. A token cannot make another."))
        asked = self.get_serializer(data=request.data)
        asked.is_valid(raise_exception=True)
        user: Any = request.user
        token, secret = tokens.issue(user, **asked.validated_data)
        return Response({**self.representation(token), "token": secret}, 201)

    def destroy(self, request: Request, pk: str) -> Response:
        """Revokes it."""
        tokens.revoke(self.get_object())
        return Response(status=204)
