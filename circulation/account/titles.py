"""What to call the thing that a reader holds, borrows or rates, in a fixed number of queries."""

from collections.abc import Collection
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.models import Expression, Item, Manifestation, Work
from catalog.pages.outline import languages_of
from entities.pages import captions


class Title(NamedTuple):
    text: str
    detail: str
    url: str


def _joined(*parts: str) -> str:
    return ", ".join(filter(None, parts))


def title_of_copy(item: Item) -> Title:
    """Select its `manifestation`."""
    volume = item.volume and _("vol. %(number)s") % {"number": item.volume}
    issue = item.issue and _("no. %(number)s") % {"number": item.issue}
    edition = item.manifestation
    detail = _joined(item.year or edition.date_text, volume, issue, item.barcode)
    return Title(edition.label, detail, edition.get_absolute_url())


def titles_of(ids: Collection[int]) -> dict[int, Title]:
    """For records of any of the four levels."""
    works = Work.objects.in_bulk(ids)
    found = {
        pk: Title(text, "", works[pk].get_absolute_url()) for pk, text in captions(works.values()).items()
    }
    languages = languages_of(ids)
    for version in Expression.objects.filter(pk__in=ids):
        detail = _joined(*(one.label for one in languages[version.pk]), version.version, version.date_text)
        found[version.pk] = Title(version.label, detail, version.get_absolute_url())
    for edition in Manifestation.objects.filter(pk__in=ids):
        detail = _joined(edition.publisher, edition.date_text)
        found[edition.pk] = Title(edition.label, detail, edition.get_absolute_url())
    for item in Item.objects.filter(pk__in=ids).select_related("manifestation"):
        found[item.pk] = title_of_copy(item)
    return found
