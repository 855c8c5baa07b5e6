import pytest

from agents.models import Agent
from catalog.models import Manifestation, Work
from circulation.models import Rating
from concepts.models import Concept
from entities.models import Identifier, Link, Name, Note
from relations.subjects import UNCLASSIFIED
from tests.catalog.shelves import book, copy, facts, named, queries, read, relate, texts

pytestmark = [pytest.mark.django_db, pytest.mark.once]
VERDICT = "//section[contains(@class, 'availability')]/h2"


@pytest.fixture
def work():
    return named(Work, "Der Engel schwieg", "ger")


@pytest.fixture
def edition(work):
    return book("Anděl mlčel", work=work, place="Praha", publisher="Akropolis", date_text="1993")


def test_the_title_is_in_the_readers_language(client, work, edition):
    czech = read(client, work, "cs")
    assert texts(czech, "//h1") == ["Anděl mlčel"]
    assert texts(czech, "//header//cite") == ["Der Engel schwieg"]
    assert texts(read(client, work), "//h1 | //header//cite") == ["Der Engel schwieg"]

    Name.objects.create(
        entity=work, text="Mlčící anděl", type_id="name.title", language_id="cze", is_preferred=True
    )
    assert texts(read(client, work, "cs"), "//h1") == ["Mlčící anděl"]


def test_a_translation_shows_its_translator_edition_and_copy(client, work, edition):
    relate(named(Agent, "Veselý, Jiří"), "translator_of", edition.expression)
    copy(edition, shelf_mark="K 12", location="Study room", is_lendable=False)
    [version] = read(client, work).xpath(f"//*[@id='version-{edition.expression_id}']")
    assert texts(version, "h3 | p | .//h4 | .//td") == [
        "Czech",
        "Anděl mlčel",
        "Translator: Jiří Veselý",
        "Praha: Akropolis, 1993",
        "Main Study room",
        "K 12",
        "For use in the library only",
    ]


@pytest.mark.parametrize(
    ("copies", "verdict"),
    [
        ([], "Knihovna nemá žádný exemplář"),
        ([{"state_id": "withdrawn"}], "Knihovna nemá žádný exemplář"),
        ([{"state_id": "damaged"}], "Žádný exemplář teď není volný"),
        ([{"state_id": "damaged"}, {"is_lendable": False}], "Jen ke studiu v knihovně"),
        ([{}, {"is_lendable": False}], "1 exemplář k půjčení"),
        ([{}] * 2, "2 exempláře k půjčení"),
        ([{}] * 5, "5 exemplářů k půjčení"),
    ],
)
def test_availability(client, work, edition, copies, verdict):
    for fields in copies:
        copy(edition, **fields)
    assert texts(read(client, work, "cs"), VERDICT) == [verdict]


def test_a_work_can_be_borrowed_in_an_anthology(client, work, edition):
    anthology = book("Povídky")
    copy(anthology)
    relate(edition.expression, "embodied_in", anthology)
    assert texts(read(client, work), VERDICT) == ["1 copy to borrow"]


def test_what_is_for_staff_stays_hidden(client, work, edition):
    copy(edition, shelf_mark="SHOWN", staff_note="SECRET", price="987.65")
    copy(edition, shelf_mark="SECRET", state_id="withdrawn")
    relate(work, "has_genre", named(Concept, UNCLASSIFIED, entity_class_id="genre"))
    for page in (work, edition):
        [text] = texts(read(client, page), "//main")
        assert "SHOWN" in text
        assert not [word for word in ("SECRET", "987", UNCLASSIFIED, "Genres") if word in text]


def test_only_web_addresses_become_links(client, work, edition):
    for url in ("https://example.org/book", "javascript:alert(1)"):
        Link.objects.create(entity=edition, url=url, is_resource=True)
    for target in (work, edition):
        page = read(client, target)
        assert texts(page, VERDICT) == ["Available online"]
        assert set(page.xpath("//main//a/@href[contains(., ':')]")) == {"https://example.org/book"}


def test_an_edition_stands_in_for_a_missing_creator_and_summary(client, work):
    edition = book("Sborník", work=work, responsibility="by many hands")
    Note.objects.create(entity=edition, type_id="note.summary", text="From the edition.")
    assert texts(read(client, work), "//p[@class='byline' or @class='prose']") == [
        "by many hands",
        "From the edition.",
    ]
    relate(named(Agent, "Nová, Eva"), "editor_of", edition)
    Note.objects.create(entity=work, type_id="note.summary", text="Its own.")
    assert texts(read(client, work), "//p[@class='byline' or @class='prose']") == ["Eva Nová", "Its own."]


def test_relations_read_from_both_ends_and_include_those_of_versions(client, work, edition):
    film = book("Film")
    relate(work, "has_adaptation", film.expression.work)
    relate(book("Der Engel schwieg", "ger", work).expression, "has_translation", edition.expression)
    relate(edition.expression, "has_dramatization", book("Hra").expression)
    relate(named(Work, "Studie"), "has_subject", work)
    related = "//section[@class='related']//*[self::dt or self::a]"
    assert texts(read(client, work, "cs"), related) == [
        *("Je tématem děl", "Studie"),
        *("Má adaptaci", "Film"),
        *("Má dramatizaci", "Hra"),
    ]
    assert texts(read(client, film.expression.work, "cs"), related) == ["Je adaptací", "Anděl mlčel"]


def test_an_edition_shows_its_identifiers_and_attributes(client, edition):
    Identifier.objects.create(
        entity=edition, scheme_id="identifier.isbn", value="9780306406157", qualifier="pbk."
    )
    Identifier.objects.create(entity=edition, scheme_id="identifier.isbn", value="80123", is_valid=False)
    edition.attributes = {"manufacturer": "Kolín"}
    edition.save()
    shown = facts(read(client, edition))
    assert shown["ISBN"] == ["978-0-306-40615-7 (pbk.)", "80123 wrong or cancelled number"]
    assert (shown["Publisher"], shown["Manufacturer"]) == (["Akropolis"], ["Kolín"])


def test_stored_text_stays_text(client):
    markup = '"><script>x</script>'
    edition = book(markup, publisher=markup, responsibility=markup)
    work, agent, topic = edition.expression.work, named(Agent, markup), named(Concept, markup)
    copy(edition, markup, shelf_mark=markup, volume=markup)
    relate(agent, "author_of", work)
    relate(work, "has_subject", topic)
    for entity in (work, edition, agent, topic):
        Note.objects.create(entity=entity, text=markup)
    for target in ("/", f"/search/?q={markup}", work, edition, agent, topic):
        page = read(client, target)
        assert not page.xpath("//script[not(@src or @type='application/ld+json')]")
        assert markup in page.text_content()


def test_200_editions_cost_no_more_queries_and_are_all_a_link_away(client, work, edition):
    copy(edition)
    few = queries(client, work)
    for year in range(1801, 2000):
        copy(Manifestation.objects.create(label="A", expression=edition.expression, date_text=str(year)))
    assert queries(client, work) == few <= 25
    page = read(client, work)
    assert texts(page, "//h4") == ["1999", "1998", "1997", "1996", "1995", "1994"]
    assert texts(page, VERDICT) == ["200 copies to borrow"]
    [everything] = page.xpath("//a[. = 'Show all 200 editions']/@href")
    assert texts(read(client, f"{everything}&page=10"), "//h4") == [
        str(year) for year in range(1820, 1800, -1)
    ]


def test_editions_are_filtered_by_language_and_availability(client, work):
    for year, language in enumerate(["cze", "eng", "fre", "ger", "pol", "spa", "spa"], 2001):
        last = book("A", language, work, date_text=str(year))
    copy(last)
    page = read(client, work)
    assert texts(page, "//section[@class='version']/h3") == [
        "English",
        "German",
        "Czech",
        "French",
        "Polish",
        "Spanish",
    ]
    [spanish] = page.xpath("//ul[contains(@class, 'languages')]//a[contains(., 'Spanish')]/@href")
    assert texts(read(client, spanish), "//h4") == ["2007", "2006"]
    assert texts(read(client, f"{spanish}&available=1"), "//h4") == ["2007"]
    assert "No edition fits" in read(client, f"/id/{work.pk}?editions&language=%00&page=x").text_content()
    own_section = client.get(last.expression.get_absolute_url()).url.partition("#")[0]
    assert texts(read(client, own_section), "//h4") == ["2007"]


def test_the_header_sums_up_the_ratings_of_all_versions(client, work, edition):
    other = book("A", "ger", work)
    for rated, stars in [(edition, 5), (edition, 5), (edition, 4), (other, 2)]:
        Rating.objects.create(expression=rated.expression, stars=stars)
    assert texts(read(client, work), "//header/p[@class='small']") == ["★ 4 out of 5, from 4 ratings"]


def test_works_on_the_same_subject_are_offered(client, work, edition):
    war, other = named(Concept, "war"), book("Na západní frontě klid").expression.work
    book("Kuchařka")
    for one in (work, other):
        relate(one, "has_subject", war)
    read(client, "/search/?q=war")  # builds the index
    assert read(client, work).xpath("//section[@class='similar']//a/@href") == [f"/id/{other.pk}"]


def test_500_copies_of_a_serial_are_paged_newest_first(client, work, edition):
    copy(edition, year="2000", issue="1")
    few = queries(client, work), queries(client, edition)
    for number in range(2, 501):
        copy(edition, year="2000", issue=str(number), description=f"2000 {number}")
    assert (queries(client, work), queries(client, edition)) == few
    assert texts(read(client, work), "//tbody/tr/td[2]") == [f"2000 no. {n}" for n in range(500, 495, -1)]
    last = texts(read(client, f"/id/{edition.pk}?page=99"), "//tbody/tr/td[2]")
    assert (len(last), last[-1]) == (50, "2000 no. 1")
