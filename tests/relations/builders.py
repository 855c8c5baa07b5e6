import pytest

from catalog.models import Expression, Item, Manifestation, Work
from catalog.services.branches import main_branch
from concepts.models import Concept
from core.errors import Refused
from relations.models import Relation


def relate(subject, code, target):
    return Relation.objects.create(subject_id=subject.pk, type_id=code, object_id=target.pk)


def refusal(action, *arguments):
    with pytest.raises(Refused) as caught:
        action(*arguments)
    return caught.value


def concepts(labels, **fields):
    return [Concept.objects.create(label=label, **fields) for label in labels]


def works(labels):
    return [Work.objects.create(label=label) for label in labels]


def expression(work, label="text"):
    return Expression.objects.create(work=work, label=label)


def down_to_a_copy(work):
    text = expression(work)
    edition = Manifestation.objects.create(expression=text, label="edition")
    return text, edition, Item.objects.create(manifestation=edition, branch=main_branch())
