"""ISBNs. python-stdnum gives the same answers, but an import would wait ten times as long for them."""

import re

_SEPARATORS = re.compile(r"[\s\u2010-\u2015\u2212-]")
_SHAPE = re.compile(r"97[89][0-9]{10}|[0-9]{8,9}[0-9X]")


def _check_of_13(digits: str) -> str:
    return str(-(sum(map(int, digits[::2])) + 3 * sum(map(int, digits[1::2]))) % 10)


def _check_of_10(digits: str) -> str:
    return "0123456789X"[sum(place * int(digit) for place, digit in enumerate(digits, 1)) % 11]


def as_isbn13(text: str) -> str | None:
    """None if it is no sound ISBN. Nine characters are the older SBN."""
    number = _SEPARATORS.sub("", text).upper()
    if not _SHAPE.fullmatch(number):
        return None
    if len(number) == 13:
        return number if _check_of_13(number[:12]) == number[12] else None
    body = number[:-1].zfill(9)
    return f"978{body}{_check_of_13(f'978{body}')}" if _check_of_10(body) == number[-1] else None


def in_both_lengths(text: str) -> list[str]:
    number = as_isbn13(text)
    return [number, number[3:12] + _check_of_10(number[3:12])] if number and number[2] == "8" else [text]
