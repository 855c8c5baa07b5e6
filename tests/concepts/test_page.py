import pytest

from concepts.models import Concept
from entities.models import Note
from tests.catalog.shelves import book, facts, named, queries, read, relate, texts

pytestmark = pytest.mark.django_db


def test_a_concept_shows_its_definition_and_neighbours(client):
    dogs = named(Concept, "dogs")
    Note.objects.create(entity=dogs, type_id="note.definition", text="They bark.")
    relate(named(Concept, "animals"), "has_narrower", dogs)
    relate(dogs, "has_narrower", named(Concept, "terriers"))
    page = read(client, dogs)
    assert texts(page, "//h1 | //p[@class='prose']") == ["Dogs", "They bark."]
    assert facts(page) == {"Broader terms": ["animals"], "Narrower terms": ["terriers"]}


def test_its_works_are_paged_at_a_constant_cost(client):
    dogs = named(Concept, "dogs")
    relate(book("Dog 1").expression.work, "has_subject", dogs)
    few = queries(client, dogs)
    for number in range(2, 27):
        relate(book(f"Dog {number}").expression.work, "has_subject", dogs)
    assert queries(client, dogs) == few
    assert texts(read(client, f"/id/{dogs.pk}?page=2"), "//h3") == ["Dog 25", "Dog 26"]
