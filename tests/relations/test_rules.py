import time
from functools import partial

import pytest
from django.db import connection
from django.utils import translation

from agents.models import Agent
from concepts.models import Concept, Facet
from entities.writing.merging import merge
from relations.models import ClassPair, Relation, RelationType
from relations.reasoning import guard
from relations.reasoning.graph import Edge
from tests.admin_pages import errors, save, submit
from tests.exchange.marc import Library, record
from tests.races import race, refusals
from tests.relations.builders import concepts, down_to_a_copy, expression, refusal, relate, works

pytestmark = pytest.mark.django_db


def test_domain_and_range_hold_for_subclasses():
    author = Agent.objects.create(label="Dante", entity_class_id="family")
    (work,) = works(["Commedia"])
    relate(author, "author_of", work)
    refused = refusal(relate, author, "author_of", down_to_a_copy(work)[1])
    assert refused.code == "wrong_classes"
    assert "from “Dante” (Family) to “edition” (Manifestation)" in str(refused)


@pytest.mark.parametrize(
    ("code", "reason"),
    [("agent_role", "grouping_type"), ("realized_through", "held_by_schema"), ("no_such", "unknown_type")],
)
def test_types_that_cannot_be_stated(code, reason):
    one, other = works("AB")
    assert refusal(relate, one, code, other).code == reason


def test_an_edition_s_own_expression_is_not_stated_twice():
    text, edition, _copy = down_to_a_copy(*works("A"))
    assert refusal(relate, text, "embodied_in", edition).code == "held_by_schema"


def test_no_self_relation_and_no_duplicate():
    one, other = concepts("AB")
    assert refusal(relate, one, "associated_with", one).code == "self_relation"
    stored = relate(one, "associated_with", other)
    assert refusal(relate, one, "associated_with", other).code == "duplicate"
    assert refusal(relate, other, "associated_with", one).code == "duplicate"
    stored.subject_id, stored.object_id = other.pk, one.pk
    stored.save()
    assert Relation.objects.get().subject_id == other.pk


def test_a_kind_stays_within_its_facet_and_a_concept_without_one_passes():
    (tool,), (process,), (new,) = (
        concepts("T", facet_id="tool"),
        concepts("P", facet_id="processes"),
        concepts("N"),
    )
    assert refusal(relate, tool, "has_kind", process).code == "different_facets"
    relate(tool, "has_kind", new)
    new.facet_id = "processes"
    assert "T – " in str(refusal(new.save))
    assert Concept.objects.get(label="N").facet_id is None


def test_a_tool_belongs_to_a_process():
    (tool,), (process,) = concepts("T", facet_id="tool"), concepts("P", facet_id="processes")
    assert refusal(relate, tool, "has_tool", process).code == "wrong_category"
    relate(process, "has_tool", tool)
    facet = Facet.objects.get(code="processes")
    facet.parent = Facet.objects.get(code="property")
    assert refusal(facet.save).code == "breaks_relations"


def test_a_translation_stays_within_its_work_and_an_adaptation_leaves_it():
    novel, film = works(["novel", "film"])
    original, translated, cut = expression(novel), expression(novel), expression(film)
    assert refusal(relate, original, "has_translation", cut).code == "different_works"
    assert refusal(relate, original, "has_adaptation", translated).code == "same_work"
    relate(original, "has_translation", translated)
    relate(translated, "has_adaptation", film)
    assert refusal(merge, film, novel).code == "breaks_relations"
    translated.work = film
    assert refusal(translated.save).code == "breaks_relations"


def test_a_cycle_across_subtypes_is_refused_with_its_path_in_czech():
    a, b, c = concepts("ABC")
    relate(a, "has_kind", b)
    relate(b, "has_part", c)
    with translation.override("cs"):
        assert str(refusal(relate, c, "has_narrower", a)) == "Tím by vznikl cyklus: C → A → B → C."


def test_a_diamond_is_no_cycle_and_mappings_may_form_one():
    a, b, c, d = concepts("ABCD")
    for upper, lower in [(a, b), (a, c), (b, d), (c, d)]:
        relate(upper, "has_kind", lower)
    one, other = (expression(work) for work in works("XY"))
    relate(one, "mapped_to", other)
    relate(other, "mapped_to", one)
    assert Relation.objects.count() == 6


def test_a_merge_cannot_close_a_cycle():
    a, b, c = concepts("ABC")
    relate(a, "has_kind", b)
    relate(b, "has_kind", c)
    assert "cycle" in str(refusal(merge, c, a))
    assert Concept.objects.count() == 3


def test_a_class_cannot_change_under_a_relation():
    person, pseudonym = (Agent.objects.create(label=label) for label in "AB")
    relate(person, "has_pseudonym", pseudonym)
    person.entity_class_id = "corporate_body"
    assert refusal(person.save).code == "breaks_relations"


def test_a_batch_is_checked_against_itself():
    a, b = (concept.pk for concept in concepts("AB"))
    answers = guard.relate_many([Edge(a, "has_kind", b), Edge(a, "has_kind", b), Edge(b, "has_part", a)])
    assert [answer and answer.code for answer in answers] == [None, "duplicate", "cycle"]
    assert Relation.objects.count() == 1


@pytest.mark.parametrize("flag", ["is_transitive", "is_symmetric", "is_grouping"])
def test_editing_a_type_so_that_relations_would_break_lists_them(flag):
    one, other = works(["Ilias", "Aeneis"])
    relate(one, "references", other)
    relate(other, "references", one)
    kind = RelationType.objects.get(code="references")
    setattr(kind, flag, True)
    assert "Aeneis – references – Ilias" in str(refusal(kind.save))
    assert not getattr(RelationType.objects.get(code="references"), flag)


def test_the_admin_checks_a_type_with_its_pairs_as_one_change(admin_client):
    one, other = works(["Ilias", "Aeneis"])
    relate(one, "references", other)
    narrower = {"pairs__0__DELETE": "on", "label_en": "typed by hand"}
    response = submit(
        admin_client, RelationType, "references", pairs=[{"domain": "item", "range": "item"}], **narrower
    )
    assert "Ilias – references – Aeneis" in errors(response)[1]
    assert 'value="typed by hand"' in response.text
    save(admin_client, RelationType, "references", pairs=[{"domain": "work", "range": "work"}], **narrower)
    assert ClassPair.objects.get(type="references").domain_id == "work"


def test_the_admin_says_why_it_refuses_a_relation(admin_client):
    a, b = concepts("AB")
    relate(a, "has_kind", b)
    response = submit(admin_client, Relation, subject=b.pk, type="has_kind", object=a.pk)
    assert errors(response) == ["This would close a cycle: B → A → B."]


def test_an_import_obeys_an_edited_type(tmp_path):
    ClassPair.objects.filter(type="translator_of").delete()
    ClassPair.objects.create(type_id="translator_of", domain_id="person", range_id="expression")
    report = Library(tmp_path).take(record("245 00 $aKniha", "710 2_ $aAgentura$4trl"))
    assert [problem["code"] for problem in report["problems"]] == ["relation_refused"]
    assert not Relation.objects.filter(type="translator_of").exists()


def close_a_cycle_from_both_sides(monkeypatch):
    check = guard.objections

    def slow_check(edges):
        answers = check(edges)
        time.sleep(0.3)
        return answers

    monkeypatch.setattr(guard, "objections", slow_check)
    a, b, c, d = concepts("ABCD")
    relate(a, "has_kind", b)
    relate(c, "has_kind", d)
    return refusals(race(partial(relate, b, "has_kind", c), partial(relate, d, "has_kind", a)))


@pytest.mark.django_db(transaction=True)
def test_two_requests_cannot_close_a_cycle_together(monkeypatch):
    assert close_a_cycle_from_both_sides(monkeypatch) == ["cycle"]


@pytest.mark.django_db(transaction=True)
@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite has only one writer")
def test_without_the_lock_they_would(monkeypatch):
    monkeypatch.setattr(guard, "lock", lambda name: None)
    assert close_a_cycle_from_both_sides(monkeypatch) == []
