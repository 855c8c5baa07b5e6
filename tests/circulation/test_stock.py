from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest
from django.db import connection
from django.db.models import ProtectedError
from django.urls import reverse

from catalog.models import Manifestation
from circulation.inventory import stocktaking
from circulation.inventory.lists import accession, withdraw
from circulation.lending.holds import cancel_hold, place_hold
from circulation.lending.returns import check_in, declare_lost, transfer
from circulation.models import Accession, Withdrawal
from tests.circulation.library import again, refused, work_of


@pytest.fixture
def manager(client, library):
    client.force_login(library.manager.user)
    return client


def test_numbers_continue_after_imported_ones(library):
    imported = [library.copy(accession_number=number) for number in ("0099", "120", "5000/1998", "120")]
    numbers = [accession(copy, "gift", by=library.manager).number for copy in (library.copy(), *imported[:3])]
    assert numbers == ["121", "0099", "120", "5000/1998"]
    assert refused(accession, imported[3], "gift", by=library.manager) == "number_taken"
    assert refused(accession, imported[0], "gift", by=library.manager) == "already_accessioned"
    withdraw(Accession.objects.get(number="121").item, "worn", by=library.manager)
    assert accession(library.copy(), "gift", by=library.manager).number == "122"


@pytest.mark.django_db(transaction=True)
def test_accessions_at_once_get_numbers_in_a_row(library):
    def enter(copy):
        try:
            return accession(copy, "gift", by=library.manager).number
        finally:
            connection.close()

    copies = [library.copy() for _ in range(8)]
    with ThreadPoolExecutor(8) as pool:
        assert sorted(pool.map(enter, copies)) == list("12345678")


def test_an_entry_is_frozen_and_its_copy_stays(library):
    copy = library.copy(price=Decimal(250))
    entry = accession(copy, "purchase", by=library.manager)
    Manifestation.objects.update(label="Another")
    assert (again(entry).title, again(entry).price) == ("Krakatit", 250)
    entries = Accession.objects.all()
    for change in (entry.save, entry.delete, entries.delete, lambda: entries.update(title="x")):
        assert refused(change) == "frozen_entry"
    assert refused(copy.save) == "number_is_fixed"  # read before it had its number
    with pytest.raises(ProtectedError):
        copy.delete()


def test_bad_input_and_the_desk_role_are_refused(library):
    copy = library.copy()
    assert refused(accession, copy, "theft", by=library.manager) == "bad_way"
    assert refused(accession, copy, "gift", by=library.manager, price=Decimal(-1)) == "bad_amount"
    assert refused(withdraw, copy, "dull", by=library.manager) == "bad_ground"
    assert refused(accession, copy, "gift", by=library.desk) == "forbidden"
    assert refused(withdraw, copy, "worn", by=library.desk) == "forbidden"


def test_editing_cannot_withdraw_but_a_copy_can_be_created_so(library):
    copy = library.copy()
    copy.state_id = "withdrawn"
    assert refused(copy.save) == "withdraw_at_the_desk"
    old = library.copy(state_id="withdrawn")
    old.shelf_mark = "A 1"
    old.save()
    assert again(old).shelf_mark == "A 1"


def set_aside(library, copy):
    library.lend(copy)
    hold = place_hold(library.reader(), work_of(copy), by=library.desk)
    check_in(copy, by=library.desk)
    return hold


def test_a_copy_in_circulation_is_not_withdrawn(library):
    lent, travelling, waiting = library.lend().item, library.copy(), library.copy()
    transfer(travelling, library.north, by=library.desk)
    set_aside(library, waiting)
    for copy in (lent, travelling, waiting):
        assert refused(withdraw, copy, "worn", by=library.manager) == "in_circulation"
    declare_lost(lent, by=library.desk)
    assert withdraw(lent, "loss", by=library.manager).entry.number == 1
    assert refused(withdraw, lent, "loss", by=library.manager) == "already_withdrawn"


def test_the_last_copy_reports_its_holds(library, manager):
    first = library.copy()
    last = library.copy(first.manifestation)
    place_hold(library.reader("Čekající"), work_of(first), by=library.desk)
    assert withdraw(first, "duplicate", by=library.manager).stranded == []
    page = manager.post(reverse("stock:withdraw"), {"ground": "worn", "pending": last.barcode})
    assert "Čekající" in page.text


def test_pages_accession_by_a_scan_and_withdraw_by_two(library, manager):
    copy, other = library.copy(barcode="1234567890"), library.copy()
    manager.post(reverse("stock:accession"), {"way": "gift", "price": "12,50", "code": "+ěščřžýáíé"})
    assert (again(copy).accession_number, again(copy).price) == ("1", Decimal("12.50"))
    url, scan = reverse("stock:withdraw"), {"ground": "worn", "code": copy.barcode}
    for pending in ("", other.barcode):
        assert manager.post(url, scan | {"pending": pending}).context["pending"] == copy
    assert not Withdrawal.objects.exists()
    manager.post(url, scan | {"pending": copy.barcode})
    assert (Withdrawal.objects.get().accession_number, again(copy).state_id) == ("1", "withdrawn")


def result(stocktake):
    return {(one.kind, one.barcode) for one in stocktaking.findings(again(stocktake))}


def test_stocktaking_while_lending_goes_on(library, clock):
    names = ["12", "gone", "lent", "back", "later", "aside", "freed", "sneaked", "lost", ""]
    copies = {name: library.copy(barcode=name, location="hall") for name in names}
    library.copy(barcode="store", location="store")
    library.copy(barcode="unchecked", location="store")
    library.copy(barcode="north", location="hall", branch=library.north)
    for name in ("lent", "back", "sneaked"):
        library.lend(copies[name])
    set_aside(library, copies["aside"])
    hold = set_aside(library, copies["freed"])
    declare_lost(copies["lost"], by=library.desk)
    card = library.reader().card_number

    clock("2026-03-03")
    take = stocktaking.start(library.main, location="hall", by=library.desk)
    codes = ["+ě", "12", "later", "store", "north", "sneaked", "lost", "ýý", card, "x" * 101]
    scanned = stocktaking.scan(take, codes, by=library.desk)
    assert (len(scanned.new), scanned.repeated, scanned.left_out) == (7, 1, 2)
    check_in(copies["back"], by=library.desk)
    cancel_hold(hold, by=library.desk)
    library.lend(copies["later"])
    library.copy(barcode="new", location="hall")

    expected = {
        ("missing", "gone"),
        ("missing", ""),
        ("misplaced", "store"),
        ("misplaced", "north"),
        ("found", "sneaked"),
        ("found", "lost"),
        ("unknown", "77"),
    }
    assert result(take) == expected
    assert stocktaking.close(take, by=library.desk, mark_missing=True) == 1
    assert again(copies["gone"]).state_id == "missing"
    check_in(copies["gone"], by=library.desk)
    assert result(take) == expected
    assert refused(stocktaking.scan, take, ["12"], by=library.desk) == "closed"


def test_stocktaking_pages(library, manager):
    here, gone = library.copy(shelf_mark="A 1"), library.copy(shelf_mark="A 2")
    library.copy(shelf_mark="a 3")
    start = {"branch": library.main.pk, "prefix": "A"}
    assert "errorlist" in manager.post(reverse("stock:stocktakes"), start | {"prefix": "Z"}).text
    url = manager.post(reverse("stock:stocktakes"), start).url
    assert manager.post(url, {"codes": here.barcode}).context["verdicts"][0][0] == "success"
    assert manager.post(url, {"codes": "\0"}).context["verdicts"][0][0] == "error"
    assert manager.post(url, {"codes": f"{here.barcode}\r\n\r\n=x\r\n"}).context["scanned"] == 2
    assert gone.barcode in manager.post(f"{url}close/", follow=True).text
    assert again(gone).state_id == "available"
    lines = b"".join(manager.get(f"{url}result/?format=csv").streaming_content).decode().splitlines()
    assert [line.split(",")[1] for line in lines[1:]] == [gone.barcode, "'=x"]
    assert manager.get(reverse("stock:result", args=[10**30])).status_code == 404
