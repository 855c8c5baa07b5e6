"""Moves editions and expressions, and splits a record in two."""

from collections.abc import Collection, Sequence
from typing import Any

from django.db.models import Q
from django.utils.translation import gettext as _

from catalog.grouping.expressions import MAKERS, stored_signatures
from catalog.grouping.keys import work_key
from catalog.grouping.titles import title_key
from catalog.models import Expression, Item, Manifestation, Work, WorkKey
from catalog.services.merging import Outcome, close_expression, close_work, current, deciding, is_empty, pin
from catalog.services.stranding import minding_holds
from concepts.models import Concept, SchemeMembership
from core.db.checks import as_one_change
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.log import context
from entities.models import Entity, EntityLanguage, FormerHeading, Identifier, Kind, Name
from entities.writing.changes import refresh_label, touch
from entities.writing.merging import keep_apart
from relations.models import Relation
from relations.reasoning.guard import recheck, touching
from relations.subjects import GENRE

NOT_COPIED = {"id", "entity_id", "label", "sort_key", "batch_id", "created_at", "updated_at", "notation"}


def move(entity: Entity, target: Entity, *, merge_emptied: bool = True) -> Outcome:
    """An edition to an expression or a work, or an expression to a work."""
    with deciding("move") as outcome:
        return _move(entity, target, outcome, merge_emptied=merge_emptied)


def change_parent(entity: Entity, parent: Entity) -> None:
    """A move within an edit of the record. It can ask nobody, so it merges nothing and strands no hold."""
    outcome = Outcome(context.current().group)
    try:
        with as_one_change():
            lock(Lock.CATALOGUE)
            lock(Lock.CIRCULATION)
            minding_holds(
                entity, lambda: _move(entity, parent, outcome, merge_emptied=False), despite_holds=False
            )
    except Refused as refusal:
        if refusal.code != "strands_holds":
            raise
        advice = _("To do it all the same, use “Move”.")
        raise Refused("strands_holds", f"{refusal} {advice}") from None


def _move(entity: Entity, target: Entity, outcome: Outcome, *, merge_emptied: bool) -> Outcome:
    with as_one_change():
        moved, place = current(entity), current(target)
        if moved.kind == Kind.MANIFESTATION and place.kind in {Kind.EXPRESSION, Kind.WORK}:
            source = moved.expression
        elif moved.kind == Kind.EXPRESSION and place.kind == Kind.WORK:
            source = moved
        else:
            message = _("An edition moves to an expression or a work, and an expression to a work.")
            raise Refused("cannot_move", message)
        if place.pk in {source.pk, source.work_id}:
            raise Refused("already_there", _("It is there already. Choose another place."))
        old_work = source.work
        work = place if place.kind == Kind.WORK else place.work
        editions = [moved] if moved.kind == Kind.MANIFESTATION else list(source.manifestations.all())
        if moved.kind == Kind.EXPRESSION:
            _move_expression(source, work)
        else:
            if place.kind == Kind.EXPRESSION:
                _place(editions, place)
            else:
                place = _take_to_work(source, editions, work)
            if merge_emptied and place.pk != source.pk and is_empty(source):
                if place.incoming.filter(type__in=MAKERS).exists():
                    source.incoming.filter(type__in=MAKERS).delete()  # they made another text
                close_expression(source, place, outcome, is_same=False)
        if old_work.pk != work.pk and Work.objects.filter(pk=old_work.pk).exists():
            _hand_over_keys(old_work, work, editions)
            keep_apart(old_work.pk, work.pk)
            if merge_emptied:
                close_work(old_work, work, outcome)
        outcome.result = moved
    return outcome


def _move_expression(expression: Expression, work: Work) -> None:
    pin(expression=expression.pk)
    expression.work = work
    expression.save()
    recheck(touching(as_manifestation__expression=expression.pk))


def _place(editions: Sequence[Manifestation], expression: Expression) -> None:
    for edition in editions:
        edition.expression, edition.is_placed_by_hand = expression, True
        edition.save()
    recheck(touching(pk__in=[edition.pk for edition in editions]))


def _take_to_work(source: Expression, editions: Sequence[Manifestation], work: Work) -> Expression:
    """Into the work's expression of the same language and makers, which is made if there is none."""
    signatures = dict(stored_signatures([source.work_id, work.pk]))
    wanted = signatures[source.pk]._replace(work=work.pk)
    if fitting := next((one for one, found in signatures.items() if found == wanted), None):
        expression = Expression.objects.get(pk=fitting)
    elif source.manifestations.count() == len(editions):
        _move_expression(source, work)
        return source
    else:
        expression = _copy_of(source, editions[0].label, work_id=work.pk)
    _place(editions, expression)
    return expression


def _copy_of(source: Any, label: str, **changes: Any) -> Any:
    """With its columns, languages, people and genres. Names, numbers and subjects are the source's own."""
    names = (field.attname for field in source._meta.concrete_fields if field.attname not in NOT_COPIED)
    new = type(source).objects.create(
        label=label, **{name: getattr(source, name) for name in names} | changes
    )
    for language in source.language_rows.values_list("language_id", flat=True):
        EntityLanguage.objects.create(entity=new, language_id=language)
    if source.kind not in {Kind.AGENT, Kind.CONCEPT}:
        for role in source.incoming.filter(subject__kind=Kind.AGENT).order_by("position", "pk"):
            role.pk, role.object_id = None, new.pk
            role.save()
        for genre in source.outgoing.filter(type=GENRE):
            genre.pk, genre.subject_id = None, new.pk
            genre.save()
    return new


def _hand_over_keys(old: Work, new: Work, editions: Sequence[Manifestation]) -> None:
    """A title that has left the work altogether leads new records to where it went."""

    def keys(owners: Any) -> set[str]:
        titles = Name.objects.filter(entity__in=owners, is_preferred=True).values_list("text", "nonfiling")
        return {work_key(old.type_id, title_key(*title)) for title in titles}

    staying = keys(Manifestation.objects.filter(expression__work=old.pk).values("pk")) | keys([old.pk])
    gone = keys([edition.pk for edition in editions]) - staying
    for key in WorkKey.objects.filter(work=old.pk).exclude(basis=WorkKey.Basis.STATED):
        if "|".join(key.title.split("|")[:2]) in gone:
            WorkKey.objects.filter(pk=key.pk).update(work=new.pk, is_derived=False)


def editions_of(entity: Entity) -> Any:
    return Manifestation.objects.filter(
        **{"expression__work" if entity.kind == Kind.WORK else "expression": entity.pk}
    )


def _chosen(rows: Any, ids: Collection[int]) -> list[Any]:
    found = list(rows.filter(pk__in=ids).order_by("pk"))
    if len(found) != len(set(ids)):
        raise Refused("gone", _("Some of what you chose is no longer here. Choose again."))
    return found


def _some_of(rows: Any, ids: Collection[int]) -> list[Any]:
    found = _chosen(rows, ids)
    if not 0 < len(found) < rows.count():
        raise Refused("nothing_to_split", _("Choose at least one, and leave at least one where it is."))
    return found


def split_editions(entity: Entity, ids: Collection[int], label: str = "", version: str = "") -> Outcome:
    """The chosen editions of a work or an expression become a new one."""
    with deciding("split") as outcome, as_one_change():
        source = current(entity)
        editions = _some_of(editions_of(source), ids)
        label = label or editions[0].label
        if source.kind == Kind.EXPRESSION:
            new = _copy_of(source, label, version=version or source.version)
            _place(editions, new)
        else:
            new = _copy_of(source, label, date_text="", attributes={})
            for expression in Expression.objects.filter(pk__in={one.expression_id for one in editions}):
                own = [one for one in editions if one.expression_id == expression.pk]
                if len(own) == expression.manifestations.count():
                    _move_expression(expression, new)
                else:
                    _place(own, _copy_of(expression, own[0].label, work_id=new.pk))
            _hand_over_keys(source, new, editions)
            # A title that the two share still leads new records to the older work.
            shared = list(new.keys.values_list("title", flat=True))
            source.keys.filter(title__in=shared, basis=WorkKey.Basis.OWN).update(basis=WorkKey.Basis.STATED)
        keep_apart(source.pk, new.pk)
        outcome.result = new
    return outcome


def split_copies(entity: Entity, ids: Collection[int], label: str = "") -> Outcome:
    with deciding("split") as outcome, as_one_change():
        source = current(entity)
        copies = _some_of(source.items.all(), ids)
        new = _copy_of(source, label or source.label, is_placed_by_hand=True)
        Item.objects.filter(pk__in=ids).update(manifestation=new.pk)
        touch([source.pk, new.pk, *(copy.pk for copy in copies)])
        keep_apart(source.pk, new.pk)
        outcome.result = new
    return outcome


def relations_of(entity: Entity) -> Any:
    return Relation.objects.filter(Q(subject=entity.pk) | Q(object=entity.pk))


def spare_names(entity: Entity) -> Any:
    """All but the one that it is listed under."""
    heading = Name.objects.filter(entity=entity.pk, is_preferred=True).values_list("pk", flat=True).first()
    return Name.objects.filter(entity=entity.pk).exclude(pk=heading or 0)


def split_heading(
    entity: Entity,
    label: str = "",
    dates: str = "",
    *,
    relations: Collection[int] = (),
    names: Collection[int] = (),
    identifiers: Collection[int] = (),
) -> Outcome:
    """The chosen relations, names and identifiers of an agent or a concept go to a new one."""
    with deciding("split") as outcome, as_one_change():
        source = current(entity)
        if not (relations or names or identifiers):
            raise Refused("nothing_to_split", _("Choose what belongs to the new record."))
        ties, spellings = _chosen(relations_of(source), relations), _chosen(spare_names(source), names)
        numbers = _chosen(source.identifiers.all(), identifiers)
        label = label or (spellings[0].text if spellings else source.label)
        new = _copy_of(source, label, date_text=dates, attributes={})
        if isinstance(source, Concept):
            for scheme in source.memberships.values_list("scheme_id", flat=True):
                SchemeMembership.objects.create(concept=new, scheme_id=scheme)
        Name.objects.filter(pk__in=names).update(entity=new.pk, is_preferred=False)
        if heading := next((name for name in spellings if name.text == label), None):
            new.names.exclude(pk__in=names).delete()
            Name.objects.filter(pk=heading.pk).update(is_preferred=True)
            refresh_label(new.pk)
        Identifier.objects.filter(pk__in=identifiers).update(entity=new.pk)
        # An authority record goes with its number, or its next version would bring the number back.
        values = {number.value.replace(" ", "") for number in numbers}
        for record, number in source.source_records.values_list("pk", "control_number"):
            if number.replace(" ", "") in values:
                source.source_records.filter(pk=record).update(entity=new.pk)
        former = FormerHeading.objects.filter(entity=source.pk)
        former.filter(Q(text=label, dates=dates) | Q(text__in=[name.text for name in spellings])).delete()
        for tie in ties:
            setattr(tie, "subject_id" if tie.subject_id == source.pk else "object_id", new.pk)
            tie.save()
        _share_keys(source.pk, new.pk, [tie.object_id for tie in ties])
        touch([source.pk, new.pk], renamed=True)
        keep_apart(source.pk, new.pk)
        outcome.result = new
    return outcome


def _share_keys(old: int, new: int, works: list[int]) -> None:
    """Records of these works may name the creator either way, and must find them both ways."""
    for key in WorkKey.objects.filter(creator=old, work__in=works):
        key.pk, key.creator_id = None, new
        key.save()
    pin(expression__work__in=works)
