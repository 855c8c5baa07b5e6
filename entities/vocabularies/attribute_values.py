"""Turns what was typed or sent into the one form in which an attribute's value is stored."""

import re
import unicodedata
from collections.abc import Callable, Container
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import URLValidator
from django.utils.text import Truncator, capfirst
from django.utils.translation import gettext as _

from core import limits
from core.errors import Refused
from core.text import UNSTORABLE
from entities.models import Attribute
from entities.values.dates import UNKNOWN, parse_years

MOST_DIGITS = 15  # what every reader of JSON holds exactly
TRUTHS = {
    "true": True,
    "yes": True,
    "ano": True,
    "1": True,
    "false": False,
    "no": False,
    "ne": False,
    "0": False,
}
_DIGITS = r"[+-]?(?:[0-9]{1,3}(?: [0-9]{3})+|[0-9]+)"
_ADDRESS = URLValidator(["http", "https", "ftp"])


class Unfit(Exception):
    """Carries a message with a place for the value."""


def as_list(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [value]


def is_blank(value: Any) -> bool:
    return all(one is None or (isinstance(one, str) and not one.strip()) for one in as_list(value))


def refusal(code: str, attribute: Attribute, cause: str) -> Refused:
    return Refused(code, f"{capfirst(attribute.label)}: {cause}")


def clean_value(attribute: Attribute, value: Any, terms: Container[str]) -> Any:
    """The value as it is stored, None if it is blank. Raises Refused."""
    if len(as_list(value)) > limits.ROWS:
        cause = _("At most %(most)d values are allowed.") % {"most": limits.ROWS}
        raise refusal("invalid_attribute", attribute, cause)
    cleaned = (_clean_one(attribute, one, terms) for one in as_list(value) if not is_blank(one))
    values = list(dict.fromkeys(cleaned))
    if len(values) > 1 and not attribute.is_repeatable:
        raise refusal("attribute_not_repeatable", attribute, _("Only one value is allowed."))
    if not values:
        return None
    return values if attribute.is_repeatable else values[0]


def _clean_one(attribute: Attribute, value: Any, terms: Container[str]) -> Any:
    try:
        text = _as_text(value, attribute)
        if attribute.data_type != Attribute.DataType.CHOICE:
            return READERS[attribute.data_type](text)
        if text not in terms or not text.startswith(f"{attribute.value_list_id}."):
            raise Unfit(_("“%(value)s” is not in this attribute's value list."))
        return text
    except Unfit as unfit:
        shown = Truncator(UNSTORABLE.sub("\N{REPLACEMENT CHARACTER}", str(value))).chars(60)
        raise refusal("invalid_attribute", attribute, str(unfit) % {"value": shown}) from None


def _as_text(value: Any, attribute: Attribute) -> str:
    is_stray_truth = isinstance(value, bool) and attribute.data_type != Attribute.DataType.BOOLEAN
    if is_stray_truth or not isinstance(value, str | int | float | Decimal):
        raise Unfit(_("“%(value)s” is neither a text nor a number."))
    text = format(Decimal(str(value)), "f") if isinstance(value, float | Decimal) else str(value)
    longest = limits.TEXT if attribute.data_type == Attribute.DataType.LONG_TEXT else limits.LINE
    limits.refuse_if_long(text, longest, attribute.label, "attributes")
    if UNSTORABLE.search(text):
        raise Unfit(_("“%(value)s” contains a character that cannot be stored."))
    return re.sub(r"\r\n?", "\n", unicodedata.normalize("NFC", text)).strip()


def _line(text: str) -> str:
    if "\n" in text:
        raise Unfit(_("“%(value)s” must fit on one line."))
    return text


def _number(text: str, pattern: str, complaint: str) -> Decimal:
    text = re.sub("[\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}]", " ", text).replace("\N{MINUS SIGN}", "-")
    if not re.fullmatch(pattern, text):
        raise Unfit(complaint)
    return Decimal(text.replace(" ", "").replace(",", "."))


def _integer(text: str) -> int:
    number = _number(text, _DIGITS, _("“%(value)s” is not a whole number."))
    if number.adjusted() >= MOST_DIGITS:
        raise Unfit(_("“%(value)s” has too many digits."))
    return int(number)


def _decimal(text: str) -> str:
    """A text, because a JSON number would be rounded and lose its final zeros."""
    return format(
        _number(text, _DIGITS + "(?:[.,][0-9]+)?", _("“%(value)s” is not a number, such as 12.5.")), "f"
    )


def _boolean(text: str) -> bool:
    if text.lower() not in TRUTHS:
        raise Unfit(_("“%(value)s” is neither yes nor no."))
    return TRUTHS[text.lower()]


def _date(text: str) -> str:
    if parse_years(_line(text)) == UNKNOWN:
        raise Unfit(_("“%(value)s” gives no year. Write it like 1876, [1936?] or 1917-1985."))
    return text


def _url(text: str) -> str:
    try:
        _ADDRESS(text)
    except ValidationError:
        raise Unfit(
            _("“%(value)s” is not an address that starts with http://, https:// or ftp://.")
        ) from None
    return text


READERS: dict[str, Callable[[str], Any]] = {
    Attribute.DataType.TEXT: _line,
    Attribute.DataType.LONG_TEXT: str,
    Attribute.DataType.INTEGER: _integer,
    Attribute.DataType.DECIMAL: _decimal,
    Attribute.DataType.BOOLEAN: _boolean,
    Attribute.DataType.DATE: _date,
    Attribute.DataType.URL: _url,
}
