import re

import pytest
from django.contrib.admin.models import LogEntry
from django.contrib.auth.models import Group, Permission

from catalog.models import Branch
from circulation import readers
from circulation.lending.loans import check_out
from circulation.models import (
    Closure,
    Employee,
    Hold,
    LedgerEntry,
    Loan,
    LoanRule,
    Notice,
    NoticeTemplate,
    OperationRecord,
    Policy,
    Reader,
)
from circulation.operations import may
from entities.admin.base import admin_url
from entities.models import Attribute, AttributeUse
from tests.admin_pages import ENGLISH, delete, errors, listed, save, submit
from tests.circulation.library import PASSWORD, again, day
from users.models import User


@pytest.fixture
def manager(client, library):
    client.force_login(library.manager.user)
    return client


def role(name):
    return Group.objects.get(name=name).pk


def permission(codename):
    return Permission.objects.get(codename=codename).pk


def found(client, model, text):
    response = client.post(admin_url(model, "changelist"), {"find": text}, follow=True)
    assert text not in response.redirect_chain[0][0]
    return list(response.context["cl"].result_list)


def test_the_settings_open_directly_and_stay_one_row(manager):
    assert manager.get(admin_url(Policy, "changelist")).url == admin_url(Policy, "change", 1)
    assert errors(submit(manager, Policy, 1, iban="CZ00")) == ["This is not a valid IBAN."]
    save(manager, Policy, 1, name="First")
    save(manager, Policy, 1, name="Second")
    assert Policy.objects.get().name == "Second"
    assert delete(manager, Policy, 1).status_code == 403


def test_hours_and_closures_move_a_due_date(manager, library):
    loan = library.lend()
    hours = [{"weekday": weekday, "opens": "9:00", "closes": "18:00"} for weekday in (2, 0)]
    save(manager, Branch, library.main.pk, hours=hours)
    assert again(loan).due_on == day("2026-03-30")
    save(manager, Closure, first_day="2026-03-30")
    assert again(loan).due_on == day("2026-04-01")
    too_long = submit(manager, Closure, first_day="2026-01-01", last_day="2027-02-01", is_yearly="on")
    assert errors(too_long) == ["What comes every year must be shorter than a year."]


def test_the_default_rule_stays_the_default(manager):
    default = LoanRule.objects.get()
    assert delete(manager, LoanRule, default.pk).status_code == 403
    manager.post(
        admin_url(LoanRule, "changelist"),
        {"action": "delete_selected", "_selected_action": default.pk, "post": "yes"},
    )
    save(manager, LoanRule, default.pk, category="child", loan_days=30)
    assert (again(default).category, again(default).loan_days) == (None, 30)
    assert errors(submit(manager, LoanRule)) == [
        "There is already a rule for this type, category and branch."
    ]
    save(manager, LoanRule, category="child")
    assert delete(manager, LoanRule, LoanRule.objects.get(category="child").pk).status_code == 302


@pytest.mark.parametrize(
    ("text", "words"), [("{jméno}", "Unknown placeholder: {jméno}"), ("{ name }", "Braces")]
)
def test_a_wrong_placeholder_is_refused(manager, text, words):
    assert words in errors(submit(manager, NoticeTemplate, "overdue", body_en=text))[0]


def test_an_employee_gets_a_sign_in_and_the_admin_with_its_pages(admin_client, library):
    save(admin_client, Employee, username="eva", password=PASSWORD, roles=[role("desk")])
    eva = User.objects.get(username="eva")
    assert (eva.check_password(PASSWORD), may(eva, "check_out"), eva.is_staff) == (True, True, False)
    save(admin_client, Employee, eva.employee.pk, roles=[role("cataloguer")])
    eva = again(eva)
    assert (eva.check_password(PASSWORD), may(eva, "check_out"), eva.is_staff) == (True, False, True)
    assert errors(submit(admin_client, Employee, username="EVA")) == ["Somebody already has this user name."]
    assert errors(submit(admin_client, Employee)) == ["This field cannot be blank."]
    assert "too short" in errors(submit(admin_client, Employee, username="jan", password="x"))[0]


def test_an_existing_sign_in_becomes_an_employee(admin_client, admin_user, library):
    save(admin_client, Employee, sign_in=admin_user.pk, last_name="Malá")
    user = again(admin_user)
    assert (user.username, user.last_name, user.is_staff, user.employee.branch) == (
        "admin",
        "Malá",
        True,
        library.main,
    )


def test_a_manager_assigns_no_roles_or_passwords(manager, library):
    boss = library.employee("administrator")
    more = {"roles": [role("administrator")], "password": "another long password", "email": "m@example.org"}
    for user in (library.manager.user, boss):
        save(manager, Employee, user.employee.pk, first_name="Eva", **more)
        assert (again(user).first_name, again(user).email, again(user).password) == ("Eva", "", user.password)
    assert not again(library.manager.user).has_perm("users.change_user")
    save(manager, Employee, boss.employee.pk, left_on="2020-01-01")
    assert again(boss.employee).left_on is None
    save(manager, Employee, username="new", sign_in=boss.pk, **more)
    new = User.objects.get(username="new")
    assert (new.has_usable_password(), new.groups.count()) == (False, 0)
    for url in (admin_url(Group, "change", role("manager")), admin_url(User, "change", boss.pk)):
        assert manager.get(url).status_code == 403


def test_one_who_has_left_is_shut_out_of_the_admin(manager, library, clock):
    save(manager, Employee, library.manager.user.employee.pk, left_on="2026-03-02")
    assert manager.get("/admin/").status_code == 200
    clock("2026-03-03")
    assert manager.get("/admin/").status_code == 302


def test_a_role_grants_operations_and_pages(admin_client, library):
    page = admin_client.get(admin_url(Group, "change", role("desk")), headers=ENGLISH).text
    assert "desk staff" in page
    assert "<legend>Loans</legend>" in page
    save(
        admin_client,
        Group,
        role("desk"),
        operations=[permission("do_waive")],
        pages=[permission("view_loan")],
    )
    user = again(library.desk.user)
    assert (may(user, "waive"), may(user, "check_out"), user.is_staff) == (True, False, True)
    save(admin_client, Group, role("desk"), pages=[])
    assert not again(user).is_staff
    save(admin_client, Group, name="Auditor", pages=[permission("view_loan")])
    save(admin_client, Employee, user.employee.pk, roles=[role("Auditor")])
    assert again(user).is_staff
    assert [delete(admin_client, Group, role(name)).status_code for name in ("desk", "Auditor")] == [403, 302]
    assert not again(user).is_staff


def test_the_readers_role_cannot_get_the_staffs_rights(admin_client, library):
    for grant in ({"operations": [permission("do_see_readers")]}, {"pages": [permission("view_reader")]}):
        submit(admin_client, Group, role("reader"), **grant)
    granted = Group.objects.get(name="reader").permissions.values_list("codename", flat=True)
    assert set(granted) == {"do_own_renewal", "do_own_hold", "do_own_details", "do_rate"}


def test_readers_are_found_with_no_name_in_the_address(manager, library):
    chalupa, hruby, capek = (
        library.reader(name, given_name="Jiří") for name in ("Chalupa", "Hrubý", "Čapek")
    )
    assert found(manager, Reader, "jiri") == [capek, hruby, chalupa]
    assert found(manager, Reader, hruby.card_number) == found(manager, Reader, hruby.email) == [hruby]
    assert found(manager, Reader, "%%") == listed(manager, Reader, q="unknown") == []


def test_a_reader_is_saved_as_an_operation_and_logged_without_a_name(manager, library):
    attribute = Attribute.objects.create(code="school", label_cs="škola")
    AttributeUse.objects.create(attribute=attribute, type_id=Reader.PERSON)
    reader = library.reader("Vomáčka")
    save(manager, Reader, reader.pk, phone="123", attribute_school="ZŠ Lipová", user=library.desk.user.pk)
    saved = again(reader)
    assert (saved.phone, saved.attributes, saved.user) == ("123", {"school": "ZŠ Lipová"}, reader.user)
    assert reader.records.filter(operation="edit_reader", user=library.manager.user).count() == 1
    assert "Vomáčka" not in str(LogEntry.objects.values().get())
    assert (
        manager.get(admin_url(Reader, "add")).status_code
        == delete(manager, Reader, reader.pk).status_code
        == 403
    )


def test_a_reader_is_linked_to_an_employees_sign_in(admin_client, manager, library):
    reader, boss = library.reader(), library.employee("administrator")
    assert reader.user not in listed(admin_client, User)
    assert listed(admin_client, User, of="readers") == [reader.user]
    save(admin_client, Reader, reader.pk, user=boss.pk)
    assert again(reader).user == boss
    assert not User.objects.filter(pk=reader.user_id).exists()
    save(manager, Reader, reader.pk, email="manager@example.org")
    assert again(reader).email == reader.email


def test_records_are_filtered_and_never_changed(manager, library, clock):
    first, blocked, copy = library.lend(), library.reader("Zelená"), library.copy()
    readers.block(blocked, "noise", by=library.desk)
    clock("2026-03-03")
    second = check_out(copy, blocked, by=library.manager, override="exam").loan
    record = second.records.get()
    for query in (
        {"override": "yes"},
        {"user__id__exact": library.manager.user.pk},
        {"at__year": 2026, "at__month": 3, "at__day": 3},
    ):
        assert listed(manager, OperationRecord, **query) == [record]
    assert found(manager, OperationRecord, copy.barcode) == [record]
    assert found(manager, Loan, "zelena") == listed(manager, Loan, reader=blocked.pk) == [second]
    assert listed(manager, Loan, state="open") == [second, first]
    assert (
        "blocked card" in manager.get(admin_url(OperationRecord, "change", record.pk), headers=ENGLISH).text
    )
    assert manager.post(admin_url(Loan, "change", first.pk)).status_code == 403


@pytest.mark.parametrize("model", [Reader, Loan, Hold, LedgerEntry, Notice, OperationRecord])
def test_odd_filters_are_no_error(manager, model):
    huge = "9" * 30
    for query in (
        f"reader={huge}",
        f"account={huge}",
        f"branch__id__exact={huge}",
        "state__exact=%00",
        "q=%00",
    ):
        assert manager.get(f"{admin_url(model, 'changelist')}?{query}", follow=True).status_code == 200
    assert found(manager, model, "nobody") == []


@pytest.mark.parametrize(("model", "field"), [(Loan, "lent_on"), (OperationRecord, "at")])
def test_a_list_offers_the_periods_from_its_first_row_to_its_last(admin_client, library, clock, model, field):
    def offered(part, **chosen):
        query = {f"{field}__{name}": value for name, value in chosen.items()}
        page = admin_client.get(admin_url(model, "changelist"), query).text
        return sorted(map(int, re.findall(rf"[?;]{field}__{part}=(\d+)", page)))

    for moment in ("2026-03-02", "2026-04-29", "2026-05-01 00:30", "2026-05-03"):
        clock(moment)
        library.lend()
    admin_client.force_login(User.objects.get(username="admin"))
    assert offered("month") == [3, 4, 5]
    assert offered("day", year=2026, month=5) == [1, 2, 3]
    assert offered("day", year=2026, month=6) == []
