"""A relation is part of both its ends."""

from typing import Any

from django.db.models import Exists, OuterRef, Q

from entities.models import Entity
from entities.writing.changes import touch
from entities.writing.merging import drop_repeated
from relations.models import Relation


def touch_former_ends(instance: Relation, **kwargs: Any) -> None:
    if instance.pk and (
        ends := Relation.objects.filter(pk=instance.pk).values_list("subject", "object").first()
    ):
        touch(ends)


def touch_ends(instance: Relation, **kwargs: Any) -> None:
    touch([instance.subject_id, instance.object_id])


def drop_repeated_relations(duplicate: Entity, survivor: Entity, **kwargs: Any) -> None:
    between = Q(subject=duplicate.pk, object=survivor.pk) | Q(subject=survivor.pk, object=duplicate.pk)
    Relation.objects.filter(between).delete()
    symmetric = Relation.objects.filter(type__is_symmetric=True)
    for near, far in (("subject", "object"), ("object", "subject")):
        reverse = symmetric.filter(type=OuterRef("type"), **{far: survivor.pk, near: OuterRef(far)})
        symmetric.filter(Exists(reverse), **{near: duplicate.pk}).delete()
    drop_repeated(Relation, "subject", ("type_id", "object_id"), duplicate, survivor)
    drop_repeated(Relation, "object", ("type_id", "subject_id"), duplicate, survivor)
