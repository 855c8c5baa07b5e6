from datetime import date, time
from urllib.parse import quote

import pytest
from django.db import connection
from django.test import Client
from lxml import etree, html

from agents.models import Agent
from catalog.models import Manifestation, Work
from circulation.models import Closure, Policy
from concepts.models import Concept
from entities.models import Name
from tests.catalog.shelves import book, named, queries, read, relate, texts
from tests.circulation.library import clock, library  # noqa: F401

pytestmark = pytest.mark.django_db

CZECH_ORDER = [
    "Cibule",
    "Čapek",
    "da capo",
    "ďábel",
    "dabing",
    "Hrabal",
    "Chalupa",
    "Ibsen",
    "Rys",
    "Řezáč",
    "Svoboda",
    "Šrámek",
    "Zeman",
    "Žák",
]
LINES = "//ul[@class='index']/li/a[1]"
ATOM = {"a": "http://www.w3.org/2005/Atom"}


def lines(client, url):
    return texts(read(client, url), LINES)


def walk(client, path, query, direction):
    pages = []
    while query is not None:
        page = read(client, path + query)
        pages.append(page.xpath(f"{LINES}/@href"))
        query = next(iter(page.xpath(f"//a[@rel='{direction}']/@href")), None)
    return pages


def concept(label, **fields):
    return Concept.objects.create(label=label, **fields)


def test_titles_and_authors_are_in_czech_order_and_a_letter_jumps(client):
    for word in sorted(CZECH_ORDER):
        relate(Agent.objects.create(label=word), "author_of", Work.objects.create(label=word))
    Agent.objects.create(label="Bez díla")
    for path in ("/browse/titles/", "/browse/authors/"):
        assert lines(client, path) == CZECH_ORDER
    jumps = {
        "C": "Cibule",
        "Č": "Čapek",
        "H": "Hrabal",
        "Ch": "Chalupa",
        "r\u030c": "Řezáč",
        " DABI": "dabing",
    }
    assert {text: lines(client, f"/browse/titles/?from={quote(text)}")[0] for text in jumps} == jumps
    assert "The list ends before" in read(client, "/browse/titles/?from=žž").text_content()


def test_an_article_is_skipped_and_a_translation_is_under_its_own_title_once(client):
    work = book("The Hobbit", "eng").expression.work
    for name in Name.objects.all():
        name.nonfiling = 4
        name.save()
    book("Hobit", work=work)
    edition = book("Hobit", work=work)
    for _ in range(2):
        named(Manifestation, "Cesta tam a zase zpátky", expression=edition.expression)
    book("Ikaros")
    relate(named(Agent, "Tolkien, John"), "author_of", work)
    assert texts(read(client, "/browse/titles/"), "//ul[@class='index']/li") == [
        "Cesta tam a zase zpátky John Tolkien The Hobbit",
        "The Hobbit John Tolkien",
        "Hobit John Tolkien The Hobbit",
        "Ikaros",
    ]


def test_paging_loses_nothing_among_equal_titles_in_either_direction(client, monkeypatch):
    monkeypatch.setattr("catalog.browse.alphabet.PAGE_SIZE", 2)
    works = [Work.objects.create(label=title) for title in ("Atlas", "Básně", "Básně", "Básně", "Poems")]
    version = book("Básně", work=works[4]).expression
    wanted = [one.get_absolute_url() for one in (*works[:4], version, works[4])]
    assert walk(client, "/browse/titles/", "", "next") == [wanted[:2], wanted[2:4], wanted[4:]]
    assert walk(client, "/browse/titles/", "?from=z", "prev") == [[], wanted[4:], wanted[2:4], wanted[:2]]


def test_a_place_that_makes_no_sense_is_the_start(client):
    book("Atlas")
    for query in (
        "at=x",
        "at=é.1",
        f"at=YQ.{'9' * 30}",
        "before=.0",
        "before=%00.-1",
        "from=%00%ff",
        "from=(",
    ):
        assert lines(client, f"/browse/titles/?{query}") == ["Atlas"]
        assert texts(read(client, f"/browse/new/?{query}"), "//h3") == ["Atlas"]
    for path in ("%00/", "nothing/", "subject/999999/"):
        assert client.get(f"/browse/facets/{path}").status_code == 404


def test_genres_and_subjects_are_those_in_use(client):
    work = Work.objects.create(label="Dášeňka")
    novel, filler, _unused = (concept(one, entity_class_id="genre") for one in ("román", "nezařazeno", "óda"))
    relate(work, "has_genre", novel)
    relate(Work.objects.create(label="Atlas"), "has_genre", filler)
    relate(work, "has_subject", concept("psi"))
    relate(work, "has_genre", tale := concept("pohádky"))
    addresses = read(client, "/browse/genres/").xpath(f"{LINES}/@href")
    assert addresses == [f"/search/?genre={tale.pk}", f"/search/?genre={novel.pk}"]
    assert lines(client, "/browse/subjects/") == ["psi"]


def test_the_facet_tree_leads_down_to_the_narrowest_concept(client):
    animals, dogs = (concept(label, facet_id="subject") for label in ("zvířata", "psi"))
    relate(animals, "has_narrower", dogs)
    tree = read(client, "/browse/facets/")
    assert texts(tree, "//ul[@class='facet-tree']//a") == ["Entity", "Subject"]
    facet = read(client, tree.xpath("//a[.='Subject']/@href")[0])
    assert texts(facet, LINES) == ["zvířata"]
    below = read(client, facet.xpath("//a[.='Narrower subjects']/@href")[0])
    assert (texts(below, "//h1"), texts(below, LINES)) == (["Zvířata"], ["psi"])
    assert f"/search/?subject={animals.pk}" in below.xpath("//main//@href")


def test_a_work_arrives_once_with_its_newest_edition(client, monkeypatch):
    monkeypatch.setattr("catalog.browse.arrivals.PAGE_SIZE", 2)
    old = book("Old").expression.work
    book("Middle")
    book("New")
    again = book("Old & <new>\x1b", work=old, publisher="<b>Argo")
    first = read(client, "/browse/new/")
    second = read(client, "/browse/new/" + first.xpath("//a[@rel='next']/@href")[0])
    assert [texts(page, "//h3") for page in (first, second)] == [["Old", "New"], ["Middle"]]
    assert first.xpath("//h3/a/@href")[0] == old.get_absolute_url()

    Policy.objects.update_or_create(pk=1, defaults={"name": "Knihy & my"})
    feed = etree.fromstring(client.get("/browse/new/feed.atom").content)
    assert feed.findtext("a:title", namespaces=ATOM) == "Novinky v knihovně · Knihy & my"
    assert feed.xpath("a:entry/a:title/text()", namespaces=ATOM) == ["Old & <new>", "New", "Middle"]
    entry = [feed.findtext(f"a:entry/a:{name}", namespaces=ATOM) for name in ("id", "summary")]
    assert entry == [again.uri, "&lt;b&gt;Argo"]


def test_the_home_page_gives_todays_hours_and_the_closures_to_come(client, library, clock):  # noqa: F811
    Policy.objects.update_or_create(pk=1, defaults={"name": "Knihovna Úpice"})
    library.open_on(0, 1, 2, 3, 4)
    library.main.hours.create(weekday=0, opens=time(19), closes=time(20, 30))
    library.copy()
    closed = {"branch": library.main, "reason": "painting"}
    Closure.objects.create(first_day=date(2026, 4, 20), last_day=date(2026, 6, 1), **closed)
    Closure.objects.create(first_day=date(2026, 3, 2), **closed)
    clock("2026-03-30")
    page = read(client, "/")
    assert texts(page, "//title | //h1") == ["Library catalogue · Knihovna Úpice", "Knihovna Úpice"]
    assert texts(page, "//*[@id='hours']//*[self::h3 or self::p or self::li]") == [
        "Main",
        "Open today 9:00–18:00, 19:00–20:30",
        "April 3 closed (public holiday)",
        "April 6 closed (public holiday)",
        "April 20 – June 1 closed (painting)",
    ]
    clock("2026-04-06")
    assert texts(read(client, "/"), "//*[@id='hours']//p") == ["Closed today"]


def test_pages_cost_the_same_for_few_records_and_for_many(client):
    def add(number):
        work = book(f"Book {number}").expression.work
        book(f"Kniha {number}", work=work)
        relate(named(Agent, f"Author {number}"), "author_of", work)
        relate(work, "has_genre", concept(f"genre {number}", entity_class_id="genre", facet_id="subject"))

    names = ["", "titles/?from=b", "authors/", "genres/", "facets/subject/", "new/"]
    targets = ["/", *(f"/browse/{name}" for name in names)]
    add(0)
    few = [queries(client, target) for target in targets]
    for number in range(1, 5):
        add(number)
    assert [queries(client, target) for target in targets] == few
    assert queries(client, "/browse/facets/") == 2  # the tree, and the library's name


def test_the_sitemap_names_each_page_once_and_robots_points_to_it(client, monkeypatch):
    edition, agent = book("Krakatit"), named(Agent, "Čapek, Karel")
    monkeypatch.setattr("catalog.browse.crawlers.IDS_IN_A_PART", agent.pk)

    def locations(url):
        return [node.text for node in etree.fromstring(client.get(url).content).iter("{*}loc")]

    robots = client.get("/robots.txt").text.splitlines()
    assert {f"Disallow: /{name}/" for name in ("search", "account", "desk", "admin")} <= set(robots)
    first, second = map(locations, locations(robots[-1].removeprefix("Sitemap: ")))
    assert first[:3] == [edition.expression.work.uri, edition.uri, "http://127.0.0.1:8000/"]
    assert second == [agent.uri]
    assert client.get("/sitemap-2.xml").status_code == 404


def test_each_error_page_says_what_to_do_next(library):  # noqa: F811
    client = Client(enforce_csrf_checks=True, headers={"accept-language": "en"})
    client.force_login(library.reader().user)
    for response, status, advice in [
        (client.get("/", headers={"host": "bad host"}), 400, "Check the address"),
        (client.get("/desk/"), 403, "Sign in as someone else"),
        (client.post("/account/sign-out/"), 403, "reload the page"),
        (client.get("/nowhere"), 404, "Try searching"),
    ]:
        assert response.status_code == status
        assert advice in html.fromstring(response.text).find(".//main").text_content()


def test_the_page_of_a_server_error_needs_no_database():
    def fail(*arguments):
        raise ConnectionError

    client = Client(raise_request_exception=False, headers={"accept-language": "en"})
    with connection.execute_wrapper(fail):
        response = client.get("/")
    assert response.status_code == 500
    assert "Try again in a moment" in response.text
