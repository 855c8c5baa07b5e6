import pytest

from agents.models import Agent
from catalog.models import Work
from catalog.pages import bibliography
from concepts.models import Concept
from entities.models import EntityDate, Identifier
from tests.catalog.shelves import book, facts, named, queries, read, relate, texts

pytestmark = [pytest.mark.django_db, pytest.mark.once]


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
        "Mapa souvislostí",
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


def test_authority_files_are_named_and_a_cancelled_number_is_no_link(client):
    agent = named(Agent, "Nobody")
    numbers = {"orcid": "0000-0002-1825-0097", "isni": "0000 0001 2103 2683", "nkc": "jk01021023"}
    for scheme, value in numbers.items():
        Identifier.objects.create(entity=agent, scheme_id=f"identifier.{scheme}", value=value)
    Identifier.objects.create(entity=agent, scheme_id="identifier.viaf", value="1", is_valid=False)
    page = read(client, agent)
    assert facts(page)["In other catalogues"] == ["National Library of the Czech Republic", "ISNI", "ORCID"]
    assert page.xpath("//dd/a/@href")[1:] == [
        "https://isni.org/isni/0000000121032683",
        "https://orcid.org/0000-0002-1825-0097",
    ]


def wrote(agent, title, year):
    relate(agent, "author_of", named(Work, title, date_text=str(year)))


def timeline(page):
    return texts(page, "//ol[@class='timeline']/li")


def test_the_timeline_joins_life_works_and_events(client):
    agent = named(Agent, "Čapek, Karel", date_text="1890-1938")
    wrote(agent, "Matka", 1938)
    wrote(agent, "Foltýn", 1939)
    undated = book("Krakatit", date_text="1989").expression.work
    book("Krakatit", work=undated, date_text="1924")
    relate(agent, "author_of", undated)
    poems = named(Work, "Zone", date_text="1913")
    relate(agent, "translator_of", book("Pásmo", work=poems, date_text="1919").expression)
    relate(named(Concept, "a tour", entity_class_id="activity", date_text="1936"), "carried_out_by", agent)
    assert timeline(read(client, agent)) == [
        "1890 Birth",
        "1919 Zone",
        "1924 Krakatit",
        "1936 A tour (carried out)",
        "1938 Matka",
        "1938 Death",
        "1939 Foltýn",
    ]


@pytest.mark.parametrize(
    ("dates", "kind", "expected"),
    [
        ("1950-", "person", ["1950 Birth"]),
        ("-1415", "person", ["1415 Death"]),
        ("činný 1920-1930", "person", ["1920 Time of activity (činný 1920-1930)"]),
        ("asi 1370-1415", "person", ["1370 Birth (asi 1370-1415)", "1415 Death (asi 1370-1415)"]),
        ("70-19 př. Kr.", "person", ["70 BC Birth (70-19 př. Kr.)", "19 BC Death (70-19 př. Kr.)"]),
        ("1953-1994", "corporate_body", ["1953 Beginning", "1994 End"]),
    ],
)
def test_only_a_life_has_a_birth_and_a_death(client, dates, kind, expected):
    agent = named(Agent, "Somebody", date_text=dates, entity_class_id=kind)
    wrote(agent, "Late", 2000)
    assert timeline(read(client, agent)) == [*expected, "2000 Late"]


def test_an_exact_date_replaces_the_year_of_the_heading(client):
    agent = named(Agent, "Čapek, Karel", date_text="1890-1938")
    EntityDate.objects.create(entity=agent, type_id="date.birth", date_text="9. 1. 1890")
    assert timeline(read(client, agent)) == ["1890 Date of birth (9. 1. 1890)", "1938 Death"]


def test_many_works_are_gathered_and_paged_at_a_constant_cost(client, monkeypatch):
    agent = named(Agent, "Prolific")
    wrote(agent, "Book 1900", 1900)
    few = queries(client, agent)
    for year in range(1901, 1930):
        wrote(agent, f"Book {year}", year)
    assert queries(client, agent) == few
    page = read(client, agent)
    assert len(timeline(page)) == 6
    assert timeline(page)[1] == "1905–1909 Book 1905Book 1906Book 1907 and 2 others"
    link = page.xpath("//ol[@class='timeline']/li[2]//a/@href")[-1].partition("#")[0]
    assert texts(read(client, f"/id/{agent.pk}{link}"), "//h3") == [f"Book {n}" for n in range(1905, 1910)]

    monkeypatch.setattr(bibliography, "MOST_CREDITS", 10)
    page = read(client, agent)
    assert len(page.xpath("//h3")) == 10
    assert "only a part" in page.text_content()


def test_one_role_can_be_chosen_and_nonsense_chooses_nothing(client):
    agent = named(Agent, "Both")
    wrote(agent, "Own", 1950)
    relate(agent, "translator_of", book("Foreign").expression)
    page = read(client, f"/id/{agent.pk}?role=translator_of")
    assert texts(page, "//h3") == ["Foreign"]
    assert texts(page, "//nav[@class='choices']//li") == ["All titles", "Author 1", "Translator 1"]
    assert page.xpath(f"//a[@href='/search/?author={agent.pk}']")
    assert texts(read(client, f"/id/{agent.pk}?role=x&from=²&to=1&page=-1"), "//h3") == ["Own", "Foreign"]


def test_an_author_meets_the_translators_who_do_not_meet_each_other(client):
    author, first, second = (named(Agent, name) for name in ("Author", "First", "Second"))
    work = named(Work, "Poem")
    relate(author, "author_of", work)
    for translator in (first, second, second):
        relate(translator, "translator_of", book("Báseň", work=work).expression)
    assert texts(read(client, author), "//*[@id='colleagues']//li") == ["Second", "First"]
    assert texts(read(client, first), "//*[@id='colleagues']//li") == ["Author"]
