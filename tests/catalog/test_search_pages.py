import pytest

from agents.models import Agent
from catalog.models import Item
from tests.catalog.shelves import book, copy, named, queries, read, relate, texts

pytestmark = [pytest.mark.django_db, pytest.mark.once]


def test_an_empty_catalogue_says_how_to_fill_it(client):
    assert "bibliograf import export.mrc" in texts(read(client, "/"), "//pre")


def test_the_home_page_shows_the_newest_first(client):
    book("Old")
    book("New")
    assert texts(read(client, "/"), "//ul[@class='display']//a/span") == ["New", "Old"]


def test_one_hit_for_a_work_with_live_availability(client):
    edition = book("Krakatit")
    work = edition.expression.work
    copy(book("Krakatit", "eng", work))
    relate(named(Agent, "Čapek, Karel"), "author_of", work)
    page = read(client, "/search/?q=capek")
    assert texts(page, "//li[@class='hit']//*[self::h3 or self::p]") == [
        "Krakatit",
        "Karel Čapek",
        "book English, Czech 2 editions",
        "Matching edition: Krakatit English · book",
        "1 copy to borrow",
    ]
    assert texts(page, "//ul[@class='chips']/li") == ["Karel Čapek"]

    Item.objects.update(state="on_loan")
    assert "No copy is free right now" in read(client, "/search/?q=capek").text_content()


def test_a_bad_page_number_gives_the_nearest_page(client):
    for number in range(23):
        book(f"Atlas {number}")
    for page, hits in {"2": 3, "9" * 30: 3, "9" * 5000: 20, "0": 20, "-1": 20, "x": 20, "²": 20}.items():
        assert len(read(client, f"/search/?q=atlas&page={page}").xpath("//li[@class='hit']")) == hits
    assert read(client, "/search/?q=atlas").xpath("//a[@rel='next']/@href") == ["?q=atlas&page=2"]


@pytest.mark.parametrize("text", ["%22", "(", "a%00b", "%ff", "*", "x" * 9000], ids=lambda text: text[:8])
def test_odd_input_finds_nothing(client, text):
    book("Krakatit")
    assert texts(read(client, f"/search/?q={text}"), "//h2") == ["We found no title"]


def test_an_unfinished_index_is_not_an_empty_result(client, monkeypatch):
    monkeypatch.setattr("catalog.finding.views.current_finder", lambda: None)
    assert texts(read(client, "/search/?q=a"), "//main//p") == [
        "The search index is being built. Try again in a few minutes."
    ]


def test_lists_cost_the_same_for_one_work_and_for_many(client):
    author = named(Agent, "Čapek, Karel")

    def add(title):
        edition = book(title)
        copy(edition)
        relate(author, "author_of", edition.expression.work)

    targets = ["/", "/search/?q=capek", author]
    add("First")
    few = [queries(client, target) for target in targets]
    for number in range(30):
        add(f"Book {number}")
    assert [queries(client, target) for target in targets] == few
    assert max(few) <= 30
