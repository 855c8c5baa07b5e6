"""A request that is sent again with the same `Idempotency-Key` gets the first answer and does nothing."""

import json
from collections.abc import Callable
from hashlib import sha256
from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from circulation.models import AnsweredRequest
from circulation.operations import operation
from entities.api.problems import Problem

HEADER = "Idempotency-Key"
LONGEST_KEY = 255
PARAMETER = OpenApiParameter(
    HEADER, str, OpenApiParameter.HEADER, description="For 24 hours, a repeat gets the first answer."
)


def _digest(value: Any) -> bytes:
    return sha256(json.dumps(value, sort_keys=True).encode()).digest()


@operation
def once(request: Request, run: Callable[[], Any], status: int) -> Response:
    """The lock makes a concurrent repeat wait. A refusal is rolled back, so it uses up no key."""
    key = request.headers.get(HEADER)
    if key is None:
        return Response(run(), status)
    if not 0 < len(key) <= LONGEST_KEY:
        raise Problem(400, "bad_key", _("An idempotency key has from 1 to 255 characters."))
    AnsweredRequest.objects.expired().delete()
    identity = {"user_id": request.user.pk, "key": _digest(key)}
    fingerprint = _digest([key, request.path, request.data])
    if earlier := AnsweredRequest.objects.filter(**identity).first():
        if not earlier.answer:
            raise Problem(
                410, "answer_forgotten", _("This was already done, and its answer has been erased.")
            )
        if bytes(earlier.fingerprint) != fingerprint:
            raise Problem(422, "key_reused", _("This idempotency key was already used for another request."))
        return Response(json.loads(bytes(earlier.answer)), status, headers={"Idempotent-Replayed": "true"})
    data = run()
    AnsweredRequest.objects.create(
        fingerprint=fingerprint,
        answer=JSONRenderer().render(data),
        reader_id=data["reader_id"],
        loan_id=data["id"] if "due_on" in data else data.get("loan"),
        **identity,
    )
    return Response(data, status)
