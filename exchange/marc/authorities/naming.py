"""Brings the names of entities into line with their authority records."""

from collections import defaultdict
from collections.abc import Collection
from typing import Any

from django.db.models import Q

from core.db.batches import among
from core.text import match_key
from entities.models import Kind, Name, NameRelation
from entities.models.vocabulary import UNDETERMINED
from entities.writing.bulk import BulkWriter
from entities.writing.records import AccessPoint
from exchange.marc.authorities.values import Authority, AuthorityEntry

COLUMNS = [field.attname for field in Name._meta.concrete_fields]
Row = dict[str, Any]


class NameBook:
    """Works on the rows in memory. Their order matters: the oldest preferred name is the label."""

    def __init__(self, entities: Collection[int]) -> None:
        self.rows: dict[int, list[Row]] = defaultdict(list)
        self._stored: dict[int, Row] = {}
        self._dropped: list[int] = []
        for row in among(Name.objects.all(), "entity_id", entities).values(*COLUMNS):
            self._stored[row["id"]] = row
            self.rows[row["entity_id"]].append(dict(row))

    def label(self, entity: int) -> Row | None:
        return next((row for row in self.rows[entity] if row["is_preferred"]), None)

    def apply(self, entry: AuthorityEntry, others: list[Authority]) -> None:
        """`others` are the entity's other records. Only what is new since the previous version is written."""
        now, rows = entry.authority.names, self.rows[entry.entity]
        before = entry.previous.names if entry.previous else []
        label = self.label(entry.entity)
        leads = bool(label and label["text"] == before[0].text) if before else not others
        for point in now:
            if point in before:
                continue
            old = next((one for one in before if one[:1] + one[2:3] == point[:1] + point[2:3]), None)
            row = _row_for(rows, point, now)
            if row is None and old:
                continue  # removed or respelled by hand
            if row is None:
                row = {"id": None, "entity_id": entry.entity, **point._asdict(), "is_preferred": False}
                rows.append(row)
            else:
                _describe(row, point, old, others)
            if point.is_preferred and not (old and old.is_preferred):
                self._prefer(row, entry, others, is_heading=point is now[0])
                if leads and point is now[0] and row["is_preferred"]:
                    _put_first(rows, row)
        self._withdraw(entry, before, others)

    def _withdraw(self, entry: AuthorityEntry, before: list[AccessPoint], others: list[Authority]) -> None:
        """A former heading stays as a variant. Other dropped names go, unless they were edited."""
        rows = self.rows[entry.entity]
        kept = {point.text for authority in (entry.authority, *others) for point in authority.names}
        for point in before:
            if point.text not in kept and (row := _row_for(rows, point, before)):
                if point is before[0] and not row["is_preferred"]:
                    row["status"] = Name.Status.VARIANT.value
                elif point is not before[0] and all(
                    row[name] == value for name, value in point._asdict().items()
                ):
                    self._drop(rows, row)

    def _drop(self, rows: list[Row], row: Row) -> None:
        if any(other["is_preferred"] and other is not row for other in rows):
            rows.remove(row)
            self._dropped += [row["id"]] if row["id"] else []

    def _prefer(self, row: Row, entry: AuthorityEntry, others: list[Authority], is_heading: bool) -> None:
        authority, previous = entry.authority, entry.previous
        variants = {point.text for point in authority.names if not point.is_preferred}
        former = {previous.heading.text} if previous else set()
        rivals = [
            other
            for other in self.rows[entry.entity]
            if other["is_preferred"]
            and other is not row
            and (
                other["language_id"] == row["language_id"]
                or (is_heading and other["language_id"] == UNDETERMINED)
                or (is_heading and row["language_id"] == UNDETERMINED and other["text"] in variants | former)
            )
        ]
        protected = {other.heading.text for other in others}
        if previous:  # whatever the record did not put there was chosen by hand
            protected |= {other["text"] for other in rivals} - {
                p.text for p in previous.names if p.is_preferred
            }
        if any(other["text"] in protected for other in rivals):
            return
        for other in rivals:
            other.update(is_preferred=False, status=Name.Status.VARIANT.value)
            if authority.heading.kind == Kind.AGENT and other["text"] not in variants:
                other["type_id"] = "name.variant_name"
        row["is_preferred"] = True

    def write(self, writer: BulkWriter) -> None:
        changed, moved = [], []
        for rows in self.rows.values():
            for row in rows:
                if (slot := row.pop("slot", row["id"])) != row["id"] and row["id"]:
                    moved.append((row["id"], row))
                row.update(id=slot, key=match_key(row["text"]))
                if slot is None:
                    writer.add(Name, **{name: value for name, value in row.items() if name != "id"})
                elif row != self._stored[slot]:
                    changed.append(Name(**row))
        among(Name.objects.all(), "pk", self._dropped).delete()
        # First, so that no language has two preferred names even for a moment.
        among(Name.objects.all(), "pk", (name.pk for name in changed)).update(is_preferred=False)
        Name.objects.bulk_create(
            changed, update_conflicts=True, unique_fields=["id"], update_fields=COLUMNS[1:]
        )
        writer.flush()
        _follow(dict(moved))


def _row_for(rows: list[Row], point: AccessPoint, points: list[AccessPoint]) -> Row | None:
    alike = [row for row in rows if row["text"] == point.text]
    taken = {other.language_id for other in points if other.text == point.text}
    exact = (row for row in alike if row["language_id"] == point.language_id)
    loose = (
        row
        for row in alike
        if UNDETERMINED in (row["language_id"], point.language_id) and row["language_id"] not in taken
    )
    return next(exact, None) or next(loose, None)


def _describe(row: Row, point: AccessPoint, old: AccessPoint | None, others: list[Authority]) -> None:
    if any(other.heading.text == row["text"] for other in others):
        return
    for name, value in point._asdict().items():
        is_edited = old is not None and row[name] != getattr(old, name)
        if name not in {"is_preferred", "language_id"} and not is_edited and (value or old):
            row[name] = value
    may_change = old is None and (point.is_preferred or not row["is_preferred"])
    if may_change and row["language_id"] == UNDETERMINED != point.language_id:
        row.update(language_id=point.language_id, is_preferred=False)


def _put_first(rows: list[Row], row: Row) -> None:
    """Swap places with the oldest preferred name. `slot` is the id under which a row will be stored."""
    at = next(index for index, one in enumerate(rows) if one is row)
    first = next(index for index, one in enumerate(rows) if one["is_preferred"])
    other = rows[first]
    row["slot"], other["slot"] = other.get("slot", other["id"]), row.get("slot", row["id"])
    rows[first], rows[at] = row, other


def _follow(moved: dict[int, Row]) -> None:
    """Relations between names stay with the names that changed places."""
    for link in NameRelation.objects.filter(Q(subject__in=moved) | Q(object__in=moved)):
        for end in ("subject_id", "object_id"):
            if row := moved.get(getattr(link, end)):
                names = Name.objects.filter(
                    entity=row["entity_id"], text=row["text"], language=row["language_id"]
                )
                setattr(link, end, row["id"] or names.latest("id").pk)
        link.save()
