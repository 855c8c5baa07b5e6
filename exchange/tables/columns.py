"""Which column means what, for any kind of list."""

import dataclasses
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from core.errors import Refused
from core.text import fold

IGNORE = "ignore"


def header_key(name: str) -> str:
    """`Inv. č.`, `INV_C` and `inv c` are one header."""
    return re.sub(r"[\W_]+", "", fold(name)) or name.strip()


class Meaning(NamedTuple):
    label: StrOrPromise
    aliases: str = ""  # headers with commas between them, the best first; the field's own name always counts
    is_repeatable: bool = False  # else only the column with the best header is guessed to be it


@dataclass
class Column:
    name: str
    field: str = IGNORE
    is_chosen: bool = False  # by a person
    samples: list[str] = dataclasses.field(default_factory=list)
    remark: str = ""  # why it is left out
    is_unclear: bool = False  # a wrong guess would do harm, so the list waits until a person chooses


@dataclass(frozen=True)
class Choices:
    """What a person says about a list, over the guesses."""

    kind: str = ""
    mapping: Mapping[str, str] = dataclasses.field(
        default_factory=dict
    )  # a column's header or number, and its field
    user: Any = None  # whose permissions count; none on the command line

    @classmethod
    def written(cls, kind: str, pairs: Iterable[str], user: Any = None) -> "Choices":
        """From pairs such as `Název knihy=title`."""
        mapping = {}
        for pair in pairs:
            column, _sign, name = pair.rpartition("=")
            if not column.strip():
                message = _("Write a mapping as COLUMN=FIELD, not as “%(pair)s”.")
                raise Refused("bad_mapping", message % {"pair": pair})
            mapping[column.strip()] = name.strip().lower()
        return cls(kind, mapping, user)
