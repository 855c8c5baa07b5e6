from itertools import product

import pytest
from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from agents.models import Agent
from core.errors import Refused
from relations.reasoning.graph import Edge
from relations.reasoning.guard import relate_many
from relations.reasoning.inference import statements_about
from tests.relations.builders import concepts, down_to_a_copy, expression, relate, works

pytestmark = pytest.mark.django_db


def about(entity):
    return {statement[:3]: statement for statement in statements_about(entity)}


def test_a_relation_is_read_from_both_ends():
    novel, film = works(["novel", "film"])
    translation = expression(novel)
    stored = relate(translation, "has_adaptation", film)
    assert not about(translation)["has_adaptation", True, film.pk].is_inferred
    inverse = about(film)["has_adaptation", False, translation.pk]
    assert (inverse.basis, [edge.id for edge in inverse.premises]) == ("inverse", [stored.pk])


def test_symmetry():
    day, night = concepts(["day", "night"])
    relate(day, "has_antonym", night)
    assert about(night)["has_antonym", True, day.pk].basis == "symmetry"


def test_a_supplement_is_also_a_part_but_never_of_a_grouping_type():
    book, index = works("AB")
    relate(book, "has_index", index)
    assert {key[0]: one.basis for key, one in about(book).items()} == {
        "has_index": "stated",
        "has_supplement": "parent",
        "has_part": "parent",
        "has_narrower": "parent",
    }


def test_a_subtype_does_not_inherit_transitivity():
    a, b, c = concepts("ABC")
    relate(a, "has_instance", b)
    relate(b, "has_instance", c)
    assert ("has_instance", True, c.pk) not in about(a)
    path = about(c)["has_kind", False, a.pk].premises
    assert [(edge.subject, edge.object) for edge in path] == [(a.pk, b.pk), (b.pk, c.pk)]


def test_a_copy_has_the_creators_and_subjects_of_its_works():
    collection, story = works(["collection", "story"])
    text, edition, copy = down_to_a_copy(collection)
    author, (topic,) = Agent.objects.create(label="Author"), concepts(["topic"])
    relate(author, "author_of", collection)
    relate(story, "has_subject", topic)
    relate(expression(story), "embodied_in", edition)
    inherited = about(copy)["author_of", False, author.pk]
    assert inherited.basis == "inherited"
    assert [edge.type for edge in inherited.premises] == [
        "author_of",
        "realized_through",
        "embodied_in",
        "exemplified_by",
    ]
    assert ("has_subject", True, topic.pk) in about(copy)
    assert ("has_subject", True, topic.pk) not in about(text)


def test_pages_mark_what_is_inferred_and_show_what_it_follows_from(client):
    first, second, third = works(["First <b>", "Second", "Third"])
    relate(first, "has_sequel", second)
    relate(second, "has_sequel", third)
    english = {"Accept-Language": "en"}
    assert "indirectly" in client.get(first.get_absolute_url(), headers=english).text
    page = client.get(f"/id/{third.pk}/statements", headers=english).text
    assert "inferred: the relation is transitive" in page
    assert f'First &lt;b&gt;</a> has sequel <a href="/id/{second.pk}">Second' in page


NODES = range(6)
few = settings(max_examples=40, suppress_health_check=[HealthCheck.too_slow])


def proposals(*types):
    return st.lists(
        st.tuples(st.sampled_from(NODES), st.sampled_from(types), st.sampled_from(NODES)), max_size=14
    )


def reachable(pairs):
    """Warshall's algorithm, as the plain graph to compare with."""
    closed = set(pairs)
    for middle, start, end in product(NODES, repeat=3):
        if (start, middle) in closed and (middle, end) in closed:
            closed.add((start, end))
    return closed


def one_by_one(nodes, wanted):
    for subject, code, target in wanted:
        try:
            yield relate(nodes[subject], code, nodes[target]) and None
        except Refused as refusal:
            yield refusal


def at_once(nodes, wanted):
    return relate_many([Edge(nodes[subject].pk, code, nodes[target].pk) for subject, code, target in wanted])


@pytest.mark.parametrize("store", [one_by_one, at_once])
def test_cycles_and_closure_agree_with_a_plain_graph(store):
    nodes = concepts(map(str, NODES))

    @few
    @given(proposals("has_kind", "has_instance", "has_part"))
    @transaction.atomic
    def holds(wanted):
        accepted = set()
        for (subject, code, target), refusal in zip(wanted, store(nodes, wanted), strict=True):
            closes_cycle = subject == target or (target, subject) in reachable(
                (s, o) for s, _type, o in accepted
            )
            assert bool(refusal) == (closes_cycle or (subject, code, target) in accepted)
            if not refusal:
                accepted.add((subject, code, target))
        kinds = reachable((s, o) for s, code, o in accepted if code != "has_part")
        for node in NODES:
            expected = {(True, nodes[o].pk) for s, o in kinds if s == node}
            expected |= {(False, nodes[s].pk) for s, o in kinds if o == node}
            assert {key[1:] for key in about(nodes[node]) if key[0] == "has_kind"} == expected
        transaction.set_rollback(True)

    holds()


def test_a_symmetric_closure_agrees_with_a_plain_graph():
    nodes = concepts(map(str, NODES))

    @few
    @given(proposals("exact_match"))
    @transaction.atomic
    def holds(wanted):
        at_once(nodes, wanted)
        same = reachable(pair for s, _code, o in wanted for pair in [(s, o), (o, s)])
        expected = {(True, nodes[o].pk) for s, o in same if s == 0 != o}
        assert {key[1:] for key in about(nodes[0]) if key[0] == "exact_match"} == expected
        transaction.set_rollback(True)

    holds()
