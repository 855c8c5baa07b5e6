"""What became of each field of a MARC file, and of each subfield of its copies."""

import re
from collections import Counter
from collections.abc import Iterator

from django.utils.translation import gettext as _

from exchange.imports.accounting import Account, Fate
from exchange.imports.report import Tally
from exchange.marc.field import FIELD_END, SUBFIELD, Field
from exchange.marc.identity import is_authority
from exchange.marc.mapping import copies, tags
from exchange.marc.record import Record

READ_SUBFIELDS = {
    "996": {*copies.CZECH_COLUMNS, *"sq"},
    "952": {*copies.KOHA_COLUMNS, *copies.KOHA_STATES, *"7v"},
    "852": {*copies.STANDARD_COLUMNS, *"khijm"},
}
# Where systems keep their copies. One counts as such when it also has something like a barcode.
COPY_TAGS = {"852", "876", "877", "878", "945", "949", "952", "954", "960", "980", "995", "996", "997", "999"}
ITEM_TAGS = {"ITM", "Z30"}
_BARCODE = re.compile(rf"{SUBFIELD}.[A-Z]{{0,4}}(?!(?:19|20)\d\d[01]\d[0-3]\d\b)\d{{8,16}}(?:{SUBFIELD}|$)")
# The fields and subfields that may name a borrower, a donor or an employee give no example.
_QUOTED = re.compile(r"(?!361|541|542|561|583|59|69|852|87)[0-8]\d\d$|996 \$[^xp]$|(?:952|852) \$[^xz]$")
# Of a copy's subfield whose meaning is unknown, only a short code or a date is shown.
_HARMLESS = re.compile(r"(?!.*\d{5})[A-Z\d_.-]{1,10}")
USED, KEPT = Fate.USED.value, Fate.KEPT.value  # plain strings, which hash far quicker
ON_LOAN, HIDDEN = "on loan", "hidden"


class MarcAccount:
    """It counts every record that could be parsed, changed or not, so the figures are the file's."""

    def __init__(self) -> None:
        self.account = Account()
        self._warnings: Counter[str] = Counter()

    def count(self, record: Record) -> None:
        is_heading = is_authority(record)
        read = tags.AUTHORITY if is_heading else tags.UNIMARC if record.is_converted else tags.BIBLIOGRAPHIC
        has_local_copies = False
        fields = record.original.split(FIELD_END)[1:] if record.is_converted else record.raw_fields
        if not (is_heading or record.is_converted):
            local = [raw for raw in fields if raw.startswith(("996", "952"))]
            has_local_copies = sum(map(self._count_copy, local)) > 0
        for raw in fields:
            tag = raw[:3]
            if tag in READ_SUBFIELDS and not (is_heading or record.is_converted):
                if tag == "852" and has_local_copies:
                    self._add(tag, KEPT, raw)
                elif tag == "852":
                    self._count_copy(raw)
            elif tag in read or (is_heading and tag[:1] in tags.AUTHORITY_BLOCKS and tag.isdecimal()):
                self._add(tag, USED, raw)
            else:
                self._count_unread(raw, may_be_a_copy=not (is_heading or has_local_copies))

    def _add(self, name: str, fate: str, text: str) -> None:
        """Takes a whole field, or the value of a copy's subfield."""
        if (key := (name, fate)) in self.account.counts:
            self.account.counts[key] += 1
            return
        example = ""
        if _QUOTED.match(name):
            if "$" not in name:
                example = text[3:].replace(SUBFIELD, " $").strip()
            elif fate == USED or _HARMLESS.fullmatch(text):
                example = text
        self.account.add(name, fate, example=example)

    def _count_unread(self, raw: str, *, may_be_a_copy: bool) -> None:
        tag = raw[:3]
        self._add(tag, KEPT, raw)
        if may_be_a_copy and (tag in ITEM_TAGS or (tag in COPY_TAGS and _BARCODE.search(raw))):
            self._warnings[tag] += 1
        if tag == "942" and Field(tag, raw[3:]).get("n") not in {"", "0"}:
            self._warnings[HIDDEN] += 1

    def _count_copy(self, raw: str) -> bool:
        field = Field(raw[:3], raw[3:])
        if copies.copy_in(field) is None:
            self._count_unread(raw, may_be_a_copy=field.get("q") != "0")
            return False
        self.account.add(field.tag, USED)
        read = READ_SUBFIELDS[field.tag].union(_also_read(field))
        for code, value in field.subfields:
            is_read = code in read or (field.tag == "996" and copies.is_extra(code, value))
            self._add(f"{field.tag} ${code}", USED if is_read else KEPT, value)
        if field.tag == "952" and field.get("q"):
            self._warnings[ON_LOAN] += 1
        if copies.is_evergreens(field):
            self._warnings.update([ON_LOAN] if field.get("z").lower() == "checked out" else [])
            self._warnings.update([HIDDEN] if "hidden" in field.all("x") else [])
        return True

    def save(self, tally: Tally) -> None:
        self.account.save(tally.report, tally.batch)
        messages = {
            ON_LOAN: _(
                "Copies that the earlier system has on loan: %(count)d. The records do not say to whom, so "
                "they count as available until you import the list of loans."
            ),
            HIDDEN: _(
                "Records or copies that the earlier system hides from the public: %(count)d. Here they are "
                "public. Undo this import if they must not be."
            ),
        }
        of_a_tag = _("The field %(tag)s seems to hold copies, and made none. Such fields: %(count)d.")
        for subject, count in self._warnings.items():
            reason = messages.get(subject, of_a_tag) % {"tag": subject, "count": count}
            tally.caution(0, "", "unread_warning", reason)


def _also_read(field: Field) -> Iterator[str]:
    if field.tag == "952":  # each stands in for another
        yield from (code for code, rival in ("ba", "gv") if not field.get(rival))
    elif copies.is_evergreens(field):
        yield from "yz"
