import pytest

from agents.models import Agent
from entities.models import Identifier
from tests.catalog.shelves import book, facts, named, read, relate, texts

pytestmark = pytest.mark.django_db


def test_works_are_listed_by_role_and_each_once(client):
    agent = named(Agent, "Čapek, Josef")
    illustrated = book("Dášeňka")
    relate(agent, "illustrator_of", illustrated)
    relate(agent, "illustrator_of", book("Dášeňka", work=illustrated.expression.work))
    relate(agent, "translator_of", book("Pásmo").expression)
    relate(agent, "author_of", book("Stín kapradiny").expression.work)
    relate(book("Bratři").expression.work, "has_subject", agent)
    relate(named(Agent, "Čapek, Karel"), "sibling_of", agent)
    page = read(client, agent, "cs")
    assert texts(page, "//h1 | //h2 | //h3") == [
        "Josef Čapek",
        *("Autor", "Stín kapradiny"),
        *("Překladatel", "Pásmo"),
        *("Ilustrátor", "Dášeňka"),
        *("Jako téma", "Bratři"),
        "Souvislosti",
    ]
    assert facts(page) == {"Je sourozencem": ["Karel Čapek"]}


def test_the_name_of_a_body_is_not_turned_round(client):
    body = named(Agent, "Little, Brown", entity_class_id="corporate_body")
    assert texts(read(client, body), "//h1") == ["Little, Brown"]


def test_authority_numbers_link_to_a_known_resolver(client):
    agent = named(Agent, "Nobody")
    for scheme in ("viaf", "authority"):
        Identifier.objects.create(entity=agent, scheme_id=f"identifier.{scheme}", value="123")
    assert read(client, agent).xpath("//dd/a/@href") == ["https://viaf.org/viaf/123"]
