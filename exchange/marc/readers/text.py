"""What the formats with one field on each line have in common."""

from collections.abc import Callable, Iterable, Iterator

from django.utils.translation import gettext as _

from exchange.marc.record import FIELD_END, Record, Unreadable, normal_leader

LEADER_TAGS = ("LDR", "000")


def records_of(chunks: Iterable[bytes], longest: int, begins: Callable[[bytes], bool]) -> Iterator[bytes]:
    """`begins` hears every line, and says whether it is the first of a record."""
    record = bytearray()
    for line in _lines(chunks, longest):
        if begins(line) and record:
            yield bytes(record)
            record.clear()
        if line.strip() and len(record) <= longest:
            record += line + b"\n"
    if record:
        yield bytes(record)


def _lines(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    rest = b""
    for chunk in chunks:
        whole = (rest + chunk).splitlines(keepends=True)
        rest = whole.pop()[: longest + 1] if whole else b""
        yield from (line.rstrip(b"\r\n") for line in whole)
    yield rest.rstrip(b"\r\n\x1a")


class Starts:
    """A record begins at a second leader, or after a gap where the tags start again."""

    def __init__(self, tag_of: Callable[[bytes], bytes]) -> None:
        self._tag_of = tag_of
        self._last, self._has_leader, self._is_after_gap = b"", False, False

    def __call__(self, line: bytes) -> bool:
        if not line.strip(b"#* \t"):
            self._is_after_gap = True
            return False
        tag = self._tag_of(line)
        if not tag and not line.startswith(b"#"):
            return False
        is_leader = tag in (b"LDR", b"000")
        starts_again = not tag.isdigit() or tag <= self._last
        begins = (is_leader and self._has_leader) or (
            self._is_after_gap and starts_again and bool(self._last)
        )
        if begins:
            self._last, self._has_leader = b"", False
        self._last = tag if tag.isdigit() else self._last or (b"000" if is_leader else b"")
        self._has_leader, self._is_after_gap = self._has_leader or is_leader, False
        return begins


def assembled(text: str, number: str = "") -> Record:
    """From tags with their contents. `number` is the system's own, which stands in for a missing 001."""
    fields = text.split(FIELD_END)
    leader = next((field[3:] for field in fields if field.startswith(LEADER_TAGS)), "")
    fields = [field for field in fields if len(field) > 3 and not field.startswith(LEADER_TAGS)]
    if not fields:
        raise Unreadable("no_fields", _("No fields could be read in the record."))
    if number and not any(field.startswith("001") for field in fields):
        fields.insert(0, f"001{number}")
    return Record.cleaned(FIELD_END.join([normal_leader(leader), *fields]))
