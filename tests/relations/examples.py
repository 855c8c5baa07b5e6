"""Stores an example through the ordinary models, and reads it back from both ends."""

from agents.models import Agent
from catalog.models import Branch, Expression, Item, Manifestation, Work
from concepts.models import Concept
from entities.models import EntityClass
from relations.models import Relation, RelationType
from relations.reasoning.inference import Basis, statements_about


def make(entity_class, label, *, above=None, **fields):
    """With the levels above it, unless the next one is given."""
    fields |= {"entity_class_id": entity_class, "label": label}
    match EntityClass.objects.get(code=entity_class).kind:
        case "work":
            return Work.objects.create(**fields)
        case "expression":
            return Expression.objects.create(work=above or make("work", label), **fields)
        case "manifestation":
            return Manifestation.objects.create(expression=above or make("expression", label), **fields)
        case "item":
            branch, _created = Branch.objects.get_or_create(code=Branch.MAIN)
            edition = above or make("manifestation", label)
            return Item.objects.create(manifestation=edition, branch=branch, **fields)
        case "agent":
            return Agent.objects.create(**fields)
    return Concept.objects.create(**fields)


def state(one, code, other, **fields):
    """The code may be a type's own or its code from the other end."""
    if inverted := RelationType.objects.filter(inverse_code=code).first():
        one, code, other = other, inverted.code, one
    Relation.objects.create(subject=one, type_id=code, object=other, **fields)
    assert_read_from_both_ends(one, code, other)


def assert_read_from_both_ends(subject, code, target):
    symmetric = RelationType.objects.get(code=code).is_symmetric
    assert (code, True, target.pk, Basis.STATED) in read(subject)
    assert (code, symmetric, subject.pk, Basis.SYMMETRY if symmetric else Basis.INVERSE) in read(target)


def read(entity):
    return {statement[:4] for statement in statements_about(entity)}
