import pytest
from django.urls import reverse

from circulation.stock.code128 import symbol, values_of
from tests.circulation.library import refused


@pytest.fixture
def desk(client, library):
    client.force_login(library.desk.user)
    return client


def printed(response):
    return [[label and label.code for label, _symbol in sheet] for sheet in response.context["sheets"]]


def test_a_leading_99_is_kept():
    assert values_of("9901") == [105, 99, 1, (105 + 99 + 2) % 103]


def test_letters_and_an_odd_digit_use_set_b():
    assert values_of("A12345")[:-1] == [104, 33, 99, 12, 34, 100, 21]


def test_what_cannot_be_scanned_is_refused():
    assert refused(symbol, "Č1", 60) == "not_code_128"
    assert refused(symbol, "A" * 20, 36) == "too_long"


def test_labels_skip_used_places_and_report_problems(library, desk):
    for barcode in ("1", "Č2", "3"):
        library.copy(barcode=barcode, shelf_mark="<A>")
    form = {"size": "70x36", "position": 24}
    page = desk.post(reverse("stock:labels"), form | {"codes": "1\nČ2\nnone\n3"})
    assert printed(page) == [[None] * 23 + ["1"], ["3"]]
    assert len(page.context["problems"]) == 2
    assert "&lt;A&gt;" in page.text
    assert "style=" not in page.text
    assert printed(desk.post(reverse("stock:labels"), form | {"position": 1, "newest": 1})) == [["3"]]
    assert "errorlist" in desk.post(reverse("stock:labels"), form | {"position": 25, "newest": 1}).text


def test_blank_cards_leave_out_numbers_in_use(library, desk):
    library.copy(barcode="C010")
    page = desk.post(reverse("stock:cards"), {"size": "85x54", "position": 1, "first": "C009", "count": 3})
    assert printed(page) == [["C009", "C011"]]


def test_a_readers_card_is_for_those_who_may_see_readers(library, desk):
    reader, url = library.reader(), reverse("stock:cards")
    assert printed(desk.get(url, {"reader": reader.pk})) == [[reader.card_number]]
    assert {desk.get(url, {"reader": odd}).status_code for odd in ("", "x", "²", "9" * 30)} == {404}
    desk.force_login(library.employee("cataloguer"))
    assert desk.get(url, {"reader": reader.pk}).status_code == 403
