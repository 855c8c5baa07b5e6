"""Which column means what, for any kind of list."""

import dataclasses
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from core.errors import Refused
from core.text import fold
from entities.models import ImportBatch
from exchange.imports.report import Report

if TYPE_CHECKING:
    from exchange.tables.file import Table, TableFile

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


@dataclass(frozen=True, eq=False)
class ListKind:
    name: str
    label: StrOrPromise
    fields: Mapping[str, Meaning]
    # One field of each group must have a column.
    required: tuple[tuple[str, ...], ...]
    take: Callable[["TableFile", Report, ImportBatch, Callable[[int], None]], None]
    unknown: str = IGNORE  # the field of a column that is not recognised
    # Corrects the guesses, with the whole table at hand.
    review: Callable[["Table"], None] = lambda table: None
    is_unmistakable: bool = False  # its required columns outweigh any number of another kind's
    permissions: tuple[str, ...] = ()  # that an upload needs, beyond the right to import

    @cached_property
    def _aliases(self) -> dict[str, tuple[int, str]]:
        found = {header_key(name): (0, name) for name in self.fields}
        for name, meaning in self.fields.items():
            for rank, alias in enumerate(filter(None, meaning.aliases.split(",")), 1):
                found.setdefault(header_key(alias), (rank, name))
        return found

    @property
    def labels(self) -> dict[str, StrOrPromise]:
        return {name: meaning.label for name, meaning in self.fields.items()} | {IGNORE: _("leave out")}

    def guess(self, headers: list[str]) -> dict[int, str]:
        """The fields of the columns that it knows, by their index."""
        known = [
            (*alias, index)
            for index, header in enumerate(headers)
            # A bracket holds a unit or a hint: `Cena (Kč)`.
            if (alias := self._aliases.get(header_key(header)) or self._aliases.get(_bare_key(header)))
        ]
        guessed: dict[int, str] = {}
        for _rank, name, index in sorted(known):
            if self.fields[name].is_repeatable or name not in guessed.values():
                guessed[index] = name
        return guessed

    def missing(self, fields: Iterable[str]) -> list[tuple[str, ...]]:
        present = set(fields)
        return [group for group in self.required if present.isdisjoint(group)]


def _bare_key(header: str) -> str:
    return header_key(re.sub(r"[(\[].*", "", header))
