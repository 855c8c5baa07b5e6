"""Writes a record as MARCXML or ISO 2709. What neither allows is mended first, keeping the text."""

import re
from functools import lru_cache

from django.utils.translation import gettext as _

from exchange.marc.field import RECORD_END
from exchange.marc.record import FIELD_END, LEADER_LENGTH, SUBFIELD, Record

NAMESPACE = "http://www.loc.gov/MARC21/slim"
SCHEMA = "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd"
LONGEST_FIELD = 9_999
LONGEST_RECORD = 99_999
NON_MARC_TAG = "887"
LOCAL_CODE = "9"

# The patterns of MARC21slim.xsd.
_CONTROL_TAG = "00[1-9A-Za-z]"
_DATA_TAG = "(?:0[1-9A-Z][0-9A-Z]|0[1-9a-z][0-9a-z]|[1-9A-Z][0-9A-Z]{2}|[1-9a-z][0-9a-z]{2})"
_CODE = "[!-?A-{}~]"
_FORBIDDEN = "\x00-\x1d\ud800-\udfff\ufffe\uffff"
_TEXT = f"[^\x1e\x1f{_FORBIDDEN}]*+"
_SOUND_FIELDS = re.compile(
    f"(?:\x1e{_CONTROL_TAG}{_TEXT})*+(?:\x1e{_DATA_TAG}[0-9a-z ]{{2}}(?:\x1f{_CODE}{_TEXT})++)*+"
)


class TooLong(Exception):
    """ISO 2709 has too few digits for the record or for one of its fields."""


def marcxml_text(record: Record) -> str:
    parts = [f'<record xmlns="{NAMESPACE}"><leader>{_leader(record.leader)}</leader>']
    for raw in _sound_fields(record):
        head, *subfields = raw.split(SUBFIELD)
        if not subfields:
            parts.append(f'<controlfield tag="{head[:3]}">{_escaped(head[3:])}</controlfield>')
            continue
        parts.append(f'<datafield tag="{head[:3]}" ind1="{head[3]}" ind2="{head[4]}">')
        is_plain = not ("&" in raw or "<" in raw or ">" in raw)
        for one in subfields:
            parts += _opening(one[0]), one[1:] if is_plain else _escaped(one[1:]), "</subfield>"
        parts.append("</datafield>")
    parts.append("</record>")
    return "".join(parts)


def as_marcxml(record: Record) -> bytes:
    return marcxml_text(record).encode()


def as_iso2709(record: Record) -> bytes:
    """In UTF-8. Raises TooLong."""
    entries, contents, start = [], [], 0
    for raw in _sound_fields(record):
        content = (raw[3:] + FIELD_END).encode()
        if len(content) > LONGEST_FIELD:
            raise TooLong(_("its field %(tag)s has more than 9,999 bytes") % {"tag": raw[:3]})
        entries.append(f"{raw[:3]}{len(content):04}{start:05}")
        contents.append(content)
        start += len(content)
    directory = "".join(entries) + FIELD_END
    base = LEADER_LENGTH + len(directory)
    length = base + start + len(RECORD_END)
    if length > LONGEST_RECORD:
        raise TooLong(_("it has more than 99,999 bytes"))
    leader = _leader(record.leader)
    head = f"{length:05}{leader[5:12]}{base:05}{leader[17:]}{directory}"
    return b"".join([head.encode(), *contents, RECORD_END])


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


@lru_cache(maxsize=128)
def _opening(code: str) -> str:
    quoted = _escaped(code).replace('"', "&quot;")
    return f'<subfield code="{quoted}">'


def _leader(leader: str) -> str:
    """With no lengths, which hold only for one writing of the record."""
    codes = re.sub("[^0-9A-Za-z]", " ", leader).ljust(LEADER_LENGTH)
    return f"00000{codes[5].strip() or 'n'}{codes[6].strip() or 'a'}{codes[7:9]}a2200000{codes[17:20]}4500"


def _sound_fields(record: Record) -> list[str]:
    if _SOUND_FIELDS.fullmatch(record.data, len(record.leader)):
        return record.raw_fields
    mended = filter(None, map(_mended, record.raw_fields))
    return sorted(mended, key=lambda raw: SUBFIELD in raw)


def _mended(raw: str) -> str:
    raw = re.sub(f"[{_FORBIDDEN}]", "", re.sub("[\t\r\n]", " ", raw))
    tag, content = raw[:3], raw[3:]
    if re.fullmatch(_CONTROL_TAG, tag):
        return tag + content.replace(SUBFIELD, "")
    head, *parts = content.split(SUBFIELD)
    # Aleph's FMT, for one, is a control field under a tag that only a data field may have.
    indicators, loose = (head[:2], head[2:]) if parts else ("", head)
    subfields = [f"a{loose}"] if loose.strip() else []
    subfields += [part if re.match(_CODE, part) else LOCAL_CODE + part for part in parts if part]
    if not subfields:
        return ""
    if not re.fullmatch(_DATA_TAG, tag):
        text = " ".join(f"${one}" for one in subfields)
        return f"{NON_MARC_TAG}  {SUBFIELD}a{tag} {text}"
    return SUBFIELD.join([tag + re.sub("[^0-9a-z]", " ", indicators.lower())[:2].ljust(2), *subfields])
