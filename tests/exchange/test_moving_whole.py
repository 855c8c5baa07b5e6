"""Lists of readers and loans as other systems export them: nothing is dropped or invented without a word."""

import random
from datetime import timedelta

import pytest

from circulation import daily
from circulation.models import Block, LedgerEntry, Loan, Reader
from circulation.operations import SYSTEM
from circulation.readers.registration import unblock
from core.errors import Refused
from exchange.models import FieldCount, ImportProblem
from exchange.tables.columns import Choices
from tests.circulation.library import again, balance, clock, day  # noqa: F401
from tests.exchange.marc import counts
from tests.exchange.test_moving import holder, problems, take, town  # noqa: F401

KOHA = """cardnumber,surname,firstname,streetnumber,address,address2,city,zipcode,country,phone,mobile,lost,debarred,debarredcomment,borrowernotes,sex
001,Vzorová,Ada,7,Elm Row,Flat 2,Hull,HU1 1AA,UK,01482000000,07700900123,0,,,Large print,F
002,Vzorový,Ben,,,,,,,,,1,9999-12-31,Damaged books,,M
"""  # noqa: E501


def blocks(card):
    return list(holder(card).blocks.order_by("pk").values_list("reason", "ends_on"))


def test_kohas_patrons_keep_their_blocks_addresses_phones_and_notes(take):  # noqa: F811
    report = take(KOHA)
    ada = holder("001")
    assert (ada.address, ada.phone) == ("7 Elm Row\nFlat 2\nHU1 1AA Hull\nUK", "07700900123")
    assert ada.staff_note == "Large print\nphone: 01482000000"
    assert (blocks("001"), blocks("002")) == (
        [],
        [("Damaged books", None), ("Nahlášena ztráta průkazu", None)],
    )
    assert report["unread"] == [{"file": "list.csv", "name": "sex", "count": 2}]
    assert "sex" in report["problems"][0]["reason"]
    assert not FieldCount.objects.exclude(example="").exists()
    assert counts(take(KOHA)) == {"unchanged": 2}


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("", []),
        ("ne", []),
        ("0", []),
        ("neblokován", []),
        ("0000-00-00", []),
        ("1.1.2020", []),
        ("ano", [("Blokace z předchozího systému", None)]),
        ("30. 6. 2026", [("Blokace z předchozího systému", day("2026-06-30"))]),
        ("nevrácené knihy", [("nevrácené knihy", None)]),
    ],
)
def test_a_block_may_be_a_yes_a_last_day_or_a_reason(take, cell, expected):  # noqa: F811
    take(f"Průkaz;Příjmení;Blokace\nC1;Vzorová;{cell}")
    assert blocks("C1") == expected


def test_a_later_list_brings_a_block_but_not_one_that_staff_have_lifted(take):  # noqa: F811
    take("Průkaz;Příjmení\nC1;Vzorová")
    blocked = "Průkaz;Příjmení;Blokace\nC1;Vzorová;ano"
    assert counts(take(blocked)) == {"updated": 1}
    unblock(Block.objects.get(), by=SYSTEM)
    assert (counts(take(blocked)), blocks("C1")) == ({"unchanged": 1}, [])


def test_an_unread_column_that_may_be_a_block_is_the_first_thing_reported(take):  # noqa: F811
    report = take("Průkaz;Příjmení;Barva;Typ blokování konta\n;Bez průkazu;;\nC1;Vzorová;modrá;X2")
    assert [one["code"] for one in report["problems"]] == ["unread_warning", "columns_left_out", "empty_cell"]
    assert "Typ blokování konta" in report["problems"][0]["reason"]


def test_a_first_row_that_was_taken_for_a_header_is_not_quoted(take):  # noqa: F811
    choices = Choices("readers", {"1": "card", "2": "surname"})
    report = take("K-a;Tajemná;Utajená ulice\nK-b;Skrytá;Krátká", choices=choices)
    assert "Utajená" not in str(
        [report, list(FieldCount.objects.values()), list(ImportProblem.objects.values())]
    )
    assert [one["name"] for one in report["unread"]] == ["3"]


def test_a_card_that_excel_has_rounded_is_refused_and_grouped_digits_are_one_number(take):  # noqa: F811
    report = take("Průkaz;Příjmení\n2,61E+11;První\n2 610 000 001;Druhá\n2.610000002E+09;Třetí")
    assert problems(report) == [(2, "rounded_number")]
    assert "Excel" in report["problems"][0]["reason"]
    assert [holder(card).name for card in ("2610000001", "2610000002")] == ["Druhá", "Třetí"]


@pytest.mark.parametrize("written", ["6.5.27", "6. května 2027", "6 May 2027", "May 6, 2027", "06-MAY-27"])
def test_dates_as_people_write_them(take, written):  # noqa: F811
    take(f"Průkaz;Příjmení;Registrace do;Narozen\nC1;Vzorová;{written};4.3.85")
    assert (holder("C1").expires_on, holder("C1").born_on) == (day("2027-05-06"), day("1985-03-04"))


def test_a_guessed_century_is_reported(take):  # noqa: F811
    assert problems(take("Průkaz;Příjmení;Narozen\nC1;Vzorová;4.3.24")) == [(2, "guessed_century")]


@pytest.fixture
def copy(town, take):  # noqa: F811
    town.price("late_fee", 2)
    take("Průkaz;Příjmení;Uchovávat historii\nC1;Vzorová;ne\nC2;Pamětlivá;ano")
    return town.copy(barcode="B1")


def test_a_returned_loan_is_history_and_never_a_debt(take, copy):  # noqa: F811
    listed = "Průkaz;Čárový kód;Půjčeno;Vráceno\nC1;B1;10.1.2024;1.6.2024\nC2;B1;1.7.2024;2.7.2024"
    assert (counts(take(listed)), counts(take(listed))) == ({"created": 2}, {"unchanged": 2})
    daily.run()
    assert list(Loan.objects.order_by("lent_on").values_list("reader__name", "ended_on")) == [
        (None, day("2024-06-01")),
        ("Pamětlivá", day("2024-07-02")),
    ]
    assert (again(copy).state_id, LedgerEntry.objects.count()) == ("available", 0)


def test_history_does_not_hide_a_loan_of_the_same_day(take, copy):  # noqa: F811
    take("Průkaz;Čárový kód;Půjčeno;Vráceno\nC1;B1;1.3.2026;1.3.2026\nC2;B1;1.3.2026;")
    assert (Loan.objects.count(), Loan.objects.open().get().reader.name) == (2, "Pamětlivá")


@pytest.mark.parametrize(
    ("header", "cell", "code"),
    [
        ("Vráceno", "ano", "returned_loan"),
        ("Stav", "vráceno", "returned_loan"),
        ("Status", "Lost", "lost_loan"),
    ],
)
def test_a_loan_that_ended_on_no_known_day_is_refused(take, copy, header, cell, code):  # noqa: F811
    assert problems(take(f"Průkaz;Čárový kód;Půjčeno;{header}\nC1;B1;10.1.2024;{cell}")) == [(2, code)]
    assert (Loan.objects.count(), balance(holder("C1"))) == (0, 0)


@pytest.mark.parametrize(
    ("header", "cell"), [("Vráceno", "ne"), ("Stav", "nevráceno"), ("Status", "not returned")]
)
def test_a_loan_that_is_said_not_to_be_returned_is_open(take, copy, header, cell):  # noqa: F811
    take(f"Průkaz;Čárový kód;Půjčeno;{header}\nC1;B1;1.3.2026;{cell}")
    assert again(copy).state_id == "on_loan"


def test_a_state_that_is_not_understood_is_reported(take, copy):  # noqa: F811
    assert problems(take("Průkaz;Čárový kód;Půjčeno;Stav\nC1;B1;1.3.2026;storno")) == [(2, "unknown_state")]


def test_a_header_that_may_be_the_due_date_or_the_return_is_asked_about(take, copy):  # noqa: F811
    listed = "Průkaz;Čárový kód;Půjčeno;Datum vrácení\nC1;B1;10.1.2026;1.2.2026"
    with pytest.raises(Refused, match="Datum vrácení"):
        take(listed)
    take(listed, choices=Choices(mapping={"Datum vrácení": "returned_on"}))
    assert Loan.objects.get().ended_on == day("2026-02-01")


@pytest.mark.parametrize("seed", range(4))
def test_each_row_is_in_the_library_or_in_the_report_and_a_second_import_changes_nothing(town, take, seed):  # noqa: F811
    chance, copies = random.Random(seed), [town.copy().barcode for _copy in range(25)]

    def when(days):
        return chance.choice([str(day("2026-03-01") - timedelta(days))] * 4 + ["31.2.2026", "brzy"])

    readers = ["Průkaz;Příjmení;Blokace;Dluh;Narozen"] + [
        f"{chance.choice([f'C{n}'] * 6 + ['', '1,2E+11'])};Vzor{n};{chance.choice(['', 'ano'])};"
        f"{chance.choice(['', '20', 'moc'])};{when(9000)}"
        for n in range(25)
    ]
    loans = ["Průkaz;Čárový kód;Půjčeno;Vráceno"] + [
        f"C{chance.randrange(25)};{barcode};{when(60)};{chance.choice(['', when(10), 'ano'])}"
        for barcode in copies
    ]
    for lines, model in [(readers, Reader), (loans, Loan)]:
        report = take("\n".join(lines))
        rejected = {one["position"] for one in report["problems"] if one["rejected"]}
        assert 0 < model.objects.count() == 25 - len(rejected)
        stored = [list(one.objects.order_by("pk").values()) for one in (Reader, Block, Loan, LedgerEntry)]
        assert counts(take("\n".join(lines))) == {"unchanged": 25 - len(rejected), "rejected": len(rejected)}
        assert stored == [
            list(one.objects.order_by("pk").values()) for one in (Reader, Block, Loan, LedgerEntry)
        ]
