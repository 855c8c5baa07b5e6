"""Every refusal is `application/problem+json` (RFC 9457) with a stable `code`."""

from collections.abc import Iterator
from http import HTTPStatus
from typing import Any

from django.core import exceptions as django_errors
from django.db import DataError, IntegrityError
from django.db.models import ProtectedError
from django.http import Http404, HttpRequest, JsonResponse
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt
from rest_framework import exceptions
from rest_framework.serializers import as_serializer_error

from core.errors import Invalid, Refused

MEDIA_TYPE = "application/problem+json"


class Problem(exceptions.APIException):
    def __init__(self, status: int, code: str, detail: str) -> None:
        super().__init__(detail, code)
        self.status_code = status


def problem(status: int, code: str, detail: str, **more: Any) -> JsonResponse:
    body = {"type": "about:blank", "title": HTTPStatus(status).phrase, "status": status}
    return JsonResponse(
        body | {"code": code, "detail": detail, **more}, status=status, content_type=MEDIA_TYPE
    )


@csrf_exempt
def no_such_route(request: HttpRequest) -> JsonResponse:
    return problem(404, "not_found", _("There is no such resource. Each address ends with a slash."))


def as_problem(error: Exception, context: Any) -> JsonResponse | None:
    if isinstance(error, Invalid):
        error = exceptions.ValidationError({error.field or "non_field_errors": str(error)}, error.code)
    if isinstance(error, Refused):
        status = 403 if error.code in {"forbidden", "forbidden_field"} else 409
        return problem(status, str(error.code), str(error), **error.details)
    if isinstance(error, django_errors.ValidationError | exceptions.ValidationError):
        errors = list(_field_errors(as_serializer_error(error)))
        detail = " ".join(f"{one['field']}: {one['detail']}".removeprefix(": ") for one in errors)
        return problem(400, "invalid", detail, errors=errors)
    if isinstance(error, exceptions.APIException):
        response = problem(error.status_code, str(error.get_codes()), str(error.detail))
        if challenge := getattr(error, "auth_header", None):
            response["WWW-Authenticate"] = challenge
        if wait := getattr(error, "wait", None):
            response["Retry-After"] = str(int(wait))
        return response
    return _from_django(error)


def _from_django(error: Exception) -> JsonResponse | None:
    if isinstance(error, Http404):
        return problem(404, "not_found", _("There is no such record."))
    if isinstance(error, django_errors.PermissionDenied):
        return problem(403, "permission_denied", _("Your role does not allow this."))
    if isinstance(error, ProtectedError):
        # Only their kinds: the rows themselves may be loans, which not everybody may see.
        kinds = ", ".join(sorted({str(row._meta.verbose_name_plural) for row in error.protected_objects}))
        return problem(409, "in_use", _("It cannot be deleted while it has: %(what)s.") % {"what": kinds})
    if isinstance(error, IntegrityError):
        return problem(
            409, "conflict", _("Nothing was saved, because it clashes with what is stored. Try again.")
        )
    if isinstance(error, django_errors.RequestDataTooBig):
        return problem(413, "too_large", _("The request is too large."))
    if isinstance(error, DataError | OverflowError | UnicodeEncodeError):
        return problem(400, "invalid", _("A value is too large, or has a character that cannot be stored."))
    return None


def _field_errors(detail: Any, path: tuple[str, ...] = ()) -> Iterator[dict[str, str]]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            is_general = name in {"non_field_errors", django_errors.NON_FIELD_ERRORS}
            yield from _field_errors(inner, path if is_general else (*path, str(name)))
    elif isinstance(detail, list):
        for position, inner in enumerate(detail):
            yield from _field_errors(inner, path if isinstance(inner, str) else (*path, str(position)))
    else:
        yield {
            "field": ".".join(path),
            "code": getattr(detail, "code", None) or "invalid",
            "detail": str(detail),
        }
