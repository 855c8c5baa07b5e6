"""What readers type, and what they must find."""

import random
import unicodedata
from collections import Counter

import pytest
from django.http import QueryDict

from agents.models import Agent
from catalog.finding.criteria import Criteria
from catalog.finding.results import find_works
from catalog.finding.similar import similar_works
from catalog.models import Branch, Item, Manifestation
from circulation.models import Rating
from concepts.models import Concept
from entities.models import Identifier, Name
from relations.models import Relation
from search.query import current_finder
from tests.catalog.shelves import book, copy, named, read, relate, texts
from tests.exchange.marc import Library, record

pytestmark = pytest.mark.django_db


def titles(client, query="", language="cs", **parameters):
    address = QueryDict(mutable=True)
    address.update({"q": query, **parameters})
    return texts(read(client, f"/search/?{address.urlencode()}", language), "//li[@class='hit']//h3")


def results(query):
    return find_works(current_finder(), Criteria.read(QueryDict(query)), offset=0, limit=100)


def written(title, author, **fields):
    work = book(title, **fields).expression.work
    relate(author, "author_of", work)
    return work


def also_named(entity, text):
    Name.objects.create(entity=entity, text=text, type_id="name.variant_name")


@pytest.fixture
def capek():
    author = named(Agent, "Čapek, Karel")
    for title in ("Válka s mloky", "Krakatit", "Kniha apokryfů"):
        written(title, author)
    return author


def test_an_author_in_any_spelling_comes_before_books_about_him(client, capek):
    relate(book("Čapek a Čapkův svět: o Karlu Čapkovi").expression.work, "has_subject", capek)
    for text in ["capek", "ČAPEK", unicodedata.normalize("NFD", "Čapek"), "Čapka", "karel capek"]:
        found = titles(client, text)
        assert (sorted(found[:3]), len(found)) == (["Kniha apokryfů", "Krakatit", "Válka s mloky"], 4), text


def test_titles_with_other_endings_and_with_the_author(client, capek):
    for text in ["valka s mloky", "válkou s mloky", "mloky capek"]:
        assert titles(client, text) == ["Válka s mloky"], text
    assert titles(client, "knihach") == ["Kniha apokryfů"]


def test_an_exact_title_comes_first(client):
    for title in ("Máj, máj, máj", "Máj", "První máj"):
        book(title, subtitle="máj" if title != "Máj" else "báseň")
    assert titles(client, "maj")[0] == "Máj"


def test_a_typo_is_corrected_and_the_page_says_so(client, capek):
    page = read(client, "/search/?q=Krakatyt")
    assert texts(page, "//h1") == ["Results for “Krakatit”"]
    assert texts(page, "//p[@role='status']") == [
        "We found nothing for “Krakatyt”, so we corrected the spelling."
    ]
    assert titles(client, "vlaka s mloky čapke") == ["Válka s mloky"]
    assert not read(client, "/search/?q=Krakatit").xpath("//p[@role='status']")
    assert titles(client, "Krakatyt", language="cs", type="manifestation_type.map") == []


def test_other_names_find_their_bearer(client, tmp_path):
    Library(tmp_path).take(
        record("001 1", "100 1_ $aBöll, Heinrich", "240 10 $aDer Engel schwieg", "245 10 $aAnděl mlčel"),
        record("001 2", "245 10 $6880-01$aVojna i mir", "880 10 $6245-01$aВойна и мир"),
    )
    author, topic = named(Agent, "Vašek, Vladimír"), named(Concept, "automobily")
    also_named(author, "Bezruč, Petr")
    also_named(topic, "auta")
    relate(written("Slezské písně", author), "has_subject", topic)
    assert results("q=engel schwieg").works[0].part == Manifestation.objects.get(label="Anděl mlčel").pk
    assert titles(client, "война") == ["Vojna i mir"]
    for text, name in {"bezruc": "Vladimír Vašek", "auta": "automobily"}.items():
        assert texts(read(client, f"/search/?q={text}"), "//div[@class='also']//a") == [name]
        assert titles(client, text) == ["Slezské písně"]


def test_numbers_find_their_edition(client):
    other = book("Ročenka", date_text="2003")
    edition = book("Ročenka", work=other.expression.work, date_text="2004")
    Identifier.objects.create(entity=edition, scheme_id="identifier.isbn", value="9780306406157")
    copy(edition, barcode="2610012345", shelf_mark="MKB PP 305 : 27,2004")
    numbers = ["0-306-40615-2", "0306406152", "978-0-306-40615-7", "ISBN 978 0306406157", "2610012345"]
    for text in [*numbers, "MKB PP 305 : 27,2004", "rocenka 0-306-40615-2"]:
        links = read(client, f"/search/?q={text}").xpath("//p[contains(@class, 'matched')]/a/@href")
        assert links == [edition.get_absolute_url()], text


def test_signs_phrases_and_exclusion(client):
    for title in ("Jazyk C++", "Bílá nemoc", "Nemoc bílá jako sníh"):
        book(title)
    copy(book("Jazyk C"), shelf_mark="C")
    assert titles(client, "C++") == ["Jazyk C++"]
    assert titles(client, '"bila nemoc"') == titles(client, "„bílá nemoc“") == ["Bílá nemoc"]
    assert titles(client, "nemoc -sníh") == titles(client, 'nemoc -"jako sníh"') == ["Bílá nemoc"]
    assert sorted(titles(client, "-nemoc")) == ["Jazyk C", "Jazyk C++"]
    for text in ['"bílá nemoc', "(bílá nemoc", "bílá - nemoc", "bílá--nemoc"]:
        assert len(titles(client, text)) == 2, text


def test_language_and_type_hold_for_one_edition(client):
    recording = book("Hobbit", "eng", book("Hobit").expression.work)
    recording.type_id = "manifestation_type.audiobook"
    recording.save()
    assert results("language=cze&type=manifestation_type.audiobook").count == 0
    assert results("language=eng&type=manifestation_type.audiobook").count == 1
    facets = results("language=cze").facets
    assert (facets["type"], facets["language"]) == ({"manifestation_type.book": 1}, {"cze": 1, "eng": 1})


def test_each_facet_link_gives_as_many_titles_as_it_says(client):
    chance = random.Random(6)
    authors = [named(Agent, name) for name in ("Alfa", "Beta")]
    for number in range(10):
        work = written(f"Kniha {number}", chance.choice(authors))
        current_finder()  # a segment for each
        for _ in range(chance.randrange(3)):
            edition = book(
                "Book", chance.choice(["cze", "eng"]), work, date_text=str(chance.randrange(1985, 1995))
            )
            copy(edition, chance.choice("AB"), state_id=chance.choice(["available", "missing"]))
    branch = Branch.objects.first().pk
    for start in ["", "available=1", f"language=eng&branch={branch}", "year_from=1990&year_to=1999"]:
        links = read(client, f"/search/?{start}").xpath("//aside//li/a[not(@aria-current)]")
        assert len(links) > 3
        for link in links:
            assert results(link.get("href")[1:]).count == int(link.find("span").text), link.get("href")
    free = Item.objects.filter(state="available").values_list("manifestation__expression__work")
    assert results("").facets["available"] == {"1": len(set(free))}
    by_author = Counter(map(str, Relation.objects.values_list("subject", flat=True)))
    assert results("").facets["author"] == by_author


def test_a_subject_includes_its_narrower_concepts_also_after_a_move():
    animals, mammals, dogs = (named(Concept, name) for name in ("zvířata", "savci", "psi"))
    relate(mammals, "has_narrower", dogs)
    relate(book("Dášeňka").expression.work, "has_subject", dogs)
    assert [results(f"subject={one.pk}").count for one in (animals, mammals, dogs)] == [0, 1, 1]
    relate(animals, "has_narrower", mammals)
    assert results(f"subject={animals.pk}").facets["subject"][str(animals.pk)] == 1
    mammals.delete()
    assert results(f"subject={animals.pk}").count == 0


def test_czech_order_skips_articles(client):
    ordered = (
        "Cibule,Čapek,da capo,ďábel,dabing,Hrabal,Chalupa,Ibsen,The Raven,Rys,Řezáč,Svoboda,Šrámek,Zeman,Žák"
    )
    for title in sorted(ordered.split(",")):
        book(title)
    for name in Name.objects.filter(text="The Raven"):
        name.nonfiling = 4
        name.save()
    assert titles(client, sort="title") == ordered.split(",")


def test_order_by_year_and_by_rating(client):
    old, new, _undated = book("Old", date_text="1900"), book("New", date_text="2020"), book("Undated")
    assert titles(client, sort="newest") == ["New", "Old", "Undated"]
    assert titles(client, sort="oldest") == ["Old", "New", "Undated"]
    for edition, stars in ((old, 5), (new, 2)):
        Rating.objects.create(expression=edition.expression, stars=stars)
    assert titles(client, sort="rating") == ["Old", "New", "Undated"]


def test_the_advanced_form_keeps_and_separates_its_fields(client, capek):
    book("Čapek", publisher="Albatros", date_text="1999")
    assert titles(client, title="capek") == titles(client, publisher="albatros", year_to="2000") == ["Čapek"]
    assert titles(client, creator="capek", title="krakatit") == ["Krakatit"]
    form = read(client, "/search/advanced/?title=<b>&language=cze").xpath("//form[@class='advanced']")[0]
    assert {name: value for name, value in form.form_values() if value} == {"title": "<b>", "language": "cze"}
    assert len(titles(client, language="cs", branch="x", year_from="²", sort="?", subject="9" * 30)) == 4


def test_suggestions_complete_the_last_word(client, capek):
    def suggested(text):
        return [one["label"] for one in client.get("/search/suggestions/", {"q": text}).json()["results"]]

    current_finder()
    assert suggested("valka s ml") == suggested("capek val") == ["Válka s mloky"]
    assert suggested("Čap")[-1] == "Karel Čapek"
    assert suggested("v") == suggested('"(') == []


def test_similar_works_share_a_subject():
    robots = named(Concept, "roboti")
    first, second, _other = (book(title).expression.work for title in ("R.U.R.", "Já, robot", "Babička"))
    for work in (first, second):
        relate(work, "has_subject", robots)
    current_finder()
    assert [hit.title for hit in similar_works(first.pk, 5)] == ["Já, robot"]
