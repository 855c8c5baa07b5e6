"""A work's document holds all that is below it, so that a search gives one hit for each work."""

from collections.abc import Collection, Iterable, Iterator

from stdnum import isbn

from catalog.models import Expression, Item, Manifestation
from entities.batches import grouped, rows_where
from entities.models import Identifier, Kind, Name, Note
from relations.models import Relation, RelationType
from relations.subjects import SUBJECT_TYPES
from search import documents
from search.documents import Document

SEARCHED_NOTES = ["note.summary", "note.contents", "note.general", "note.performers"]
LEVELS_UP = [(Item, "manifestation_id"), (Manifestation, "expression_id"), (Expression, "work_id")]


def work_documents(ids: Collection[int]) -> Iterable[Document]:
    owners = {one: Document(one, Kind.WORK) for one in ids}
    works = list(owners.values())
    for expression, work in rows_where(Expression.objects.all(), "work_id", ids, "pk", "work_id"):
        owners[expression] = owners[work]
    columns = (
        "pk",
        "expression_id",
        "subtitle",
        "responsibility",
        "publisher",
        "place",
        "series",
        "date_text",
    )
    editions = list(rows_where(Manifestation.objects.all(), "expression_id", owners, *columns))
    for edition, expression, subtitle, *text in editions:
        owners[edition] = owners[expression]
        owners[edition].subjects.append(subtitle)
        owners[edition].text += text
    copies = rows_where(
        Item.objects.all(),
        "manifestation_id",
        (row[0] for row in editions),
        "manifestation_id",
        "barcode",
        "shelf_mark",
    )
    for edition, *codes in copies:
        owners[edition].codes += filter(None, codes)
    _add_details(owners)
    _add_related_names(owners, ids)
    return works


def _add_details(owners: dict[int, Document]) -> None:
    for owner, text, skip in rows_where(
        Name.objects.order_by(), "entity_id", owners, "entity_id", "text", "nonfiling"
    ):
        owners[owner].titles += (text, text[skip:])
    notes = Note.objects.filter(type__in=SEARCHED_NOTES).order_by()
    for owner, text in rows_where(notes, "entity_id", owners, "entity_id", "text"):
        owners[owner].text.append(text)
    identifiers = rows_where(
        Identifier.objects.order_by(), "entity_id", owners, "entity_id", "scheme_id", "value"
    )
    for owner, scheme, value in identifiers:
        owners[owner].codes.append(value)
        if scheme == "identifier.isbn" and value.startswith("978") and isbn.is_valid(value):
            owners[owner].codes.append(isbn.to_isbn10(value))


def _add_related_names(owners: dict[int, Document], works: Collection[int]) -> None:
    roles = set(RelationType.objects.exclude(role_level="").values_list("code", flat=True))
    incoming = rows_where(Relation.objects.all(), "object_id", owners, "object_id", "type_id", "subject_id")
    outgoing = rows_where(Relation.objects.all(), "subject_id", works, "subject_id", "type_id", "object_id")
    credits_ = [(owner, agent) for owner, role, agent in incoming if role in roles]
    subjects = [(owner, subject) for owner, relation, subject in outgoing if relation in SUBJECT_TYPES]
    names = grouped(
        Name.objects.order_by(), "entity_id", (named for _owner, named in credits_ + subjects), "text"
    )
    for owner, agent in credits_:
        document = owners[owner]
        (document.creators if owner == document.id else document.subjects).extend(names[agent])
    for owner, subject in subjects:
        owners[owner].subjects += names[subject]


def levels_above(ids: Collection[int]) -> set[int]:
    found = set(ids)
    for model, parent in LEVELS_UP:
        found |= {row[0] for row in rows_where(model.objects.all(), "pk", found, parent)}
    return found


def mentioning(ids: Collection[int]) -> Iterator[int]:
    roles = Relation.objects.exclude(type__role_level="")
    yield from (row[0] for row in rows_where(roles, "subject_id", ids, "object_id"))
    subjects = Relation.objects.filter(type__in=SUBJECT_TYPES)
    yield from (row[0] for row in rows_where(subjects, "object_id", ids, "subject_id"))


documents.builders[Kind.WORK] = work_documents
documents.holders.append(levels_above)
documents.mentioners.append(mentioning)
