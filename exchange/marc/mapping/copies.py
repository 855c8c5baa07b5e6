"""Copies in the Czech 996, Koha's 952 and the standard 852."""

import re
from decimal import Decimal
from typing import Any

from catalog.records import Copy
from exchange.marc.mapping.versions import CURRENT, SECOND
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
# Evergreen names a status in 852 $z. One that is not here, such as a library's own, makes a copy unavailable.
EVERGREEN_STATES = {
    **dict.fromkeys(
        ("", "available", "reshelving", "checked out", "on holds shelf", "in transit"), "available"
    ),
    **dict.fromkeys(("lost", "lost and paid"), "lost"),
    **dict.fromkeys(("in process", "cataloging", "on order"), "in_processing"),
    "missing": "missing",
    "damaged": "damaged",
}
EVERGREEN_IN_HOUSE = {"noncirculating", "reference"}
EVERGREEN_USUAL = {"circulating", "nonreference", "holdable", "visible"}
# What the Czech convention has no subfield for goes in 996 as `$x name=value`.
EXTRA = "x"
EXTRA_STATES = {"in_processing", "damaged", "missing", "lost"}
_EXTRA = re.compile(r"(branch|accession_number|price|state|lendable)=(.+)")
_CODE = re.compile(r"(?=.*\d)\S{3,100}")
_PRICE = re.compile(r"\d{1,8}(?:[.,]\d\d?)?")


def copies_of(record: Record, version: int = CURRENT) -> list[Copy]:
    local = list(filter(None, map(copy_in, record.fields("996", "952"))))
    # Systems that list their copies in a local field repeat the shelf in 852.
    return local or list(filter(None, (copy_in(field, version) for field in record.fields("852"))))


def copy_in(field: Field, version: int = CURRENT) -> Copy | None:
    if version >= SECOND and is_evergreens(field):
        return _evergreen(field)
    return {"996": _czech, "952": _koha, "852": _standard}[field.tag](field)


def extras_of(field: Field) -> dict[str, str]:
    return {found[1]: found[2] for value in field.all(EXTRA) if (found := _EXTRA.fullmatch(value))}


def is_extra(code: str, value: str) -> bool:
    return code == EXTRA and bool(_EXTRA.fullmatch(value))


def _price(text: str) -> Decimal | None:
    return Decimal(text.replace(",", ".")) if _PRICE.fullmatch(text) else None


def _copy(field: Field, columns: dict[str, str], **more: Any) -> Copy:
    values: dict[str, Any] = {}
    for code, value in dict.fromkeys(field.subfields):
        if (name := columns.get(code)) == "barcode":
            values.setdefault(name, value[:100])
        elif name:
            values[name] = f"{values[name]}; {value}" if name in values else value
    return Copy(**values | more)


def _czech(field: Field) -> Copy | None:
    status = field.get("s").upper()
    has_mark = bool(field.all("bc"))
    has_place = bool(field.all("lhr"))
    is_copy = _CODE.fullmatch(field.get("b")) or has_mark + has_place + (0 < len(status) <= 2) >= 2
    extras = extras_of(field)
    if not (is_copy or extras or _looks_like_a_shelf_mark(field)) or field.get("q") == "0":
        return None
    state = extras["state"] if extras.get("state") in EXTRA_STATES else "unavailable"
    return _copy(
        field,
        CZECH_COLUMNS,
        branch=extras.get("branch", "")[:40],
        accession_number=extras.get("accession_number", ""),
        price=_price(extras.get("price", "")),
        is_lendable=status != "P" and extras.get("lendable") != "no",
        state_id="available" if status in {"", "A", "P"} else state,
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
    return _copy(
        field,
        KOHA_COLUMNS,
        branch=branch[:40],
        is_lendable=not_for_loan in {"", "0"} or not_for_loan.startswith("-"),
        state_id="in_processing" if state == "available" and not_for_loan.startswith("-") else state,
        price=_price(field.get("v") or field.get("g")),
    )


def _standard(field: Field) -> Copy | None:
    return _copy(field, STANDARD_COLUMNS, shelf_mark=field.text("khijm")) if field.all("hjp") else None


def is_evergreens(field: Field) -> bool:
    """It names two libraries, the owning and the lending one, and uses $j for the whole call number."""
    if (field.tag, field.first) != ("852", "4"):
        return False
    return len(field.all("b")) == 2 and bool(field.get("j") and field.get("p")) and not field.all("hi")


def _evergreen(field: Field) -> Copy:
    flags, status = field.all("x"), field.get("z")
    state = EVERGREEN_STATES.get(status.lower(), "unavailable")
    notes = [one for one in flags if one not in EVERGREEN_IN_HOUSE | EVERGREEN_USUAL]
    return _copy(
        field,
        STANDARD_COLUMNS,
        shelf_mark=field.text("khijm"),
        staff_note="; ".join([*notes, status] if state == "unavailable" else notes),
        price=_price(field.get("y").lstrip("$")),
        is_lendable=EVERGREEN_IN_HOUSE.isdisjoint(flags),
        state_id=state,
    )
