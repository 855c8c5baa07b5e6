"""A BibTeX entry in UTF-8. Classic BibTeX ignores the fields that only biblatex knows."""

import re
from urllib.parse import quote

from catalog.citations.source import Party, Source
from core.text import fold

# BibTeX counts even a brace after a backslash, so braces are written as commands.
ESCAPES = str.maketrans(
    {character: f"\\{character}" for character in "&%$#_"}
    | {
        "\\": r"\textbackslash{}",
        "{": r"\textbraceleft{}",
        "}": r"\textbraceright{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\textquotedbl{}",
    }
)


def entry(source: Source) -> str:
    record, numbers = source.record, source.numbers
    texts = {
        "journal": source.host,
        "edition": record.edition,
        "series": source.series,
        "howpublished": source.carrier,
        "address": record.place,
        "publisher": record.publisher,
        "year": source.year or record.date_text,
        **{name.lower(): value for name, value in numbers.items() if name != "DOI"},
    }
    fields = {
        "author": _names(source.creators),
        "editor": _names(source.editors),
        "translator": _names(source.parties("translator_of")),
        # The inner braces keep styles from lowering the capitals of names.
        "title": f"{{{_escaped(source.title)}}}",
        **{name: _escaped(text) for name, text in texts.items()},
        "doi": _verbatim(numbers.get("DOI", "")),
        "url": _verbatim(source.address),
    }
    lines = "".join(f"  {name} = {{{value}}},\n" for name, value in fields.items() if value)
    return f"@{source.genre.bibtex}{{{key(source)},\n{lines}}}\n"


def key(source: Source) -> str:
    """Such as `capek1936valka`. The edition's number stands in where the words are in another script."""
    makers = source.creators or source.editors
    maker, title = (
        next(iter(re.findall("[a-z0-9]+", fold(text))), "")
        for text in (makers[0].surname if makers else "", source.title)
    )
    return f"{maker}{source.year}{title or f'id{source.record.pk}'}"


def _escaped(text: str) -> str:
    return " ".join(text.split()).translate(ESCAPES)


def _verbatim(address: str) -> str:
    """An address is read as it stands, so only what could end the field is encoded."""
    return quote(address, safe="%/:?#[]@!$&'()*+,;=<>")


def _names(parties: list[Party]) -> str:
    return " and ".join(map(_name, parties))


def _name(party: Party) -> str:
    """Braces keep a body's name, or any with an "and" in it, from being taken apart."""
    if not party.forenames:
        return f"{{{_escaped(party.surname)}}}"
    parts = map(_escaped, party)
    return ", ".join(f"{{{part}}}" if "and" in part.lower().split() else part for part in parts)
