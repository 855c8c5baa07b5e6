"""Makes two entities one."""

from typing import Any

from django.db import transaction
from django.dispatch import Signal
from django.utils.translation import gettext as _

from core.db.locks import Lock, lock
from core.errors import Refused
from entities.models import (
    Entity,
    EntityDate,
    EntityLanguage,
    FormerHeading,
    Identifier,
    KeptApart,
    Kind,
    Link,
    Name,
    NameRelation,
    Note,
    Redirect,
)
from entities.writing.changes import touch

# Sent with `duplicate` and `survivor` before anything moves, for rows that need more than a new foreign key.
merging = Signal()
merged = Signal()  # with `survivor`

SAME_WHEN: dict[Any, tuple[str, ...]] = {
    Identifier: ("scheme_id", "value", "qualifier"),
    Note: ("type_id", "text"),
    EntityDate: ("type_id", "date_text"),
    Link: ("url",),
    EntityLanguage: ("language_id",),
}


@transaction.atomic
def merge(duplicate: Entity, survivor: Entity) -> None:
    """All that pointed to the duplicate points to the survivor, and its URI redirects."""
    lock(Lock.CATALOGUE)
    if duplicate.pk == survivor.pk or duplicate.kind != survivor.kind or duplicate.kind == Kind.ITEM:
        raise Refused(
            "cannot_merge", _("Only two different records of one kind can be merged, and copies never.")
        )
    if KeptApart.between(duplicate.pk, survivor.pk).exists():
        raise Refused("kept_apart", _("A cataloguer has decided that they are two."))
    duplicate, survivor = duplicate.specific, survivor.specific
    merging.send(type(duplicate), duplicate=duplicate, survivor=survivor)
    _drop_repeated_names(duplicate, survivor)
    for model, fields in SAME_WHEN.items():
        drop_repeated(model, "entity", fields, duplicate, survivor)
    for link in duplicate._meta.get_fields(include_hidden=True):
        if link.one_to_many:
            name = link.field.attname
            link.related_model._base_manager.filter(**{name: duplicate.pk}).update(**{name: survivor.pk})
    _fill_blanks(duplicate, survivor)
    Redirect.objects.create(old_id=duplicate.pk, target_id=survivor.pk)
    type(duplicate).objects.filter(pk=duplicate.pk).delete()  # the instance stays usable if a check refuses
    touch([survivor.pk], renamed=True)
    merged.send(type(survivor), survivor=survivor)


def keep_apart(one: int, other: int) -> None:
    if one != other and not KeptApart.between(one, other).exists():
        KeptApart.objects.create(one_id=one, other_id=other)


def remember_heading(entity: Entity) -> None:
    """Before a merge by hand, whose dates, class or numbers may contradict what records say."""
    numbers = Identifier.objects.filter(entity=entity.pk, is_valid=True)
    identifiers = list(numbers.values_list("scheme_id", "value", "qualifier"))
    for name in Name.objects.filter(entity=entity.pk, is_preferred=True):
        FormerHeading.objects.create(
            entity_id=entity.pk,
            text=name.text,
            key=name.key,
            class_code=entity.entity_class_id,
            dates=entity.date_text,
            identifiers=identifiers,
        )


def drop_repeated(
    model: Any, owner: str, fields: tuple[str, ...], duplicate: Entity, survivor: Entity
) -> None:
    """Delete the duplicate's rows that the survivor has too."""
    if rows := list(model.objects.filter(**{owner: duplicate.pk}).values_list("pk", *fields)):
        known = set(model.objects.filter(**{owner: survivor.pk}).values_list(*fields))
        model.objects.filter(pk__in=[row[0] for row in rows if row[1:] in known]).delete()


def _drop_repeated_names(duplicate: Entity, survivor: Entity) -> None:
    known = list(Name.objects.filter(entity=survivor.pk))
    preferred_in = {name.language_id for name in known if name.is_preferred}
    first_id = min((name.pk for name in known if name.is_preferred), default=0)
    for name in Name.objects.filter(entity=duplicate.pk):
        twin = next(
            (one for one in known if (one.text, one.language_id) == (name.text, name.language_id)), None
        )
        if twin:
            _replace_name(name, twin)
        elif name.is_preferred and name.language_id in preferred_in:
            Name.objects.filter(pk=name.pk).update(is_preferred=False)
        elif name.is_preferred and name.pk < first_id:
            # The oldest preferred name is the label, and that stays the survivor's.
            copy = Name.objects.get(pk=name.pk)
            copy.pk, copy.entity_id = None, survivor.pk
            _replace_name(name, Name.objects.bulk_create([copy])[0])


def _replace_name(name: Name, twin: Name) -> None:
    for link in NameRelation.objects.filter(subject=name) | NameRelation.objects.filter(object=name):
        subject, target = (twin.pk if end == name.pk else end for end in (link.subject_id, link.object_id))
        if subject != target:
            NameRelation.objects.get_or_create(subject_id=subject, type_id=link.type_id, object_id=target)
    name.delete()


def _fill_blanks(duplicate: Entity, survivor: Entity) -> None:
    filled = {
        field.attname: value
        for field in survivor._meta.concrete_fields
        if field.blank
        and field.editable
        and (value := getattr(duplicate, field.attname))
        and not getattr(survivor, field.attname)
    }
    if "date_text" in filled:
        filled |= {"first_year": duplicate.first_year, "last_year": duplicate.last_year}
    if duplicate.attributes:
        filled["attributes"] = duplicate.attributes | survivor.attributes
    if filled:
        type(survivor).objects.filter(pk=survivor.pk).update(**filled)
        survivor.__dict__.update(filled)
