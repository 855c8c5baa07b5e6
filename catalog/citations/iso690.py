"""A reference in the order of ISO 690:2021, which ČSN ISO 690:2022 adopts. Its words are the reader's."""

from collections.abc import Iterator

from django.utils import timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.text import capfirst
from django.utils.translation import pgettext, pgettext_lazy

from catalog.citations.source import Party, Source

MOST_NAMES = 5
CONTRIBUTIONS = {
    ("director_of",): pgettext_lazy("citation", "Directed by %(names)s"),
    ("translator_of",): pgettext_lazy("citation", "Translated by %(names)s"),
    ("illustrator_of",): pgettext_lazy("citation", "Illustrated by %(names)s"),
    ("arranger_of",): pgettext_lazy("citation", "Arranged by %(names)s"),
    ("narrator_of",): pgettext_lazy("citation", "Read by %(names)s"),
    ("performer_of", "singer_of", "musician_of"): pgettext_lazy("citation", "Performed by %(names)s"),
    ("conductor_of",): pgettext_lazy("citation", "Conducted by %(names)s"),
}


def reference(source: Source) -> SafeString:
    """With the title in italics, or for an article that of its host."""
    lead = [] if source.genre.is_title_first else [_lead(source)]
    if source.host:
        # The host's note has its own date and pages.
        before, italic, after = [*lead, source.title, *_description(source)], source.host, []
    else:
        before, italic, after = lead, source.title, [*_description(source), _imprint(source)]
    return format_html(
        "{}<cite>{}</cite>{}",
        "".join(f"{_closed(part)} " for part in before if part) + ("In: " if source.host else ""),
        italic,
        _closed(italic)[len(italic) :]
        + "".join(f" {_closed(part)}" for part in [*after, *_access(source)] if part),
    )


def _closed(text: str) -> str:
    return text if text.endswith((".", "?", "!", "…")) else f"{text}."


def _listed(names: list[str], separator: str) -> str:
    if len(names) > MOST_NAMES:
        return f"{separator.join(names[:MOST_NAMES])} et al."
    last = " " + pgettext("citation", "and") + " "
    return last.join(filter(None, [separator.join(names[:-1]), *names[-1:]]))


def _lead(source: Source) -> str:
    parties = source.creators or source.editors
    names = _listed([Party(one.surname.upper(), one.forenames).inverted for one in parties], "; ")
    if source.creators or not parties:
        return names
    role = pgettext("citation", "eds.") if parties[1:] else "ed."
    return f"{names} ({role})"


def _description(source: Source) -> Iterator[str]:
    yield pgettext("citation", "Online") if source.is_online else capfirst(source.carrier)
    yield source.record.edition
    named_first = [] if source.genre.is_title_first else source.creators
    for roles, phrase in CONTRIBUTIONS.items():
        if parties := [one for one in source.parties(*roles) if one not in named_first]:
            names = [f"{one.forenames} {one.surname.upper()}".strip() for one in parties]
            yield phrase % {"names": _listed(names, ", ")}
    yield source.series


def _imprint(source: Source) -> str:
    record = source.record
    publisher = ": ".join(filter(None, [record.place.partition(";")[0].strip(), record.publisher]))
    return ", ".join(filter(None, [publisher, record.date_text or pgettext("citation", "[n.d.]")]))


def _access(source: Source) -> Iterator[str]:
    yield from (f"{name} {value}" for name, value in source.numbers.items() if name != "DOI")
    doi = source.numbers.get("DOI", "")
    if address := (f"https://doi.org/{doi}" if doi.startswith("10.") else doi or source.address):
        yield pgettext("citation", "Available from: %(address)s") % {"address": address}
        if source.is_online:
            yield pgettext("citation", "[viewed %(date)s]") % {"date": timezone.localdate().isoformat()}
