"""Lists of readers and of open loans."""

from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from circulation import daily
from circulation.lending.returns import check_in
from circulation.models import LedgerEntry, Loan, Notice, Reader
from config.environment.logs import PrivateFormatter
from entities.models import ImportBatch
from exchange.imports.pipeline import import_files
from exchange.imports.undoing.undo import undo_import
from exchange.imports.uploads import jobs
from exchange.imports.uploads.models import Job
from exchange.models import ImportProblem
from tests.circulation.library import Library, again, balance, clock, day, refused  # noqa: F401
from tests.exchange.marc import counts

READERS = """Číslo průkazu;Příjmení;Jméno;Kategorie;Datum narození;E-mail;Ulice;PSČ;Obec;Pobočka;Registrace do;Průkaz zástupce;Dluh
C2;Vomáčková;Eliška;dítě;3. 4. 2016;;Dlouhá 5;602 00;Brno;North;31.12.2026;c1;
C1;Vomáčková;Jana;Dospělý;29221;JANA@example.org;;;;;2026-06-30;;1 250,50 Kč
"""  # noqa: E501


@pytest.fixture
def town(db, clock):  # noqa: F811
    return Library()


@pytest.fixture
def take(town, tmp_path):
    def run(text, **options):
        (tmp_path / "list.csv").write_text(text)
        return import_files([tmp_path / "list.csv"], **options).as_json()

    return run


def problems(report):
    return sorted((one["position"], one["code"]) for one in report["problems"])


def holder(card):
    return Reader.objects.get(cards__number=card)


def test_readers_arrive_whole_without_a_fee_and_only_once(town, take):
    town.price("registration", 200)
    assert counts(take(READERS, dry_run=True)) == {"created": 2}
    assert not Reader.objects.exists()
    assert counts(take(READERS)) == {"created": 2}
    repeat = take(READERS)
    assert (counts(repeat), problems(repeat)) == ({"unchanged": 2}, [])
    child, mother = holder("C2"), holder("C1")
    assert (str(child), child.category_id, child.branch) == ("Eliška Vomáčková", "child", town.north)
    assert (child.born_on, child.address) == (day("2016-04-03"), "Dlouhá 5\n602 00 Brno")
    assert (child.guardian, mother.email) == (mother, "jana@example.org")
    assert (mother.born_on, mother.expires_on) == (day("1980-01-01"), day("2026-06-30"))
    assert mother.account.registrations.get().starts_on == day("2025-07-01")
    assert (balance(child), balance(mother), LedgerEntry.objects.count()) == (0, Decimal("-1250.50"), 1)
    assert refused(undo_import, ImportBatch.objects.earliest("pk")) == "cannot_undo"


def test_one_column_of_names_and_signed_balances(take):
    take('Card number,Name,Balance\n1,"Novák, Jan",-20\n2,Mgr. Eva Marie Malá,$35.50\n')
    assert [(one.name, one.given_name, balance(one)) for one in map(holder, "12")] == [
        ("Novák", "Jan", -20),
        ("Malá", "Eva Marie", Decimal("35.50")),
    ]
    assert not LedgerEntry.objects.exclude(method="").exists()
    take("Průkaz;Příjmení a jméno\n3;Dvořák Petr\n")
    assert holder("3").name == "Dvořák"


def test_the_whole_column_decides_whether_the_day_comes_first(take):
    report = take("card,name,born,expires\n1,A B,01/02/1990,\n2,C D,12/25/1990,\n3,E F,,01/02/2027\n")
    assert holder("1").born_on == day("1990-01-02")
    assert problems(report) == [(4, "ambiguous_date")]


def test_a_bad_row_is_reported_by_its_line_and_nothing_of_it_is_kept(take, caplog):
    caplog.handler.setFormatter(PrivateFormatter())
    report = take(
        "průkaz;jméno;kategorie;narozen;e-mail\n"
        "771;Jan Tajný;;;tajny(at)example\n771;Eva Tajná;;;\n\n;Ota Tajný;;;\n"
        "773;Ida Tajná;Tajná;;\n774;Iva Tajná;;31.2.1977;\n775;Tajný;Ivo;;;;x\n"
    )
    assert problems(report) == [
        (2, "bad_email"), (3, "card_taken"), (5, "empty_cell"), (6, "unknown_category"), (7, "bad_date"),
        (8, "ragged"),
    ]  # fmt: skip
    kept = str([*ImportProblem.objects.values_list("control_number", "reason")]) + caplog.text
    assert "tajn" not in kept.lower()
    assert "77" not in kept
    assert not any(ImportProblem.objects.values_list("data", flat=True))


def test_late_loans_are_charged_from_their_due_date_and_nobody_is_written_to(town, take):
    take(READERS)  # the mother's debt is over the limit
    for service, amount in (("late_fee", 2), ("reminder_1", 30), ("handling_fee", 5), ("check_out", 9)):
        town.price(service, amount, since="2026-03-02")
    first, second = town.copy(barcode="B1"), town.copy(accession_number="7/99", is_lendable=False)
    loans = (
        "Průkaz;Název;Autor;Čárový kód;Přír. číslo;Půjčeno;Vrátit do;Prodloužení\n"
        "C1;Krakatit;Čapek;B1;;2.1.2026;20.2.2026;1\nC1;Matka;Čapek;;7/99;2.1.2026;20.2.2026;\n"
        "C2;Krakatit;Čapek;B1;;2.1.2026;20.2.2026;\nC9;R.U.R.;Čapek;B1;;;20.2.2026;\nC2;Loupežník;;B9;;;1.4.2026;\n"
    )
    report = take(loans)
    assert problems(report) == [
        (0, "columns_left_out"),
        (4, "unavailable"),
        (5, "unknown_card"),
        (6, "unknown_copy"),
    ]
    assert (again(first).state_id, again(second).state_id) == ("on_loan", "on_loan")
    assert (first.loans.get().lent_on, first.loans.get().renewals) == (day("2026-01-02"), 1)
    daily.run()
    # Ten days at 2 for each of two books, and one reminder for both.
    assert balance(holder("C1")) == Decimal("-1250.50") - 40 - 30
    assert not Notice.objects.exists()
    check_in(first, by=town.desk)
    assert counts(take(loans))["unchanged"] == 2
    assert Loan.objects.open().count() == 1


@pytest.mark.parametrize(("role", "is_allowed"), [("cataloguer", False), ("administrator", True)])
def test_an_upload_needs_the_rights_of_circulation(town, client, role, is_allowed):
    client.force_login(town.employee(role))
    file = SimpleUploadedFile("readers.csv", READERS.encode())
    page = client.post(reverse("upload_import"), {"file": file}, follow=True)
    assert ("Vomáčková" in page.content.decode()) == is_allowed
    client.post(page.request["PATH_INFO"], {"start": "1"})
    Job.objects.update(state=Job.State.WAITING)  # as the API starts it, with no preview
    jobs.run_next()
    assert Reader.objects.exists() == is_allowed


def test_a_cataloguer_learns_nothing_from_the_pages_of_such_an_import(town, take, client):
    take(READERS + "C3;Vomáčka;Ota;;nikdy\n")
    batch = ImportBatch.objects.get().pk
    client.force_login(town.employee("cataloguer"))
    pages = [reverse(name, args=[batch]) for name in ("import_report", "undo_import")]
    for url in [*pages, reverse("admin:entities_change_changelist")]:
        page = client.get(url, follow=True)
        assert (page.status_code, "Vomáč" in page.content.decode()) == (200, False)
    assert client.get(reverse("import_rejected", args=[batch])).status_code == 404
    assert not Job.objects.exists()
