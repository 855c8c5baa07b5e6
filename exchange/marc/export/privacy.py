"""Takes out of a record what is for staff, or could tell who borrowed or gave a copy."""

from catalog.models import Item, Manifestation
from entities.models.entity import private_columns
from exchange.marc.mapping.columns import COLUMNS
from exchange.marc.mapping.copies import CZECH_COLUMNS
from exchange.marc.record import FIELD_END, SUBFIELD, Record

# Items, orders and cataloguers' logs as other systems export them. Their subfields follow no standard.
STAFF_FIELDS = {
    "876", "877", "878", "945", "949", "952", "954", "955", "959", "960", "961", "995", "997", "999",
    "CAT", "ITM", "Z30",
}  # fmt: skip
# The first indicators under which a field is public.
PUBLIC_WHEN = {"361": "1 ", "541": "1", "542": "1 ", "561": "1 ", "583": "1 "}
# In these, $x is the nonpublic note.
WITH_STAFF_NOTE = {"361", "526", "583", "856", "863", "864", "865", "866", "867", "868"}
_PRIVATE_OF_COPIES = {code for code, name in CZECH_COLUMNS.items() if name in private_columns(Item)}
# Of holdings, only what is known to be harmless stays: the beginnings of those subfields.
PUBLIC_SUBFIELDS = {
    "852": tuple("abcefghijklmnpqstuz2368"),
    "996": (*sorted(set("abcdehijlqrstuvwy") - _PRIVATE_OF_COPIES), "xbranch=", "xstate=", "xlendable="),
}


def _private_subfields() -> dict[str, str]:
    """By tag, the codes of editions' columns that are mapped but not declared public."""
    codes: dict[str, str] = {}
    for one in COLUMNS:
        if one.column in private_columns(Manifestation):
            codes[one.tag] = codes.get(one.tag, "") + one.codes
    return codes


PRIVATE_SUBFIELDS = _private_subfields()
TAGS = {*STAFF_FIELDS, *PUBLIC_WHEN, *WITH_STAFF_NOTE, *PUBLIC_SUBFIELDS, *PRIVATE_SUBFIELDS}


def for_the_public(record: Record) -> Record:
    fields = [_public(raw) if raw[:3] in TAGS else raw for raw in record.raw_fields]
    if fields == record.raw_fields:
        return record
    return Record(FIELD_END.join([record.leader, *filter(None, fields)]))


def _public(raw: str) -> str:
    tag = raw[:3]
    if tag in STAFF_FIELDS or (tag in PUBLIC_WHEN and raw[3:4] not in PUBLIC_WHEN[tag]):
        return ""
    head, *parts = raw.split(SUBFIELD)
    if tag in PRIVATE_SUBFIELDS:
        parts = [part for part in parts if part[:1] not in PRIVATE_SUBFIELDS[tag]]
    if tag in PUBLIC_SUBFIELDS:
        parts = [part for part in parts if part.startswith(PUBLIC_SUBFIELDS[tag])]
    elif tag in WITH_STAFF_NOTE:
        parts = [part for part in parts if not part.startswith("x")]
    return SUBFIELD.join([head, *parts]) if parts else ""
