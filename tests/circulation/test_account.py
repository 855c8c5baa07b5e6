from decimal import Decimal

import pytest
from django.urls import reverse

from circulation import readers
from circulation.account.urls import urlpatterns
from circulation.lending import holds, returns
from circulation.models import Loan, OperationRecord, Policy
from circulation.money import ledger
from circulation.operations import SYSTEM
from circulation.readers import ratings
from tests.circulation.library import PASSWORD, again, day, work_of


@pytest.fixture
def reader(library, client):
    reader = library.reader("Novotná")
    reader.user.set_password(PASSWORD)
    reader.user.save()
    client.force_login(reader.user)
    client.cookies["django_language"] = "en"
    return reader


def titled(library, title):
    return library.copy(library.edition(library.expression(title=title)))


def test_renewal_says_beforehand_what_it_will_do(library, client, reader, clock):
    free, wanted, spent, other = (library.lend(reader=reader) for _ in range(4))
    holds.place_hold(library.reader(), work_of(wanted.item), by=SYSTEM)
    Loan.objects.filter(pk=spent.pk).update(renewals=9)
    clock("2026-03-10")
    library.lend(reader=reader)
    text = client.get("/account/").text
    assert text.count("Renew until 04/07/2026") == 2
    assert all(words in text for words in ("Another reader is waiting", "any more", "any later"))

    client.post(f"/account/{reader.pk}/loans/{free.pk}/renew/")
    assert [again(one).due_on for one in (free, other)] == [day("2026-04-07"), day("2026-03-30")]
    text = client.post(f"/account/{reader.pk}/loans/renew/", follow=True).text
    assert "1 loan was renewed." in text
    assert "4 loans were not renewed." in text


def test_a_blocked_reader_is_told_why(library, client, reader, clock):
    library.lend(reader=reader)
    readers.block(reader, "Wrong address", by=SYSTEM)
    clock("2026-03-10")
    for address in ("/account/", f"/account/reserve/{library.copy().pk}/"):
        text = client.get(address).text
        assert "Wrong address" in text
        assert "Renew until" not in text
        assert "Place the hold" not in text


def test_fees_are_in_plain_words_with_a_qr_payment(library, client, reader):
    Policy.objects.update_or_create(pk=1, defaults={"iban": "CZ7801000000000000000123"})
    library.price("check_out", 30)
    library.lend(reader=reader)
    ledger.waive(reader.account.entries.get(), "Kindness", amount=Decimal(10), by=SYSTEM)
    text = client.get(f"/account/{reader.pk}/fees/").text
    assert all(
        one in text for one in ("To pay: 20\xa0CZK", "Forgiven: check-out", "data:image/svg", "Krakatit")
    )
    ledger.pay(reader, Decimal(25), by=SYSTEM)
    text = client.get(f"/account/{reader.pk}/fees/").text
    assert "Your credit: 5\xa0CZK" in text
    assert "data:image/svg" not in text


def test_the_history_shows_only_while_it_is_kept(library, client, reader):
    returns.check_in(library.lend(reader=reader).item, by=library.desk)
    for answer, is_shown in (("", False), ("yes", True), ("no", False)):
        page = client.post(f"/account/{reader.pk}/history/keep/", {"keep": answer}, follow=True)
        assert ("Krakatit" in page.text) == is_shown


def test_only_contact_details_change_and_the_address_needs_the_password(library, client, reader):
    address = f"/account/{reader.pk}/details/"
    data = {"email": reader.email, "phone": "123", "language": "en", "name": "X", "category": "child"}
    client.post(address, data)
    assert (again(reader).phone, again(reader).name, again(reader).category_id) == ("123", "Novotná", "adult")
    assert "present password" in client.post(address, data | {"email": "new@example.org"}).text
    assert again(reader).email == reader.email
    client.post(address, data | {"email": "New@example.org", "password": PASSWORD})
    assert again(reader).email == "new@example.org"


def test_the_download_has_every_table_and_no_secret(library, client, reader):
    library.price("check_out", 30)
    loan = library.lend(reader=reader)
    holds.place_hold(reader, titled(library, "Hordubal"), by=SYSTEM)
    ratings.rate(reader, loan.item.manifestation.expression, 4, by=SYSTEM)
    library.lend(titled(library, "Somebody else's"))
    response = client.get(f"/account/{reader.pk}/data/")
    data = response.json()
    assert {"cards", "blocks", "notices", "records", "registrations", "reminders", "sign_in"} <= data.keys()
    assert [one["item"]["title"] for one in data["loans"]] == ["Krakatit"]
    assert (data["ratings"][0]["stars"], data["entries"][0]["amount"], len(data["holds"])) == (4, "-30.00", 1)
    assert reader.user.password not in response.text
    assert "Somebody" not in response.text


def test_a_guardian_acts_for_a_ward_but_not_the_other_way(library, client, reader, clock):
    child = library.reader("Child", guardian=reader)
    loan = library.lend(titled(library, "Dášeňka"), child)
    clock("2026-03-10")
    assert "Dášeňka" in client.get(f"/account/{child.pk}/").text
    client.post(f"/account/{child.pk}/loans/{loan.pk}/renew/")
    client.post(f"/account/{child.pk}/reserve/{library.copy().pk}/", {"branch": library.main.pk})
    assert (again(loan).renewals, child.holds.count(), reader.holds.count()) == (1, 1, 0)
    client.force_login(child.user)
    assert client.get(f"/account/{reader.pk}/").status_code == 404


def test_no_route_reaches_another_reader(library, client, reader, clock):
    other = library.reader("Secretive")
    loan = library.lend(titled(library, "Hidden"), other)
    hold = holds.place_hold(other, titled(library, "Hidden"), by=SYSTEM)
    clock("2026-03-10")
    ids = {"renew": loan.pk, "hold": hold.pk, "cancel_hold": hold.pk}
    data = {"action": "pickup", "branch": library.north.pk, "keep": "yes", "stars": "1", "language": "en"}
    addresses = []
    for route in urlpatterns:
        groups = route.pattern.regex.groupindex
        if "reader_id" in groups:
            rest = [ids.get(route.name, loan.item.manifestation.expression_id)] if "pk" in groups else []
            cases = [[other.pk, *rest], ["9" * 18, *rest]]
            cases += [[reader.pk, *rest]] if route.name in ids else []
            cases += [[reader.pk, "9" * 18]] if rest else []
            addresses += [reverse(f"account:{route.name}", args=case) for case in cases]
    assert len(addresses) > 30
    records = OperationRecord.objects.count()
    for address in addresses:
        assert client.get(address).status_code in {404, 405}, address
        assert client.post(address, data).status_code == 404, address
    client.force_login(library.manager.user)
    assert {client.post(address, data).status_code for address in addresses} == {403}
    client.logout()
    assert all(client.post(address, data).url.startswith("/account/sign-in/") for address in addresses)
    assert OperationRecord.objects.count() == records


def test_no_page_is_cached_and_get_changes_nothing(library, client, reader):
    records = OperationRecord.objects.count()
    for route in urlpatterns:
        address = reverse(f"account:{route.name}", args=[reader.pk] * route.pattern.regex.groups)
        response = client.get(address)
        assert response.status_code == 404 or "no-store" in response["Cache-Control"], address
    assert OperationRecord.objects.count() == records
