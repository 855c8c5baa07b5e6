"""Two records side by side, in the words of their forms."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django.utils.functional import Promise
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from catalog.models import Manifestation
from entities.forms.pickers import dotted
from entities.models import Attribute, Entity, FormerHeading, KeptApart, Kind, Name, Term
from entities.writing.merging import SAME_WHEN
from relations.models import Relation

MOST_LISTED = 6
LEVELS_BELOW = {"work": "expressions", "expression": "manifestations", "manifestation": "items"}


class Line(NamedTuple):
    caption: str
    one: list[str]
    other: list[str]
    is_dropped: bool = False  # the first record's value gives way to the other's


def _listed(rows: Any, text: Any = str) -> list[str]:
    found = [text(row) for row in rows[: MOST_LISTED + 1]]
    if found[MOST_LISTED:]:
        found[MOST_LISTED] = _("… %(count)s in all") % {"count": rows.count()}
    return found


def _single(caption: Any, one: Any, other: Any) -> Line:
    mine, theirs = ([] if value in (None, "") else [str(value)] for value in (one, other))
    return Line(capfirst(caption), mine, theirs, bool(mine and theirs and one != other))


def _lines(one: Any, other: Any) -> Iterator[Line]:
    pair = (one, other)
    yield Line(capfirst(_("names")), _listed(one.names.all()), _listed(other.names.all()))
    for field in one._meta.concrete_fields:
        if field.editable and not field.primary_key and field.name not in {"label", "attributes"}:
            yield _single(field.verbose_name, *(getattr(side, field.name) for side in pair))
    mine, theirs = ([str(language) for language in side.languages.all()] for side in pair)
    is_lost = one.kind in {Kind.WORK, Kind.EXPRESSION} and bool(theirs and set(mine) - set(theirs))
    yield Line(_("Languages"), mine, theirs, is_lost)
    yield from _attributes(one, other)
    for name in ("identifiers", "notes", "dates", "links", *filter(None, [LEVELS_BELOW.get(one.kind)])):
        first, second = (getattr(side, name).order_by("pk") for side in pair)
        yield Line(capfirst(first.model._meta.verbose_name_plural), _listed(first), _listed(second))
    if one.kind == Kind.WORK:
        books = Manifestation.objects.order_by("first_year", "pk")
        listed = [_listed(books.filter(expression__work=side.pk), _edition) for side in pair]
        yield Line(capfirst(_("manifestations")), listed[0], listed[1])
    ties = Relation.objects.select_related("subject", "type", "object").order_by("position", "pk")
    ends = [_listed(ties.filter(subject=side.pk)) + _listed(ties.filter(object=side.pk)) for side in pair]
    yield Line(capfirst(_("relations")), ends[0], ends[1])


def _edition(book: Manifestation) -> str:
    return dotted(book, book.subtitle, book.responsibility)


def _attributes(one: Entity, other: Entity) -> Iterator[Line]:
    codes = one.attributes | other.attributes
    labels = {row.code: row.label for row in Attribute.objects.filter(code__in=codes)}
    for code in codes:
        values = (side.attributes.get(code) for side in (one, other))
        yield _single(labels.get(code, code), *(_worded(value) for value in values))


def _worded(value: Any) -> Any:
    if isinstance(value, list):
        return ", ".join(str(_worded(one)) for one in value)
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    term = isinstance(value, str) and Term.objects.filter(pk=value).first()
    return term or value


def compare(one: Any, other: Any) -> list[Line]:
    return [line for line in _lines(one, other) if line.one or line.other]


def what_moves(duplicate: Any) -> list[tuple[str, int]]:
    """How many of each thing point to it. Tables of mere bookkeeping have no translated name."""
    counts: dict[str, int] = {}
    for link in duplicate._meta.get_fields(include_hidden=True):
        if link.one_to_many and link.related_model not in {KeptApart, FormerHeading, Name, *SAME_WHEN}:
            name = link.related_model._meta.verbose_name_plural
            if isinstance(name, Promise):
                count = link.related_model._base_manager.filter(**{link.field.attname: duplicate.pk}).count()
                counts[str(name)] = counts.get(str(name), 0) + count
    return [(name, count) for name, count in counts.items() if count]
