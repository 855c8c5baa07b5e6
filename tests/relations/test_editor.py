import pytest
from django.urls import reverse
from lxml import html

from agents.models import Agent
from catalog.models import Work
from concepts.models import Concept
from entities.admin.base import admin_url
from entities.models import Entity
from relations.admin import choices
from relations.models import Relation
from relations.ontology import ontology
from relations.reasoning.ends import ends_of
from relations.reasoning.rules import objections
from tests.admin_pages import staff_client
from tests.cataloguer import as_cataloguer
from tests.relations.builders import concepts, down_to_a_copy, expression, relate, works


@pytest.fixture
def cataloguer(db, client):
    return as_cataloguer(client)


def adding(entity, phrase=""):
    return f"{reverse('relation_add', args=[entity.pk])}?phrase={phrase}"


def test_the_phrases_are_those_of_the_class_from_both_ends(cataloguer):
    [work] = works(["Babička"])
    keys = {one.key for one in cataloguer.get(adding(work)).context["phrases"]}
    assert {"-author_of", "has_subject", "references", "-references"} <= keys
    assert not {"author_of", "realized_through", "-agent_type"} & keys
    found = cataloguer.get(adding(work) + "&q=ma+nadrazenou", headers={"Accept-Language": "cs"})
    assert found.context["phrases"][0].key == "-has_narrower"
    assert "cannot have that relation" in cataloguer.post(adding(work, "author_of"), {"target": 1}).text


def constraints(book, phrase):
    """Phrases that share these take the same way through the query."""
    kind = phrase.type
    flags = (kind.is_symmetric, kind.needs_same_work, kind.needs_different_works, kind.needs_same_facet)
    special = kind.code if kind.code in {"author_of", "embodied_in", "has_kind"} else ""
    return phrase.is_forward, flags, kind.subject_category, kind.object_category, special


def test_the_query_for_targets_agrees_with_the_rules(db):
    work, other = works("AB")
    text, edition, _copy = down_to_a_copy(work)
    down_to_a_copy(other)
    expression(work)
    top, middle, bottom, _free = concepts("abcd", facet_id="entity")
    concepts("e", facet_id="process")
    concepts("f")
    relate(top, "has_kind", middle)
    relate(middle, "has_narrower", bottom)
    relate(Agent.objects.create(label="Author"), "author_of", work)
    book, ids = ontology(), list(Entity.objects.values_list("pk", flat=True))
    for near in ends_of([work.pk, text.pk, edition.pk, middle.pk]).values():
        unlike = {constraints(book, phrase): phrase for phrase in choices.phrases(book, near)}
        for phrase in unlike.values():
            answers = objections([phrase.edge(near.id, far) for far in ids])
            allowed = {far for far, refusal in zip(ids, answers, strict=True) if refusal is None}
            assert set(choices.targets(book, near, phrase).values_list("pk", flat=True)) == allowed, phrase


def test_an_inverse_phrase_adds_the_author_last_and_returns_to_the_record(cataloguer):
    [work] = works(["Zářivé hlubiny"])
    karel, josef = (Agent.objects.create(label=f"Čapek, {name}") for name in ("Karel", "Josef"))
    relate(karel, "author_of", work)
    offered = cataloguer.get(adding(work, "-author_of") + "&q=capek").context["targets"]
    assert [target.pk for target, _label in offered] == [josef.pk]
    assert cataloguer.post(adding(work, "-author_of"), {"target": josef.pk}).url == admin_url(
        Work, "change", work.pk
    )
    assert list(work.incoming.order_by("position").values_list("subject", "position")) == [
        (karel.pk, 0),
        (josef.pk, 1),
    ]


@pytest.mark.parametrize("target", ["", "x", "9" * 30])
def test_a_refusal_gives_its_reason(cataloguer, target):
    top, bottom = concepts("ab")
    relate(top, "has_narrower", bottom)
    assert "close a cycle" in cataloguer.post(adding(bottom, "has_narrower"), {"target": top.pk}).text
    assert "does not exist" in cataloguer.post(adding(bottom, "has_narrower"), {"target": target}).text
    assert Relation.objects.count() == 1


def test_a_relation_is_edited_and_removed_from_either_end(cataloguer):
    one, other = works("AB")
    relation = relate(one, "references", other)
    url = reverse("relation_edit", args=[other.pk, relation.pk])
    assert cataloguer.post(url, {"position": "-1"}).context["form"].errors.keys() == {"position"}
    answer = cataloguer.post(url, {"note": "<b>p. 3", "position": "2"}, headers={"X-Fragment": "1"}).json()
    assert "&lt;b&gt;p. 3" in answer["panel"]
    assert Relation.objects.values_list("note", "position").get() == ("<b>p. 3", 2)
    cataloguer.get(url + "?remove=1")
    assert Relation.objects.exists()
    cataloguer.post(url, {"remove": "1"})
    assert not Relation.objects.exists()
    assert "already been removed" in cataloguer.post(url, {"remove": "1"}, follow=True).text


def test_a_viewer_changes_nothing(db, client, django_user_model):
    one, other = works("AB")
    url = reverse("relation_edit", args=[one.pk, relate(one, "references", other).pk])
    staff_client(client, django_user_model, "view_work", "view_relation")
    posts = [(adding(other, "references"), {"target": one.pk}), (url, {"remove": 1}), (url, {"note": "x"})]
    assert [client.post(*post).status_code for post in posts] == [403] * 3


def test_a_long_phrase_is_cut_and_leads_to_its_list(cataloguer):
    [topic] = concepts(["Topic"])
    for work in works("ABCDEFGHIŽ"):
        relate(work, "has_subject", topic)
    panel = html.fromstring(cataloguer.get(admin_url(Concept, "change", topic.pk)).text).get_element_by_id(
        "relation-panel"
    )
    assert panel.xpath(".//li/span/a/text()") == list("ABCDEFGH")
    [link] = panel.xpath(".//a[. = 'Show all (10)']/@href")
    assert len(cataloguer.get(link).context["sentences"]) == 10
    assert [one.other.label for one in cataloguer.get(link + "&q=z").context["sentences"]] == ["Ž"]
