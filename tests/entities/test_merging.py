import pytest

from agents.models import Agent
from catalog.models import Work
from core.errors import Refused
from entities.models import Name, Redirect
from entities.writing.merging import merge
from relations.models import Relation

pytestmark = pytest.mark.django_db


def test_the_survivor_gets_all_and_keeps_its_name():
    duplicate = Agent.objects.create(label="Capek, K.", date_text="1890-1938")
    survivor = Agent.objects.create(label="Čapek, Karel")
    shared, other = Work.objects.create(label="Krakatit"), Work.objects.create(label="Matka")
    for agent, work in [(duplicate, shared), (duplicate, other), (survivor, shared)]:
        Relation.objects.create(subject=agent, type_id="author_of", object=work)
    old_id = duplicate.pk
    merge(duplicate, survivor)
    survivor = Agent.objects.get()
    assert (survivor.label, survivor.first_year) == ("Čapek, Karel", 1890)
    assert dict(survivor.names.values_list("text", "is_preferred")) == {
        "Capek, K.": False,
        "Čapek, Karel": True,
    }
    assert sorted(row.object.label for row in survivor.outgoing.all()) == ["Krakatit", "Matka"]
    assert Redirect.objects.get(old_id=old_id).target_id == survivor.pk


def test_different_kinds_do_not_merge():
    with pytest.raises(Refused):
        merge(Agent.objects.create(label="A"), Work.objects.create(label="A"))


def test_the_label_follows_the_preferred_name():
    agent = Agent.objects.create(label="Old")
    Name.objects.create(entity=agent, text="New", type_id="name.personal_name", is_preferred=True)
    assert Agent.objects.get().label == "New"
    assert list(agent.names.filter(is_preferred=True).values_list("text", flat=True)) == ["New"]
