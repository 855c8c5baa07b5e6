"""Sets: one for each type of edition, and one for each branch."""

from collections.abc import Collection
from functools import lru_cache
from urllib.parse import quote

from catalog.models import Branch, Item, ItemState
from core.db.batches import rows_where
from entities.models import Entity, Term
from exchange.harvest.models import Listing

TYPE_PREFIX = "manifestation_type."


@lru_cache(maxsize=500)
def _of_type(code: str) -> str:
    return "type_" + quote(code.removeprefix(TYPE_PREFIX), safe="").replace("%", "~")


def _of_branch(branch: int) -> str:
    return f"branch_{branch}"


def set_names() -> dict[str, str]:
    types = Term.objects.filter(code__startswith=TYPE_PREFIX).order_by("code")
    return {_of_type(one.code): one.label for one in types} | {
        _of_branch(one.pk): str(one) for one in Branch.objects.all()
    }


def sets_of(editions: Collection[int]) -> dict[int, set[str]]:
    """Only for those that exist."""
    found = {
        edition: {Listing.EVERYTHING, _of_type(code) if code else Listing.EVERYTHING}
        for edition, code in rows_where(Entity.objects.all(), "pk", editions, "pk", "type_id")
    }
    held = Item.objects.exclude(state=ItemState.WITHDRAWN)
    for edition, branch in rows_where(held, "manifestation_id", found, "manifestation_id", "branch_id"):
        found[edition].add(_of_branch(branch))
    return found
