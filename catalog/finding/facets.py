"""The facets and the chosen filters in a reader's words, each with the address that it leads to."""

from collections.abc import Callable
from html import escape
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.finding.criteria import NUMBER, YEARS
from catalog.finding.results import DECADE, FACET_VALUES, Results
from catalog.services.branches import branches
from entities.vocabularies.vocabulary import Labels
from search.indexes.index import ENTITY_FACETS

HEADINGS = {
    "available": gettext_lazy("Availability"),
    "branch": gettext_lazy("Branch"),
    "type": gettext_lazy("Type"),
    "language": gettext_lazy("Language"),
    "decade": gettext_lazy("Published"),
    "year": gettext_lazy("Published"),
    "genre": gettext_lazy("Genre"),
    "subject": gettext_lazy("Topic"),
    "author": gettext_lazy("Author"),
}
FIELD_LABELS = {
    "title": gettext_lazy("Title"),
    "creator": gettext_lazy("Author or contributor"),
    "topic": gettext_lazy("Topic"),
    "publisher": gettext_lazy("Publisher or place"),
    NUMBER: gettext_lazy("ISBN, barcode or shelf mark"),
}


class Choice(NamedTuple):
    label: str
    href: str
    works: int = 0
    is_chosen: bool = False


class Facet(NamedTuple):
    heading: str
    choices: list[Choice]
    more: list[Choice]

    @property
    def shown(self) -> SafeString:
        return _as_html(self.choices)

    @property
    def folded(self) -> SafeString:
        return _as_html(self.more)


def _as_html(choices: list[Choice]) -> SafeString:
    """A template would take longer over these sixty links than the search does."""
    rows = (
        f'<li><a href="{escape(href)}"{" aria-current=true" if is_chosen else ""}>'
        f"{escape(label)} <span>{works}</span></a></li>"
        for label, href, works, is_chosen in choices
    )
    return SafeString("".join(rows))


def entities_named(results: Results) -> set[int]:
    values = (
        one for name in ENTITY_FACETS for one in [*results.facets.get(name, ()), *results.criteria.all(name)]
    )
    return set(map(int, values))


class Wording:
    def __init__(self, results: Results, names: dict[int, str], words: Labels) -> None:
        self.results, self.criteria = results, results.criteria
        self.branches = {str(pk): str(branch) for pk, branch in branches().items()}
        self._labels: dict[str, Callable[[str], str]] = {
            "available": lambda _value: _("Available now"),
            "branch": lambda value: self.branches.get(value, ""),
            "type": words.term,
            "language": words.language,
            "decade": lambda value: f"{value}–{int(value) + DECADE - 1}",
            "year": str,
            **dict.fromkeys(ENTITY_FACETS, lambda value: names.get(int(value), "")),
        }

    def label(self, name: str, value: str) -> str:
        return self._labels[name](value)

    def facets(self) -> list[Facet]:
        found = []
        for name, heading in HEADINGS.items():
            counts = self.results.facets.get(name)
            if (
                counts
                and (name != "branch" or len(self.branches) > 1)
                and (choices := self._choices(name, counts))
            ):
                found.append(Facet(str(heading), choices[:FACET_VALUES], choices[FACET_VALUES:]))
        return found

    def _choices(self, name: str, counts: dict[str, int]) -> list[Choice]:
        is_period = name in {"decade", "year"}
        replaced = YEARS if is_period else () if name in ENTITY_FACETS else (name,)
        start = f"?{self.criteria.without(*replaced).query_string}&".replace("?&", "?")
        chosen = self.criteria.all(name)
        choices = []
        for value in sorted(
            counts, key=lambda one: -int(one) if is_period else (one not in chosen, -counts[one])
        ):
            if value in chosen:
                href = f"?{self.criteria.dropping(name, value).query_string}"
            elif is_period:
                href = (
                    f"{start}year_from={value}&year_to={int(value) + (DECADE - 1 if name == 'decade' else 0)}"
                )
            else:
                href = f"{start}{name}={value}"
            if label := self.label(name, value):
                choices.append(Choice(label, href, counts[value], value in chosen))
        return choices

    def filters(self) -> list[Choice]:
        """Each leads to the search without it."""
        found = []
        for name, value in self.criteria.pairs:
            if name in FIELD_LABELS:
                label = f"{FIELD_LABELS[name]}: {value}"
            elif name in self._labels:
                label = self.label(name, value) or _("No longer in the catalogue")
            else:
                continue
            found.append(Choice(label, f"?{self.criteria.dropping(name, value).query_string}"))
        if (years := self.criteria.years) != (None, None):
            label = "–".join(dict.fromkeys("" if year is None else str(year) for year in years))
            found.append(Choice(label, f"?{self.criteria.without(*YEARS).query_string}"))
        return found
