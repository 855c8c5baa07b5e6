import pytest
import time_machine

from agents.models import Agent
from entities.models import Identifier, Link, Note
from entities.writing.merging import merge
from tests.catalog.shelves import book, named, read, relate, texts

pytestmark = [pytest.mark.django_db, pytest.mark.once]


def made(title, kind="book", roles=(), number=None, **fields):
    edition = book(title, **{"place": "Praha", "publisher": "Odeon", "date_text": "1986"} | fields)
    edition.type_id = f"manifestation_type.{kind}"
    edition.save()
    levels = {"translator_of": edition.expression, "narrator_of": edition.expression, "editor_of": edition}
    for role, name in roles:
        agent = named(Agent, name, entity_class_id="person" if "," in name else "corporate_body")
        relate(agent, role, levels.get(role, edition.expression.work))
    if number:
        Identifier.objects.create(entity=edition, scheme_id=f"identifier.{number[0]}", value=number[1])
    return edition


def reference(client, edition, language="cs"):
    [text] = texts(read(client, edition, language), "//p[@class='reference']")
    return text


@pytest.fixture
def novel():
    roles = [("author_of", "Ilf, Ilja"), ("author_of", "Petrov, Jevgenij"), ("translator_of", "Nová, Eva")]
    number = ("isbn", "9780306406157")
    return made(
        "Dvanáct křesel", "book", roles, number, subtitle="román", edition="2. vyd.", series="Klub, sv. 5"
    )


def test_a_book_is_cited_in_the_readers_language(client, novel):
    assert reference(client, novel) == (
        "ILF, Ilja a PETROV, Jevgenij. Dvanáct křesel: román. 2. vyd. Překlad Eva NOVÁ. Klub, sv. 5. "
        "Praha: Odeon, 1986. ISBN 978-0-306-40615-7."
    )
    assert "ILF, Ilja and PETROV" in reference(client, novel, "en")
    assert texts(read(client, novel), "//p[@class='reference']/cite") == ["Dvanáct křesel: román"]


@pytest.mark.parametrize(
    ("kind", "fields", "expected", "types"),
    [
        (
            "serial",
            {"roles": [("author_of", "Spolek")], "number": ("issn", "0042-4544"), "date_text": "1871-"},
            "Název. Praha: Odeon, 1871-. ISSN 0042-4544.",
            ("@periodical", "JFULL"),
        ),
        (
            "score",
            {"roles": [("composer_of", "Suk, Josef")], "number": ("ismn", "9790260107489")},
            "SUK, Josef. Název. Score. Praha: Odeon, 1986. ISMN 979-0-2601-0748-9.",
            ("@misc", "MUSIC"),
        ),
        (
            "audiobook",
            {"roles": [("narrator_of", "Höger, Karel")], "medium_id": "medium.audio_cd", "date_text": ""},
            "Název. Audio CD. Read by Karel HÖGER. Praha: Odeon, [n.d.].",
            ("@misc", "SOUND"),
        ),
        (
            "film",
            {"roles": [("director_of", "Vávra, Otakar")], "medium_id": "medium.dvd"},
            "Název. DVD. Directed by Otakar VÁVRA. Praha: Odeon, 1986.",
            ("@misc", "VIDEO"),
        ),
        (
            "book",
            {"roles": [("editor_of", f"{letter}, J.") for letter in "ABCDEF"]},
            "A, J.; B, J.; C, J.; D, J.; E, J. et al. (eds.). Název. Praha: Odeon, 1986.",
            ("@book", "BOOK"),
        ),
    ],
)
def test_each_kind_of_document_is_cited_in_its_own_way(client, kind, fields, expected, types):
    edition = made("Název", kind, **fields)
    assert reference(client, edition, "en") == expected
    assert client.get(f"/cite/{edition.pk}.bib").text.startswith(types[0] + "{")
    assert client.get(f"/cite/{edition.pk}.ris").text.startswith(f"TY  - {types[1]}\r\n")


@time_machine.travel("2026-03-04 12:00+01:00")
def test_an_article_names_its_host_and_an_online_one_its_address(client):
    article = made("Proč?", "article", medium_id="medium.online")
    Note.objects.create(entity=article, text="In: Vesmír. Roč. 65 (1986), s. 4")
    Link.objects.create(entity=article, url="https://example.org/a", is_resource=True)
    assert reference(client, article) == (
        "Proč? Online. In: Vesmír. Roč. 65 (1986), s. 4. "
        "Dostupné z: https://example.org/a. [cit. 2026-03-04]."
    )


def test_downloads_hold_the_whole_description(client, novel):
    response = client.get(f"/cite/{novel.pk}.bib")
    assert response["Content-Disposition"] == 'attachment; filename="ilf1986dvanact.bib"'
    assert response.text.splitlines() == [
        "@book{ilf1986dvanact,",
        "  author = {Ilf, Ilja and Petrov, Jevgenij},",
        "  translator = {Nová, Eva},",
        "  title = {{Dvanáct křesel: román}},",
        "  edition = {2. vyd.},",
        "  series = {Klub, sv. 5},",
        "  address = {Praha},",
        "  publisher = {Odeon},",
        "  year = {1986},",
        "  isbn = {978-0-306-40615-7},",
        "}",
    ]
    assert client.get(f"/cite/{novel.pk}.ris").text.split("\r\n") == [
        *("TY  - BOOK", "AU  - Ilf, Ilja", "AU  - Petrov, Jevgenij", "A4  - Nová, Eva"),
        *("TI  - Dvanáct křesel: román", "T3  - Klub, sv. 5", "ET  - 2. vyd.", "CY  - Praha", "PB  - Odeon"),
        *("PY  - 1986", "SN  - 978-0-306-40615-7", "LA  - cs", f"UR  - {novel.uri}", "ER  - ", ""),
    ]


def test_stored_text_cannot_break_out_of_a_field(client):
    edition = made("100% C# } \\x_\nER  - ", roles=[("author_of", "Smith and Sons & Co (firm)")])
    bibtex = client.get(f"/cite/{edition.pk}.bib").text
    assert r"title = {{100\% C\# \textbraceright{} \textbackslash{}x\_ ER -}}," in bibtex
    assert r"author = {{Smith and Sons \& Co}}," in bibtex
    assert client.get(f"/cite/{edition.pk}.ris").text.count("\nER") == 1


def test_a_download_follows_a_merge_and_exists_only_for_editions(client):
    gone, kept = made("A"), made("B")
    merge(gone, kept)
    assert client.get(f"/cite/{gone.pk}.ris").url == f"/cite/{kept.pk}.ris"
    assert client.get(f"/cite/{kept.expression_id}.ris").status_code == 404
