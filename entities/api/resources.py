"""The behaviour of every resource: strict parameters, one logged transaction for a write, ETags, CORS."""

import json
from collections.abc import Callable, Collection
from hashlib import sha256
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.utils.cache import get_conditional_response, patch_cache_control, patch_vary_headers
from django.utils.http import parse_etags
from django.utils.translation import gettext as _
from rest_framework import mixins, negotiation, parsers, routers, viewsets
from rest_framework.exceptions import ParseError
from rest_framework.permissions import SAFE_METHODS, IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response

from core.db.checks import as_one_change
from core.db.locks import lock_for
from entities.api.access import refuse_writing_with_a_read_only_token
from entities.api.filters import Backend
from entities.api.paging import KeysetPaging
from entities.api.problems import Problem
from entities.log.context import changing
from entities.models import Change

router = routers.DefaultRouter()
router.include_format_suffixes = False

ID = "[0-9]{1,18}"
CODE = "[a-z][a-z0-9_.]*"
PUBLIC_HEADERS = {
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Methods": "GET, HEAD",
    "Access-Control-Allow-Headers": "Accept, Accept-Language, If-None-Match",
    "Access-Control-Expose-Headers": "ETag, Retry-After",
}


def resource(prefix: str) -> Callable[[Any], Any]:
    def register(view: Any) -> Any:
        router.register(prefix, view, prefix)
        return view

    return register


def etag_of(data: Any) -> str:
    return f'"{sha256(json.dumps(data, default=str).encode()).hexdigest()[:32]}"'


class AlwaysJson(negotiation.DefaultContentNegotiation):
    def select_renderer(self, request: Request, renderers: Any, format_suffix: str | None = None) -> Any:
        return renderers[0], renderers[0].media_type


class JsonParser(parsers.JSONParser):
    def parse(self, stream: Any, media_type: str | None = None, parser_context: Any = None) -> Any:
        try:
            return super().parse(stream, media_type, parser_context)
        except RecursionError as error:
            raise ParseError(_("The JSON is nested too deeply.")) from error


class Resource(viewsets.GenericViewSet):
    is_public = False
    # What is logged under this source cannot be reverted, as a loan cannot.
    log_source = Change.Source.API_DESK
    # The permission that an action needs, if not `change`.
    verbs = {"create": "add", "destroy": "delete"}
    lookup_value_regex = ID
    orderings = {"id": "pk"}
    # For each action, the query parameters that it reads itself. Any that nothing reads is an error.
    parameters: dict[str, Collection[str]] = {}
    content_negotiation_class = AlwaysJson
    parser_classes = [JsonParser]
    filter_backends = [Backend]
    pagination_class: Any = KeysetPaging

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        method = str(request.method).lower()
        if method == "options" or not hasattr(self, method):
            return
        super().initial(request, *args, **kwargs)
        refuse_writing_with_a_read_only_token(request)
        self._refuse_unknown_parameters(request)
        if request.method not in SAFE_METHODS:
            if request.method != "DELETE":
                request.data  # noqa: B018  # a slow upload must not hold the database
            setattr(self, method, self._as_one_change(getattr(self, method)))

    def options(self, request: Any, *args: Any, **kwargs: Any) -> Response:
        return Response(status=204)

    def _refuse_unknown_parameters(self, request: Request) -> None:
        known = {*self.parameters.get(self.action, ())}
        if self.action == "list" and self.pagination_class:
            filters: Any = Backend().get_filterset_class(self, self.queryset)
            known |= {*self.pagination_class.parameters, *(filters.base_filters if filters else ())}
        if unknown := sorted(request.query_params.keys() - known):
            message = _("Unknown parameter: %(unknown)s. Known here: %(known)s.")
            names = {"unknown": ", ".join(unknown), "known": ", ".join(sorted(known)) or "–"}
            raise Problem(400, "unknown_parameter", message % names)

    def _as_one_change(self, handle: Callable[..., Any]) -> Callable[..., Any]:
        def change(request: Request, *args: Any, **kwargs: Any) -> Any:
            user: Any = request.user
            # The log never names a reader as an author.
            is_reader = hasattr(user, "reader") and not (user.is_staff or hasattr(user, "employee"))
            author = {} if is_reader else {"source": self.log_source, "user_id": user.pk}
            with changing(**author), as_one_change():
                self.lock()
                self._check_if_match(request)
                return handle(request, *args, **kwargs)

        return change

    def lock(self) -> None:
        """Every write to a row locks, or one without `If-Match` could slip in after the comparison."""
        if self.detail:
            lock_for(self.get_queryset().model)

    def _check_if_match(self, request: Request) -> None:
        if self.detail and (header := request.headers.get("If-Match")) is not None:
            current = etag_of(self.representation(self.get_object()))
            # A proxy that compresses makes a tag weak.
            if not {"*", current, f"W/{current}"} & {*parse_etags(header)}:
                raise Problem(412, "changed_meanwhile", _("It has changed since you read it. Read it again."))

    def representation(self, row: Any) -> Any:
        """As a GET of the row gives it."""
        serializer: Any = self.serializer_class
        return serializer(row, context=self.get_serializer_context()).data

    def answer_with(self, row: Any, status: int = 200) -> Response:
        """Read again, so that the answer and its ETag are those of the next GET."""
        return Response(self.representation(self.get_queryset().get(pk=row.pk)), status)

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        if isinstance(response, Response) and response.status_code in {200, 201}:
            response["ETag"] = etag_of(response.data)
            if request.method in {"GET", "HEAD"} and "If-None-Match" in request.headers:
                unchanged = get_conditional_response(request._request, response["ETag"])
                if unchanged and unchanged.status_code == 304:
                    response = HttpResponse(status=304, headers={"ETag": response["ETag"]})
        response = super().finalize_response(request, response, *args, **kwargs)
        patch_vary_headers(response, ["Accept", "Authorization"])
        if self.is_public and request.method in SAFE_METHODS:
            for name, value in PUBLIC_HEADERS.items():
                response[name] = value
        if not self.is_public or request.headers.get("Authorization"):
            patch_cache_control(response, private=True, no_cache=True)
        return response


class Command(Resource):
    """A POST that does something with records that it names. It checks the permissions for those itself."""

    log_source = Change.Source.API
    permission_classes = [IsAuthenticated]

    def asked(self) -> dict[str, Any]:
        user: Any = self.request.user
        if user.has_left:
            raise PermissionDenied
        serializer = self.get_serializer(data=self.request.data)
        serializer.is_valid(raise_exception=True)
        return serializer.validated_data


class ReadOnly(mixins.ListModelMixin, mixins.RetrieveModelMixin, Resource):
    pass


class Editable(mixins.DestroyModelMixin, ReadOnly):
    log_source = Change.Source.API

    def lock(self) -> None:
        lock_for(self.get_queryset().model)

    def create(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        serializer = self.get_serializer(data=request.data)
        serializer.is_valid(raise_exception=True)
        return self.answer_with(serializer.save(), 201)

    def update(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        """Fields that are left out keep their values."""
        is_partial = self.action == "partial_update"
        serializer = self.get_serializer(self.get_object(), data=request.data, partial=is_partial)
        serializer.is_valid(raise_exception=True)
        return self.answer_with(serializer.save())

    def partial_update(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return self.update(request, *args, **kwargs)
