"""Copies in the Czech 996, Koha's 952 and the standard 852."""

import re
from decimal import Decimal
from typing import Any

from catalog.records import Copy
from exchange.marc.record import Field, Record

CZECH_COLUMNS = {
    "b": "barcode", "c": "shelf_mark", "l": "department", "h": "location", "r": "collection",
    "d": "description", "y": "year", "v": "volume", "i": "issue", "p": "staff_note",
}  # fmt: skip
KOHA_COLUMNS = {
    "p": "barcode", "o": "shelf_mark", "i": "accession_number", "a": "branch", "c": "location",
    "8": "collection", "h": "description", "x": "staff_note",
}  # fmt: skip
KOHA_STATES = {"0": "withdrawn", "1": "lost", "4": "damaged"}
STANDARD_COLUMNS = {"p": "barcode", "b": "department", "c": "location", "3": "description", "x": "staff_note"}
_CODE = re.compile(r"(?=.*\d)\S{3,100}")
_PRICE = re.compile(r"\d{1,8}(?:[.,]\d\d?)?")


def copies_of(record: Record) -> list[Copy]:
    local = [_czech(field) if field.tag == "996" else _koha(field) for field in record.fields("996", "952")]
    # Systems that list their copies in a local field repeat the shelf in 852.
    return list(filter(None, local)) or list(filter(None, map(_standard, record.fields("852"))))


def _copy(field: Field, columns: dict[str, str], **more: Any) -> Copy:
    values: dict[str, Any] = {
        name: "; ".join(dict.fromkeys(field.all(code))) for code, name in columns.items()
    }
    values["barcode"] = field.get(next(code for code, name in columns.items() if name == "barcode"))[:100]
    return Copy(**values | more)


def _czech(field: Field) -> Copy | None:
    status = field.get("s").upper()
    has_mark = bool(field.all("bc"))
    has_place = bool(field.all("lhr"))
    is_copy = _CODE.fullmatch(field.get("b")) or has_mark + has_place + (0 < len(status) <= 2) >= 2
    if not (is_copy or _looks_like_a_shelf_mark(field)) or field.get("q") == "0":
        return None
    is_here = status in {"", "A", "P"}
    return _copy(
        field, CZECH_COLUMNS, is_lendable=status != "P", state_id="available" if is_here else "unavailable"
    )


def _looks_like_a_shelf_mark(field: Field) -> bool:
    return bool(re.search(r"\d", field.get("c"))) and not field.get("a")


def _koha(field: Field) -> Copy | None:
    branch = field.get("a") or field.get("b")
    has_branch = bool(re.fullmatch(r"\S{1,40}", branch))
    if not (_CODE.fullmatch(field.get("p")) or (has_branch and field.all("oyp"))):
        return None
    state = next(
        (name for code, name in KOHA_STATES.items() if field.get(code) not in {"", "0"}), "available"
    )
    not_for_loan = field.get("7")
    price = field.get("v") or field.get("g")
    return _copy(
        field,
        KOHA_COLUMNS,
        branch=branch[:40],
        is_lendable=not_for_loan in {"", "0"} or not_for_loan.startswith("-"),
        state_id="in_processing" if state == "available" and not_for_loan.startswith("-") else state,
        price=Decimal(price.replace(",", ".")) if _PRICE.fullmatch(price) else None,
    )


def _standard(field: Field) -> Copy | None:
    return _copy(field, STANDARD_COLUMNS, shelf_mark=field.text("khijm")) if field.all("hjp") else None
