import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from circulation.lending import holds
from circulation.models import Hold, LoanRule, OperationRecord, Rating, Reader
from circulation.operations import SYSTEM
from circulation.readers import ratings
from tests.circulation.library import again, balance, day, work_of

BOOK, AUDIOBOOK = "manifestation_type.book", "manifestation_type.audiobook"


@pytest.fixture(autouse=True)
def in_english(client):
    client.cookies["django_language"] = "en"


@pytest.fixture
def reader(library, client):
    reader = library.reader("Novotná")
    client.force_login(reader.user)
    return reader


def test_a_work_offers_only_what_its_holdable_copies_have(library, client, reader):
    work = work_of(library.copy())
    library.copy(library.edition(library.expression(work, "eng"), "audiobook"))
    library.copy(library.edition(library.expression(work, "ger"), "map"), is_lendable=False)
    library.price("place_hold", 5)
    page = client.get(f"/account/reserve/{work.pk}/")
    form = page.context["form"]
    assert [code for code, _ in form.fields["languages"].choices] == ["cze", "eng"]
    assert [code for code, _ in form.fields["types"].choices] == [AUDIOBOOK, BOOK]
    assert (form["languages"].value(), form["types"].value()) == (["cze"], [BOOK])
    assert "5\xa0CZK" in page.text

    data = {"branch": library.north.pk, "needed_until": "2026-04-01", "languages": "cze", "types": BOOK}
    for change, message in [
        ({"types": []}, "Choose at least one."),
        ({"languages": "ger"}, "valid choice"),
        ({"types": AUDIOBOOK}, "no such copy"),
        ({"needed_until": "2026-03-01"}, "already passed"),
        ({"needed_until": "9999-12-31"}, "cannot wait that long"),
        ({"branch": "9" * 30}, "valid choice"),
    ]:
        assert message in client.post(page.request["PATH_INFO"], data | change).text
    for _ in range(2):
        client.post(f"/account/reserve/{work.pk}/", data)
    hold = Hold.objects.get()
    assert (hold.branch, hold.needed_until, hold.languages) == (library.north, day("2026-04-01"), ["cze"])
    assert balance(reader) == -5


def test_a_copy_with_no_language_and_no_type_can_be_held(library, client, reader):
    copy = library.copy()
    copy.manifestation.expression.language_rows.all().delete()
    copy.manifestation.type = None
    copy.manifestation.save()
    address = f"/account/reserve/{work_of(copy).pk}/"
    assert 'name="types" value="" id="id_types_0" checked' in client.get(address).text
    client.post(address, {"branch": library.main.pk, "languages": "und", "types": ""})
    assert (Hold.objects.get().languages, Hold.objects.get().types) == (["und"], [""])


def test_each_narrower_level_can_be_held(library, client, reader):
    copy = library.copy(issue="7")
    for target in (copy, copy.manifestation, copy.manifestation.expression):
        page = client.post(f"/account/reserve/{target.pk}/", {"branch": library.main.pk}, follow=True)
    assert reader.holds.count() == 3
    assert "no. 7" in page.text


def test_hold_1_the_place_survives_a_change_of_branch_and_a_suspension(library, client, reader):
    work = work_of(library.lend().item)
    _, hold, _ = (
        holds.place_hold(one, work, by=SYSTEM) for one in (library.reader(), reader, library.reader())
    )
    address = f"/account/{reader.pk}/holds/{hold.pk}/"
    client.post(address, {"action": "pickup", "branch": library.north.pk})
    assert "would end before" in client.post(address, {"action": "suspend", "until": "2030-01-01"}).text
    page = client.post(address, {"action": "suspend", "until": "2026-03-20"}, follow=True)
    assert "2 of 3" in page.text
    assert (again(hold).branch, again(hold).is_suspended) == (library.north, True)
    client.post(address, {"action": "resume"})
    assert not again(hold).is_suspended
    client.post(f"{address}cancel/")
    assert again(hold).state == "cancelled"
    assert "already ended" in client.get(address, follow=True).text


def test_a_branch_that_takes_no_holds_is_not_offered(library, client, reader):
    LoanRule.objects.create(branch=library.north, allows_holds=False)
    hold = holds.place_hold(reader, library.copy(), by=SYSTEM)
    client.post(f"/account/{reader.pk}/holds/{hold.pk}/", {"action": "pickup", "branch": library.north.pk})
    assert again(hold).branch == library.main


def test_the_catalogue_shows_dates_and_counts_but_no_reader(library, client):
    loan = library.lend(reader=library.reader("Borrower"))
    work, edition = work_of(loan.item), loan.item.manifestation
    english = library.copy(library.edition(library.expression(work, "eng"))).manifestation
    holds.place_hold(library.reader("Waiter"), work, languages=["cze"], by=SYSTEM)
    for target in (work, edition):
        text = client.get(target.get_absolute_url()).text
        assert f"/account/reserve/{target.pk}/" in text
        assert "due back 03/30/2026" in text
        assert "1 reader is waiting" in text
        assert not any(word in text for word in ("Borrower", "Waiter", "Ask the staff"))
    assert "is waiting" not in client.get(english.get_absolute_url()).text


def test_no_button_where_nothing_can_be_held(library, client):
    LoanRule.objects.update_or_create(type_id="manifestation_type.map", defaults={"allows_holds": False})
    for copy in (
        library.copy(is_lendable=False),
        library.copy(state_id="lost"),
        library.copy(library.edition(kind="map")),
    ):
        for target in (work_of(copy), copy.manifestation):
            assert "/account/reserve/" not in client.get(target.get_absolute_url()).text


def test_a_reader_has_one_rating_and_its_record_names_no_title(library, client, reader):
    version = library.expression()
    ratings.rate(library.reader(), version, 5, by=SYSTEM)
    address = f"/account/rate/{version.pk}/"
    for stars in ("1", "2", "6", "²", ""):
        client.post(address, {"stars": stars})
    text = client.get(version.work.get_absolute_url()).text
    assert "3.5 out of 5, from 2 ratings" in text
    assert 'value="2" aria-pressed="true"' in text
    records = OperationRecord.objects.filter(operation="rate", reader=reader)
    assert list(records.values_list("item", "loan", "hold", "note")) == [(None, None, None, "")] * 2
    client.post(address, {"stars": "remove"})
    assert Rating.objects.get().stars == 5
    Reader.objects.filter(pk=reader.pk).update(expires_on=None)
    assert "not been completed" in client.post(address, {"stars": "1"}, follow=True).text


def test_more_loans_holds_and_ratings_cost_no_more_queries(library, client, reader):
    work = work_of(library.copy())
    library.price("check_out", 1)
    pages = [
        work.get_absolute_url(),
        *(f"/account/{reader.pk}/{one}" for one in ("", "fees/", "ratings/", "data/")),
    ]

    def grow_and_count(times):
        for _ in range(times):
            version = library.expression(work)
            holds.place_hold(reader, library.lend(library.copy(library.edition(version))).item, by=SYSTEM)
            ratings.rate(reader, version, 3, by=SYSTEM)
            library.lend(reader=reader)
        for page in pages:
            client.get(page)
            with CaptureQueriesContext(connection) as captured:
                assert client.get(page).status_code == 200
            yield len(captured)

    assert list(grow_and_count(1)) == list(grow_and_count(4))
