import csv
import io
from datetime import datetime
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from openpyxl import load_workbook

from circulation import readers
from circulation.inventory.lists import accession, withdraw
from circulation.lending.holds import place_hold
from circulation.lending.loans import renew
from circulation.lending.returns import check_in, use_in_house
from circulation.models import Reader
from circulation.money import ledger
from circulation.readers import privacy
from circulation.statistics import activity, holdings
from circulation.statistics.charts import Columns
from circulation.statistics.frame import Question
from circulation.statistics.offered import REPORTS
from tests.circulation.library import again, day, work_of

YEAR = Question(day("2026-01-01"), day("2026-12-31"), grouping="month")


@pytest.fixture
def manager(client, library):
    client.force_login(library.manager.user)
    return client


def figures(table, start=2):
    return [list(row[start:]) for row in table.rows()]


def fetch(client, code, extension):
    return b"".join(client.get(reverse(f"reports:{code}"), {"format": extension}).streaming_content)


@pytest.mark.parametrize("category", ["adult", "senior"])
def test_stat_1_a_reader_who_renews_counts_once(library, clock, category):
    clock("2016-11-10")
    reader = library.reader()
    clock("2017-02-10")
    check_in(library.lend(reader=reader).item, by=library.desk)
    clock("2017-11-05")
    Reader.objects.filter(pk=reader.pk).update(category=category)
    readers.register(reader, by=library.desk)
    label = str(again(reader).category)

    year = Question(day("2017-01-01"), day("2017-12-31"), grouping="year")
    assert list(activity.readers(year).rows()) == [["2017", label, 1, 0]]
    privacy.erase(reader, by=library.manager)
    assert list(activity.readers(year).rows()) == [["2017", label, 1, 0]]
    years = activity.readers(Question(day("2015-01-01"), day("2019-12-31"), grouping="year"))
    assert (figures(years), years.total[2:]) == ([[1, 1], [1, 0], [1, 0]], [1, 1])


def test_loans_are_counted_by_local_month_and_survive_erasure(library, clock):
    library.price("renew", 5)
    reader = library.reader()
    loan = library.lend(reader=reader)
    use_in_house(library.copy(), by=library.desk)
    clock("2026-04-01 00:30")
    renew(loan, by=library.manager, override="late")
    check_in(loan.item, by=library.desk)
    ledger.pay(reader, Decimal(5), by=library.desk)

    before = list(activity.loans(YEAR).rows())
    assert [[row[0], *row[2:]] for row in before] == [
        ["3/2026", 1, 0, 0],
        ["3/2026", 0, 0, 1],
        ["4/2026", 0, 1, 0],
    ]
    assert before[0][1] == before[2][1]
    privacy.erase(reader, by=library.manager)
    assert list(activity.loans(YEAR).rows()) == before
    assert figures(activity.loans(Question(YEAR.first, YEAR.last, library.north))) == []


def test_cash_includes_payouts_and_reversals(library):
    reader = library.reader()
    ledger.pay(reader, Decimal("100.10"), by=library.manager)
    ledger.reverse(ledger.pay(reader, Decimal(30), by=library.manager), "mistake", by=library.manager)
    ledger.pay_out(reader, Decimal(20), by=library.manager)
    ledger.pay(reader, Decimal(7), by=library.north_desk, method="card")
    assert sorted(figures(activity.cash(YEAR), 1)) == [
        ["Main", "manager", Decimal("130.10"), -20, -30, Decimal("80.10")],
        ["North", "desk", 7, 0, 0, 7],
    ]
    assert activity.cash(Question(YEAR.first, YEAR.last, library.north)).total[-1] == 7
    assert figures(activity.cash(Question(day("2026-03-03"), day("2026-03-03")))) == []


def test_holds_at_every_level_count_for_the_work(library):
    copy = library.lend().item
    other = library.lend(library.copy(copy.manifestation)).item
    for target in (work_of(copy), copy.manifestation, other):
        place_hold(library.reader(), target, by=library.desk)
    idle = library.copy()
    assert figures(holdings.most_wanted(YEAR)) == [[3, 2, Decimal("1.5")]]
    assert figures(holdings.most_lent(YEAR)) == [[2, 2]]
    assert [row[3] for row in holdings.never_lent(YEAR).rows()] == [idle.barcode]


def test_overdue_downloads_name_nobody(library, clock, client):
    reader = library.reader("Zapomnětlivá")
    loan = library.lend(reader=reader)
    clock("2026-06-01")
    client.force_login(library.manager.user)
    assert "Zapomnětlivá" in client.get(reverse("reports:overdue")).text
    cells = list(load_workbook(io.BytesIO(fetch(client, "overdue", "xlsx"))).active.values)
    for text in (fetch(client, "overdue", "csv").decode(), str(cells)):
        assert loan.item.barcode in text
        assert not any(secret in text for secret in (reader.name, reader.email, reader.card_number))


def test_downloads_keep_text_numbers_and_dates(library, manager):
    edition = library.edition(library.expression(title="=1+1\x0bž"))
    accession(library.copy(edition, barcode="007"), "gift", by=library.manager, price=Decimal("12.50"))
    content = fetch(manager, "accessions", "csv")
    assert content.startswith(b"\xef\xbb\xbfDatum")
    row = list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))[1]
    assert (row[0], row[4], row[7]) == ("2026-03-02", "'=1+1 ž", "12.50")
    cells = load_workbook(io.BytesIO(fetch(manager, "accessions", "xlsx"))).active[2]
    assert [cells[index].value for index in (0, 4, 7, 8)] == [
        datetime.fromisoformat("2026-03-02"),
        "=1+1 ž",
        12.5,
        "007",
    ]
    assert cells[4].data_type == "s"


def test_every_report_opens_with_a_query_count_that_does_not_grow(library, clock, client):
    def counts():
        clock("2026-03-02")
        for _ in range(2):
            copy = library.lend().item
            place_hold(library.reader(), work_of(copy), by=library.desk)
            accession(library.copy(), "gift", by=library.manager)
            withdraw(library.copy(), "worn", by=library.manager)
            ledger.pay(library.reader(), Decimal(1), by=library.desk)
        clock("2026-05-02")
        client.force_login(library.manager.user)
        found = {}
        for report in REPORTS:
            with CaptureQueriesContext(connection) as queries:
                page = client.get(reverse(f"reports:{report.code}"), {"first": "2026-01-01"}).text
            found[report.code] = len(queries)
            assert "<rect" in page
            assert "style=" not in page
        return found

    first = counts()
    assert all(count <= first[code] for code, count in counts().items())


@pytest.mark.parametrize(
    "query",
    [
        "first=x",
        "first=2027-01-01",
        "last=9999-12-31",
        "first=0001-01-01",
        "branch=" + "9" * 30,
        "branch=%00",
        "first=2000-01-01&grouping=day&format=csv",
    ],
)
def test_an_odd_filter_gets_a_message(manager, query):
    assert "errorlist" in manager.get(f"{reverse('reports:loans')}?{query}").text


def test_the_desk_may_open_only_the_cash_summary(library, client):
    client.force_login(library.desk.user)
    assert [report.code for report in client.get(reverse("reports:index")).context["reports"]] == ["cash"]
    assert client.get(reverse("reports:loans"), {"format": "csv"}).status_code == 403


def test_columns_are_stacked():
    boxes = Columns("", ["1"], {"a": [1], "b": [2]}).boxes()
    assert [(box["y"], box["height"]) for box in boxes] == [("75.000%", "25.000%"), ("25.000%", "50.000%")]
