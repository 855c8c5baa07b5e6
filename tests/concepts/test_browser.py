import pytest
from django.urls import reverse

from concepts.hierarchy import MOST_PATHS, Hierarchy
from concepts.models import Concept, Scheme, SchemeMembership
from tests.admin_pages import save, staff_client
from tests.cataloguer import as_cataloguer
from tests.relations.builders import concepts, relate, works


@pytest.fixture
def cataloguer(db, client):
    return as_cataloguer(client)


def browse(client, **query):
    return client.get(reverse("concept_browser"), query)


def labels(response):
    return [row.concept.label for row in response.context["rows"]]


def test_tops_children_and_every_path(cataloguer):
    scheme = Scheme.objects.create(code="own", label="Own")
    animals, pets, beasts, cat = concepts(["animals", "pets", "beasts", "kočka"], facet_id="entity")
    for one in (beasts, cat):
        SchemeMembership.objects.create(concept=one, scheme=scheme)
    for link in [(animals, "has_kind", beasts), (beasts, "has_kind", cat), (pets, "has_narrower", cat)]:
        relate(*link)
    relate(works("A")[0], "has_subject", cat)

    assert labels(browse(cataloguer, facet="entity")) == ["animals", "pets"]
    assert labels(browse(cataloguer, scheme="own")) == ["beasts"]
    [row] = browse(cataloguer, concept=pets.pk).context["rows"]
    assert (row.works, row.narrower, [one.label for one in row.broader]) == (1, 0, ["beasts", "pets"])
    [(_row, paths, is_cut)] = browse(cataloguer, q="KOCKA").context["traced"]
    assert ([[one.label for one in path] for path in paths], is_cut) == (
        [["animals", "beasts"], ["pets"]],
        False,
    )
    assert browse(cataloguer, concept="9" * 30).status_code == 404


def test_paths_that_double_at_each_level_are_cut(db):
    above = []
    for _level in range(8):
        pair = concepts("ab")
        for parent in above:
            for child in pair:
                relate(parent, "has_narrower", child)
        above = pair
    assert len(Hierarchy().paths(above)[above[0].pk]) == MOST_PATHS + 1


def test_a_narrower_concept_starts_from_its_parent(cataloguer):
    [parent] = concepts(["pets"], facet_id="entity")
    save(cataloguer, Concept, query=f"?broader={parent.pk}", label="dog")
    [row] = browse(cataloguer, concept=parent.pk).context["rows"]
    assert (row.concept.label, row.concept.facet_id) == ("dog", "entity")


def test_it_needs_the_permission(db, client, django_user_model):
    assert browse(staff_client(client, django_user_model, "view_work")).status_code == 403
