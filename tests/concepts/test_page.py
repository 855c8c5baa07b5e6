import pytest

from agents.models import Agent
from catalog.pages import bibliography
from concepts.models import Concept
from entities.models import Note
from tests.catalog.shelves import book, facts, named, queries, read, relate, texts

pytestmark = [pytest.mark.django_db, pytest.mark.once]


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


def about(concept, title, relation="has_subject"):
    work = book(title).expression.work
    relate(work, relation, concept)
    return work


def test_every_path_to_the_top_and_the_terms_beside_it_are_shown(client):
    labels = ["nature", "animals", "home", "pets", "dogs", "cats"]
    nature, animals, home, pets, dogs, cats = (named(Concept, label) for label in labels)
    for upper, lower in [(nature, animals), (animals, pets), (home, pets), (pets, dogs), (pets, cats)]:
        relate(upper, "has_narrower", lower)
    page = read(client, dogs)
    paths = [texts(path, "li") for path in page.xpath("//ul[@class='paths']//ol")]
    assert paths == [["nature", "animals", "pets"], ["home", "pets"]]
    assert texts(page, "//*[@id='siblings']//li") == ["cats"]


def test_works_of_narrower_concepts_are_included_once_unless_the_reader_declines(client, monkeypatch):
    animals, dogs, terriers = (named(Concept, label) for label in ["animals", "dogs", "terriers"])
    relate(animals, "has_narrower", dogs)
    relate(dogs, "has_kind", terriers)
    about(animals, "Zoo")
    relate(about(dogs, "Chov psů"), "has_subject", terriers)
    about(terriers, "Dášeňka")
    page = read(client, animals)
    assert texts(page, "//h3") == ["Dášeňka", "Chov psů", "Zoo"]
    assert page.xpath(f"//a[@href='/search/?subject={animals.pk}']")
    assert texts(read(client, f"/id/{animals.pk}?narrower=no"), "//h3") == ["Zoo"]

    monkeypatch.setattr(bibliography, "MOST_ABOUT", 2)
    assert "only a part" in read(client, animals).text_content()


def test_a_genre_leads_to_the_search_by_genre(client):
    novels = named(Concept, "novels", entity_class_id="genre")
    about(novels, "Krakatit", "has_genre")
    assert read(client, novels).xpath(f"//a[@href='/search/?genre={novels.pk}']")


def test_an_event_says_where_and_who_and_a_place_what_happened_in_it(client):
    bohemia, prague = (named(Concept, label, entity_class_id="place") for label in ["Bohemia", "Prague"])
    relate(bohemia, "has_narrower", prague)
    premiere = named(Concept, "premiere", entity_class_id="performance", date_text="1787")
    war = named(Concept, "war", entity_class_id="event", date_text="1618-1648")
    relate(war, "has_part", named(Concept, "battle", entity_class_id="event", date_text="1620"))
    relate(premiere, "took_place_at", prague)
    relate(war, "took_place_at", bohemia)
    relate(premiere, "carried_out_by", named(Agent, "Mozart, Wolfgang Amadeus"))
    assert facts(read(client, premiere)) == {
        "Where": ["Prague"],
        "Who took part": ["Wolfgang Amadeus Mozart"],
    }
    line = "//*[@id='timeline']/h2 | //*[@id='timeline']//li"
    assert texts(read(client, bohemia), line) == [
        "What happened here",
        "1618 War (1618-1648)",
        "1787 Premiere",
    ]
    assert texts(read(client, war), line) == ["The course of events", "1620 Battle"]


def test_an_object_says_what_it_bears(client):
    stone = named(Concept, "Rosetta Stone", entity_class_id="man_made_thing")
    relate(stone, "carries", book("Memphis decree").expression)
    about(stone, "Cracking the code")
    page = read(client, stone)
    assert facts(page) == {"What it bears": ["Memphis decree"]}
    assert texts(page, "//*[@id='works']//h2") == ["Titles about this object"]
