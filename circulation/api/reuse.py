"""A serializer takes longer to build its fields than to use them, so one that keeps no state is shared."""

from functools import cache
from typing import Any

from rest_framework.serializers import ValidationError


@cache
def _shared(serializer: Any) -> Any:
    return serializer()


def represented(serializer: Any, row: Any) -> dict[str, Any]:
    """For a serializer that needs no context."""
    return dict(_shared(serializer).to_representation(row))


def validated(serializer: Any, data: Any) -> dict[str, Any]:
    try:
        return dict(_shared(serializer).run_validation(data))
    except ValidationError:
        # A field keeps its messages in the language of its first refusal, so a new one words them.
        serializer(data=data).is_valid(raise_exception=True)
        raise
