from functools import partial

import pytest
from django.db import IntegrityError, transaction

from catalog.models import ItemState
from circulation import daily, readers
from circulation.lending.holds import place_hold
from circulation.lending.loans import check_out, renew
from circulation.lending.returns import change_state, check_in, report_damage, transfer, use_in_house
from circulation.lending.rules import Rules
from circulation.models import (
    Closure,
    Employee,
    Loan,
    LoanRule,
    Operation,
    OperationRecord,
    Policy,
    ReaderCategory,
)
from circulation.operations import Actor
from core.errors import Refused
from tests.circulation.library import again, balance, day, refused, work_of
from tests.races import race, refusals

MONDAY_TO_SATURDAY = range(6)


def test_due_1_a_closed_day_moves_the_due_date(library, clock):
    Policy.objects.create(pk=1, holiday_country="")
    library.open_on(*MONDAY_TO_SATURDAY)
    Closure.objects.create(first_day=day("2026-12-24"), last_day=day("2026-12-26"))
    clock("2026-11-26")
    assert library.lend().due_on == day("2026-12-28")
    Closure.objects.create(first_day=day("2026-12-27"), is_opening=True)
    assert library.lend().due_on == day("2026-12-27")


def test_public_holidays_are_closed_without_being_entered(library, clock):
    library.open_on(*MONDAY_TO_SATURDAY)
    clock("2026-03-09")
    assert library.lend().due_on == day("2026-04-07")  # after Easter Monday


def test_due_2_a_yearly_closure_moves_a_date_that_staff_pick(library):
    Policy.objects.create(pk=1, holiday_country="")
    library.open_on(*MONDAY_TO_SATURDAY)
    Closure.objects.create(first_day=day("2025-11-17"), is_yearly=True)
    granted = check_out(library.copy(), library.reader(), by=library.desk, due_on=day("2026-11-17"))
    assert granted.loan.due_on == day("2026-11-18")
    assert granted.warnings == ["The branch is closed on 11/17/2026, so the loan is due on 11/18/2026."]


def test_due_3_a_new_closure_moves_due_dates_and_leaves_charges(library, clock):
    library.price("late_fee", 2)
    loan = library.lend(due_on=day("2026-03-16"))
    clock("2026-03-17")
    daily.run()
    Closure.objects.create(first_day=day("2026-03-16"))
    assert again(loan).due_on == day("2026-03-17")
    assert loan.records.get(operation="move_due_date").note == "2026-03-16 → 2026-03-17"
    assert balance(loan.reader) == -2


def test_due_4_no_opening_hours_give_a_warning(library):
    granted = check_out(library.copy(), library.reader(), by=library.desk)
    assert granted.loan.due_on == day("2026-03-30")
    assert "no opening hours" in granted.warnings[0]


def test_due_5_days_are_local_across_the_clock_change(library, clock):
    clock("2026-03-02 23:30")
    loan = library.lend()
    assert loan.due_on == day("2026-03-30")
    clock("2026-03-30 22:30+00:00")
    assert check_in(loan.item, by=library.desk).loan.days_late == 1


@pytest.mark.django_db(transaction=True)
def test_lend_1_twenty_check_outs_of_one_copy(library):
    copy = library.copy()
    results = race(*(partial(check_out, copy, library.reader(), by=library.desk) for _ in range(20)))
    assert refusals(results) == ["already_lent"] * 19
    assert OperationRecord.objects.filter(operation="check_out").count() == 1
    second = Loan.objects.get()
    second.pk = None
    with pytest.raises(IntegrityError), transaction.atomic():
        second.save()


@pytest.mark.django_db(transaction=True)
def test_lend_2_two_desks_cannot_pass_the_limit_together(library):
    ReaderCategory.objects.filter(pk="adult").update(most_loans=2)
    reader = library.lend().reader
    desks = (library.desk, library.north_desk)
    assert refusals(race(*(partial(check_out, library.copy(), reader, by=desk) for desk in desks))) == [
        "loan_limit"
    ]
    assert reader.loans.count() == 2


def test_lend_5_a_type_that_is_not_lent_can_be_used_in_the_house(library):
    Operation.objects.get(pk="check_out").not_offered_for.add("manifestation_type.map")
    copy = library.copy(library.edition(kind="map"))
    assert refused(check_out, copy, library.reader(), by=library.manager, override="please") == "not_offered"
    use_in_house(copy, by=library.desk)
    assert OperationRecord.objects.get(operation="in_house_use").item == copy


def test_renew_1_a_waiting_reader_prevents_it_unless_overridden(library, clock):
    loan = library.lend()
    place_hold(library.reader(), work_of(loan.item), by=library.desk)
    clock("2026-03-20")
    assert refused(renew, loan, by=library.desk) == "wanted"
    assert refused(renew, loan, by=library.desk, override="In hospital") == "forbidden"
    assert refused(renew, loan, by=library.manager, override=" ") == "reason_needed"
    assert renew(loan, by=library.manager, override="In hospital").loan.due_on == day("2026-04-17")
    logged = loan.records.values_list("user__username", "overridden", "note").get(operation="renew")
    assert logged == ("manager", "wanted", "In hospital")


def test_renew_2_a_free_copy_can_serve_one_waiting_reader_but_not_two(library, clock):
    loan = library.lend()
    library.copy(loan.item.manifestation)
    place_hold(library.reader(), work_of(loan.item), by=library.desk)
    clock("2026-03-20")
    assert renew(loan, by=library.desk).loan.renewals == 1
    place_hold(library.reader(), work_of(loan.item), by=library.desk)
    clock("2026-04-10")
    assert refused(renew, loan, by=library.desk) == "wanted"


def test_renew_3_a_renewal_never_shortens_a_loan(library):
    LoanRule.objects.update(renewal_days=14)
    loan = library.lend()
    assert refused(renew, loan, by=library.manager, override="anyway") == "too_early"
    assert (again(loan).due_on, again(loan).renewals) == (day("2026-03-30"), 0)


def test_a_reader_renews_only_their_own_and_their_ward_s_loans(library, clock):
    parent = library.reader()
    ward_loan, other = library.lend(reader=library.reader(category="child", guardian=parent)), library.lend()
    clock("2026-03-20")
    assert renew(ward_loan, by=Actor.of_reader(parent)).loan.renewals == 1
    assert refused(renew, other, by=Actor.of_reader(parent)) == "forbidden"
    assert refused(check_out, library.copy(), parent, by=Actor.of_reader(parent)) == "forbidden"


def test_a_former_employee_can_do_nothing(library):
    Employee.objects.update(left_on=day("2026-03-01"))
    assert refused(check_in, library.copy(), by=Actor(again(library.desk.user), library.main)) == "forbidden"


def test_a_refusal_gives_every_reason(library, clock):
    reader = library.reader()
    readers.block(reader, "Wrong address", by=library.desk)
    clock("2027-03-02")
    with pytest.raises(Refused) as caught:
        library.lend(library.copy(is_lendable=False), reader)
    assert [one.code for one in caught.value.obstacles] == [
        "in_house_only",
        "registration_expired",
        "blocked",
    ]


def test_type_beats_category_and_category_beats_branch(library):
    film = "manifestation_type.film"
    for days, case in [
        (7, {"type_id": film}),
        (14, {"category_id": "child"}),
        (21, {"branch": library.north}),
    ]:
        LoanRule.objects.create(loan_days=days, **case)
    assert [rule.loan_days for rule in Rules().fitting(film, "child", library.north.pk)] == [7, 14, 21, 28]
    assert Rules().rule_for(None, "adult", library.main.pk).loan_days == 28


def test_a_copy_returned_elsewhere_travels_home(library):
    copy = library.lend().item
    assert check_in(copy, by=library.north_desk).destination == library.main
    assert again(copy).state_id == "in_transit"
    check_in(copy, by=library.desk)
    assert (again(copy).state_id, copy.transfers.filter(ended_at=None).count()) == ("available", 0)
    assert transfer(copy, library.north, by=library.desk).destination == library.north


def test_a_library_s_own_state_keeps_a_copy_from_being_lent(library):
    copy, bindery = library.copy(), ItemState.objects.create(code="bindery", label_cs="ve vazbě")
    change_state(copy, bindery, by=library.desk)
    assert refused(library.lend, copy) == "unavailable"
    change_state(copy, ItemState.objects.get(pk="available"), by=library.desk)
    assert library.lend(copy).item == copy


def test_damage_ends_the_loan_and_is_charged(library):
    library.price("damage_fee", 50)
    loan = library.lend()
    report_damage(loan.item, by=library.desk)
    assert (again(loan).ended_on, again(loan.item).state_id, balance(loan.reader)) == (
        day("2026-03-02"),
        "damaged",
        -50,
    )


def test_a_stale_form_cannot_free_a_lent_copy(library):
    copy = library.copy()
    library.lend(copy)
    assert refused(copy.save) == "wrong_state"
