import json

import pytest

from agents.models import Agent
from entities.models import Identifier, Note
from tests.catalog.shelves import book, copy, named, read, relate

pytestmark = [pytest.mark.django_db, pytest.mark.once]


def data(page):
    [block] = page.xpath("//script[@type='application/ld+json']/text()")
    return json.loads(block)


def test_a_work_and_its_edition_describe_each_other(client):
    edition = book("Krakatit", publisher="Aventinum", date_text="[1924]")
    work, author = edition.expression.work, named(Agent, "Čapek, Karel")
    relate(author, "author_of", work)
    Identifier.objects.create(entity=edition, scheme_id="identifier.isbn", value="9780306406157")

    found = data(read(client, work))
    assert (found["@context"], found["@type"], found["name"]) == ("https://schema.org", "Book", "Krakatit")
    assert found["author"] == [{"@type": "Person", "@id": author.uri, "name": "Karel Čapek"}]
    assert [one["@id"] for one in found["workExample"]] == [edition.uri]
    assert "offers" not in found

    page = read(client, edition)
    found = data(page)
    assert (found["isbn"], found["datePublished"], found["inLanguage"]) == (
        "978-0-306-40615-7",
        "1924",
        ["cs"],
    )
    assert found["exampleOfWork"]["@id"] == work.uri
    assert page.xpath("//meta[@name='description']/@content") == [
        "Karel Čapek · Krakatit · Aventinum, [1924]"
    ]
    assert page.xpath("//meta[starts-with(@property, 'og:t')]/@content") == ["book", "Krakatit"]


def test_the_offer_follows_the_copies(client):
    edition = book("Krakatit")
    steps = [
        ({"state_id": "damaged"}, "OutOfStock"),
        ({"is_lendable": False}, "InStoreOnly"),
        ({}, "InStock"),
    ]
    for fields, availability in steps:
        copy(edition, **fields)
        for target in (edition, edition.expression.work):
            assert (
                data(read(client, target))["offers"]["availability"] == f"https://schema.org/{availability}"
            )


def test_stored_text_cannot_end_the_block(client):
    text = '</script><!-- "&amp;"'
    work = book(text).expression.work
    Note.objects.create(entity=work, type_id="note.summary", text=text)
    page = read(client, work)
    assert data(page)["name"] == data(page)["description"] == text
    assert page.xpath("//meta[@property='og:description']/@content") == [text]
