"""Adding and editing works, expressions and editions."""

from collections.abc import Sequence

from django.db import transaction

from catalog.grouping.expressions import signature, stored_signatures
from catalog.importing.genres import file_unclassified
from catalog.models import Expression, Manifestation, Work
from catalog.services.moving import change_parent
from core.db.locks import Lock, lock
from entities.writing.bulk import BulkWriter
from entities.writing.editing import set_languages
from relations.models import Relation
from relations.statements.editing import AUTHORS, GENRES


@transaction.atomic
def add_work(work: Work, *, languages: Sequence[str], authors: Sequence[int], genres: Sequence[int]) -> Work:
    work.save()
    set_languages(work, languages)
    AUTHORS.replace(work.pk, authors)
    set_genres(work, genres)
    return work


@transaction.atomic
def set_genres(work: Work, genres: Sequence[int]) -> None:
    """A work with none is filed as unclassified."""
    lock(Lock.CATALOGUE)
    GENRES.replace(work.pk, genres)
    writer = BulkWriter()
    file_unclassified(writer, [work.pk])
    writer.flush()


@transaction.atomic
def add_expression(
    new: Expression, *, languages: Sequence[str], roles: Sequence[tuple[str, int]]
) -> Expression:
    """As in an import, the same language by the same people is the same translation: that one is returned."""
    lock(Lock.CATALOGUE)
    wanted = signature(new.work_id, new.type_id, languages, roles)._replace(version=new.version)
    if same := next((pk for pk, found in stored_signatures([new.work_id]) if found == wanted), None):
        new = Expression.objects.get(pk=same)
    else:
        new.save()
        set_languages(new, languages)
    for position, (role, agent) in enumerate(roles):
        Relation.objects.get_or_create(
            subject_id=agent, type_id=role, object_id=new.pk, defaults={"position": position}
        )
    return new


@transaction.atomic
def save_expression(expression: Expression) -> None:
    """A new one, or changes. Another work is a move."""
    lock(Lock.CATALOGUE)
    if moved := Expression.objects.filter(pk=expression.pk).exclude(work=expression.work_id).first():
        change_parent(moved, expression.work)
    expression.save()


@transaction.atomic
def save_edition(edition: Manifestation) -> None:
    """A new one, or changes. Another expression is a move, and no import moves what a person has placed."""
    lock(Lock.CATALOGUE)
    if moved := Manifestation.objects.filter(pk=edition.pk).exclude(expression=edition.expression_id).first():
        change_parent(moved, edition.expression)
    edition.is_placed_by_hand |= bool(moved) or edition.pk is None
    edition.save()
