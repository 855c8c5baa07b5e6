"""Finds what a list of books says about people who borrowed or gave them."""

import re

from stdnum.cz import rc

from core.text import fold
from exchange.tables.cells import truth_of

# Beginnings of words in a header, without accents.
_HEADER = re.compile(
    r"\b(?:(?:vy|za)?pujc|vypujk|ctenar|dluzni|rezerv|zak\b|zaka\b|zakyn|student"
    r"|trida|ucitel|uzivatel|komu|kdo"
    r"|u koho|darce|daroval|majitel|jmeno|prijmeni|e ?mail|mail\b|tel\b|telefon"
    r"|mobil|adres|bydlist|ulice|psc\b"
    r"|rodne|r ?c\b|narozen|kontakt|prukaz|borrow|lent|lend|loan|checked ?out|issued to|patron|reader|member"
    r"|pupil|teacher|donor|donated|owner|user|recommended|phone|address|street|zip\b|post ?code|birth|dob\b"
    r"|ssn\b|contact|surname|(?:first|last|full) ?name|name$(?<!\w name))"
)
_CONTACT = re.compile(
    r"[\w.+-]@[\w-]+\.\w"
    r"|(?<![\w+])(?:\+|00(?=42[01] ))\d{1,3}(?:[ -]?\d){9,10}(?!\d)"
    r"|(?<![\w-])(?<!\d )[2-9]\d\d \d{3} \d{3}(?! ?\d)|(?<![\w/.=-])[67]\d{8}(?![\w-])"
    r"|(?<![\w-])\(?\d{3}\)?[ -]\d{3}-\d{4}(?![\w-])"
    r"|\w \d{1,4}(?:/\d+)?\w?, ?\d{3} ?\d\d [^\W\d]|\b\d+ \w+ (?:Street|Road|Avenue|Lane)\b"
)
_BIRTH_NUMBER = re.compile(r"(?<!\d)\d{6} ?/ ?\d{3,4}(?!\d)|^\d{10}$")
_LOAN = re.compile(r"\b(?:(?:vy|za)?pujc(?:en[oa]?|il[a]?)|(?:lent|loaned|on loan) to|borrowed by) \w")
TELLING_SHARE = 0.3


def is_personal(text: str) -> bool:
    return bool(
        _CONTACT.search(text)
        or any(rc.is_valid(number) for number in _BIRTH_NUMBER.findall(text))
        or _LOAN.search(fold(text))
    )


def is_personal_column(header: str, values: list[str]) -> bool:
    """A column that says only whether a book is lent names nobody."""
    if _HEADER.search(fold(header.replace("_", " "))):
        return not values or any(truth_of(value) is None for value in values)
    return sum(map(is_personal, values)) > len(values) * TELLING_SHARE


def has_personal_header(header: str) -> bool:
    return is_personal_column(header, [])
