import pytest
from django.urls import reverse
from lxml import html

from circulation.models import Closure, LoanRule, OverduePlan
from entities.admin.base import admin_url
from entities.models import Term
from tests.admin_pages import ENGLISH
from tests.circulation.library import day

BOOK = "manifestation_type.book"


@pytest.fixture
def explain(client, library):
    client.force_login(library.desk.user)

    def ask(**case):
        page = client.post(reverse("desk:rules"), {"branch": library.main.pk} | case, headers=ENGLISH)
        return html.fromstring(page.text.replace("\xa0", " "))

    return ask


def lines(page, name):
    return [one.text_content() for one in page.xpath(f"//*[@id='{name}']//dd")]


def test_the_winner_the_beaten_and_the_unfit(explain, library):
    atlas = Term.objects.create(code="manifestation_type.ours", parent_id=BOOK, label_cs="atlas").pk
    main, north = library.main, library.north
    for kind, category, branch in [
        (atlas, "adult", main), (atlas, "adult", None), (atlas, None, main),
        (BOOK, "adult", main), (None, "child", north),
    ]:  # fmt: skip
        LoanRule.objects.create(type_id=kind, category_id=category, branch=branch)
    copy = library.copy(library.edition(kind="ours"))
    page = explain(card=library.reader().card_number, barcode=copy.barcode, category="child")
    assert page.get_element_by_id("winner").text == "Atlas, adult, Main"
    assert lines(page, "beaten") == [
        "The winner also names the branch.",
        "The winner names the reader's category, which counts more than the branch.",
        "The winner names a narrower type of document.",
        "The winner names the type of document, which counts most.",
    ]
    assert lines(page, "unfit") == ["It is for another category. It is for another branch."]


def test_the_due_date_names_the_days_that_it_skips(explain, library):
    library.open_on(0, 1, 2, 3, 4, 5)
    LoanRule.objects.update(loan_days=32)  # Good Friday
    Closure.objects.create(first_day=day("2026-04-04"), reason="painting")
    assert lines(explain(category="adult"), "due") == [
        "Tuesday 04/07/2026",
        "The loan lasts 32 days.",
        "04/03/2026 is skipped: a public holiday",
        "04/04/2026 is skipped: painting",
        "04/05/2026 is skipped: no opening hours on this day",
        "04/06/2026 is skipped: a public holiday",
    ]


def test_the_plan_is_told_with_the_categorys_prices(explain, library):
    library.price("late_fee", 2)
    library.price("late_fee", 1, category="child")
    library.price("reminder_2", 20)
    OverduePlan.objects.update(grace_days=3, cap=50, period="week")
    assert lines(explain(category="child", type=BOOK), "plan") == [
        "Each document costs 1 CZK for each started week that it is late.",
        "There are 3 days of grace.",
        "This comes to at most 50 CZK for one loan.",
        "Day 7 after the due date: the notice “reminder” is sent.",
        "Day 21 after the due date: 20 CZK for the reader, the notice “reminder” is sent.",
        "Day 42 after the due date: the notice “last reminder” is sent.",
        "The fees of the steps add up.",
    ]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ({}, "Choose a category"),
        ({"card": "1"}, "No reader has this card"),
        ({"category": "adult", "barcode": "1"}, "No copy has this barcode"),
        ({"category": "adult", "branch": "9" * 30}, "Select a valid choice"),
        ({"card": "\0"}, "Null characters"),
    ],
)
def test_a_wrong_case_is_named(explain, case, words):
    assert words in explain(**case).find_class("errorlist")[0].text_content()


def test_the_list_of_rules_links_to_it(client, library):
    client.force_login(library.manager.user)
    assert reverse("desk:rules") in client.get(admin_url(LoanRule, "changelist")).text
    assert client.get(reverse("desk:rules")).status_code == 200
