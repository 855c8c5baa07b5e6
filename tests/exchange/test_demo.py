from django.contrib.auth import authenticate
from django.core.management import call_command

from circulation.lending.standing import obstacles_of
from circulation.models import Hold, Loan, Reader


def test_the_sample_library_has_a_life_and_a_sign_in_for_each_role(db, capsys):
    call_command("demo")
    lines = [line.split() for line in capsys.readouterr().out.splitlines() if line.startswith("  ")]
    roles = [
        authenticate(username=name, password=password).groups.get().name for *_role, name, password in lines
    ]
    assert roles == ["reader", "desk", "cataloguer", "manager", "administrator"]
    first_four = Reader.objects.order_by("pk")[:4]
    assert [(list(obstacles_of(one)), one.loans.count()) for one in first_four] == [([], 0)] * 4
    assert {hold.state for hold in Hold.objects.all()} == {"waiting", "ready"}
    assert Loan.objects.open().filter(entries__service="late_fee").exists()
