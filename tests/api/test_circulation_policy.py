# ruff: noqa: F811
from django.contrib.auth.models import Group

from tests.api.circulating import Checked, clock, library, manager  # noqa: F401
from tests.circulation.library import PASSWORD, again, day
from users.models import User


def test_due_3_a_new_closure_moves_due_dates_and_is_public(library, manager, public):
    loan = library.lend()
    manager.post("closures/", {"first_day": "2026-03-30"})
    assert again(loan).due_on == day("2026-03-31")
    manager.post("closures/", {"first_day": "2026-01-01", "last_day": "2027-06-01", "is_yearly": True}, 400)
    hours = {"branch": library.main.pk, "weekday": 2, "opens": "09:00", "closes": "18:00"}
    manager.post("opening-hours/", hours | {"closes": "08:00"}, 400)
    manager.post("opening-hours/", hours)
    assert again(loan).due_on == day("2026-04-01")
    assert public.listed("closures/", "first_day") == ["2026-03-30"]


def test_fee_4_a_price_in_force_is_never_overwritten(manager):
    price = {"service": "copying", "amount": "2"}
    manager.post("prices/", price | {"valid_from": "2026-03-01"}, 400)
    now, later = manager.post("prices/", price), manager.post("prices/", price | {"valid_from": "2026-04-01"})
    assert manager.patch(f"prices/{now['id']}/", {"amount": 3}, 409)["code"] == "price_in_force"
    manager.delete(f"prices/{now['id']}/", 409)
    manager.patch(f"prices/{later['id']}/", {"amount": 3})
    assert manager.listed("prices/?in_force_on=2026-04-02", "amount") == ["3.00"]


def test_settings_keep_the_admins_guards(manager):
    assert manager.listed("policy/", "hold_days") == [180]
    assert manager.patch("policy/1/", {"hold_days": 30})["hold_days"] == 30
    manager.patch("policy/1/", {"iban": "CZ1"}, 400)
    default = f"loan-rules/{manager.listed('loan-rules/', 'id')[0]}/"
    manager.patch(default, {"category": "child"}, 400)
    manager.delete(default, 409)
    manager.post("loan-rules/", {"loan_days": 7}, 400)
    manager.post("loan-rules/", {"category": "child", "loan_days": 7})
    manager.patch("notice-templates/overdue/", {"body_cs": "{nonsense}"}, 400)
    manager.patch("notice-templates/overdue/", {"body_cs": "{titles}"})
    assert manager.post("operations/", {"code": "binding", "label_cs": "vazba", "type": "services"})[
        "is_service"
    ]
    manager.patch("operations/check_in/", {"not_offered_for": ["manifestation_type.map"]}, 400)
    manager.patch("operations/check_out/", {"not_offered_for": ["manifestation_type.map"]})
    manager.patch("operations/check_out/", {"is_sold": True}, 400)
    manager.delete("operations/check_out/", 409)
    plan = manager.post("overdue-plans/", {"code": "mild", "label_cs": "mírný", "steps": [{"day": 9}]})
    assert [step["day"] for step in plan["steps"]] == [9]
    manager.post("reader-categories/", {"code": "guest", "label_cs": "host", "debt_limit": "0"})


def test_nobody_grants_themselves_more(library, manager):
    admin = Checked(library.employee("administrator"))
    own, above = (f"employees/{one.user.employee.pk}/" for one in (manager, admin))
    assert manager.patch(own, manager.get(own) | {"position": "Head"})["roles"] == ["manager"]
    for change in ({"roles": ["administrator"]}, {"password": PASSWORD}, {"email": "a@example.org"}):
        manager.patch(own, change, 403)
    manager.patch(above, {"left_on": "2020-01-01"}, 403)
    manager.delete(own, 403)
    new = {"username": "eva", "branch": library.main.pk}
    manager.post("employees/", new | {"roles": ["desk"]}, 403)
    manager.post("employees/", new | {"sign_in": admin.user.pk}, 403)
    eva = f"employees/{manager.post('employees/', new)['id']}/"
    admin.patch(eva, {"roles": ["wizard"]}, 400)
    admin.patch(eva, {"roles": ["cataloguer"], "password": PASSWORD})
    user = User.objects.get(username="eva", groups=Group.objects.get(name="cataloguer"))
    assert (user.is_staff, user.is_active, user.check_password(PASSWORD)) == (True, True, True)
    admin.patch(own, {"left_on": "2026-03-01"})
    for path in ("employees/", "readers/", "loans/"):
        manager.get(path, 403)
