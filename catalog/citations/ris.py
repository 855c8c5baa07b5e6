"""A RIS record, which Zotero, EndNote and Mendeley import."""

from catalog.citations.source import Party, Source, language_tag


def entry(source: Source) -> str:
    record, numbers = source.record, source.numbers
    fields = [
        ("TY", source.genre.ris),
        *(("AU", _name(party)) for party in source.creators),
        *(("ED", _name(party)) for party in source.editors),
        *(("A4", _name(party)) for party in source.parties("translator_of")),
        ("TI", source.title),
        ("T2", source.host),
        ("T3", source.series),
        ("ET", record.edition),
        ("M3", source.carrier),
        ("CY", record.place),
        ("PB", record.publisher),
        ("PY", source.year),
        *(("DO" if name == "DOI" else "SN", value) for name, value in numbers.items()),
        *(("LA", language_tag(language)) for language in source.languages[:1]),
        ("UR", source.address or record.uri),
    ]
    # The format has no escapes: a value is safe as long as it stays on its line.
    lines = [f"{tag}  - {' '.join(value.split())}" for tag, value in fields if value]
    return "\r\n".join([*lines, "ER  - ", ""])


def _name(party: Party) -> str:
    """A closing comma says that the name has no forenames to be split off."""
    return party.inverted if party.forenames or " " not in party.surname else f"{party.surname},"
