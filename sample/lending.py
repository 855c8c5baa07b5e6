"""Invented staff, readers, loans, holds and fees for the sample catalogue."""

import secrets
from datetime import date, time, timedelta
from decimal import Decimal
from random import Random

from django.contrib.auth.models import Group
from django.db.models import F
from django.utils import timezone

from catalog.models import Branch, Item
from circulation import daily, readers
from circulation.lending.holds import place_hold
from circulation.lending.loans import check_out
from circulation.lending.opening import Calendar
from circulation.lending.returns import check_in, use_in_house
from circulation.models import Card, Employee, Loan, OpeningHours, Operation, Policy, Price, Reader
from circulation.money import ledger
from circulation.operations import Actor
from circulation.staff.roles import READER, ROLE_NAMES
from entities.log.context import unlogged
from sample.catalogue import BRANCHES
from users.models import User

STAFF_ROLES = [role for role in ROLE_NAMES if role != READER]
PRICES = {
    "registration": 200, "replacement_card": 30, "late_fee": 2, "reminder_1": 10, "reminder_2": 20,
    "reminder_3": 40, "place_hold": 5, "replacement": 300, "loss_fee": 100, "copying": 3,
}  # fmt: skip
CATEGORY_PRICES = {"child": 0, "senior": 100, "student": 100}
# The first four are free to borrow: they have no loans, holds or debts.
READERS = [
    ("Ukázková", "Alena", "adult"), ("Ukázkový", "Bohumil", "adult"), ("Vzorová", "Cecílie", "student"),
    ("Vzorový", "Čeněk", "senior"), ("Příkladná", "Dana", "adult"), ("Příkladný", "Emil", "child"),
    ("Zkušební", "Františka", "student"), ("Zkušební", "Gustav", "senior"),
]  # fmt: skip
SIGNED_IN_CARD = "9000005"
REGISTERED_DAYS_AGO = 200


def _username(role: str) -> str:
    return f"sample-{role}"


class SampleLending:
    """It all goes through the real operations today, and is then dated back."""

    def __init__(self) -> None:
        self.branches = [Branch.objects.get(code=code) for code in BRANCHES]
        self.today = timezone.localdate()
        on_offer = Item.objects.filter(is_lendable=True, branch=self.branches[0])
        copies = list(on_offer.select_related("manifestation__expression").order_by("pk"))
        Random(1).shuffle(copies)
        self.copies = iter({copy.manifestation.expression.work_id: copy for copy in copies}.values())

    @unlogged()
    def load(self) -> None:
        self._settings()
        self.by = Actor(self._staff()["manager"], self.branches[0])
        dana, emil, frantiska, gustav = borrowers = self._readers()[4:]
        for number in range(36):
            loan = self._lend(borrowers[number % 4], days_ago=0)
            check_in(loan.item, by=self.by)
            self._date_back(loan, 180 - number * 4)
            Loan.objects.filter(pk=loan.pk).update(ended_on=self.today - timedelta(160 - number * 4))
        wanted = self._lend(frantiska, days_ago=10)
        for reader in (gustav, dana):
            place_hold(reader, wanted.item.manifestation, by=self.by)
        ready = next(self.copies)
        place_hold(dana, ready.manifestation.expression, by=self.by)
        check_in(ready, by=self.by)
        place_hold(frantiska, next(self.copies).manifestation, by=self.by)
        for reader, days_ago in [(dana, 3), (dana, 20), (emil, 12), (gustav, 26), (dana, 32), (gustav, 40)]:
            self._lend(reader, days_ago)
        ledger.sell(frantiska, Operation.objects.get(pk="copying"), 6, by=self.by)
        use_in_house(next(self.copies), by=self.by)
        daily.run()

    def _settings(self) -> None:
        Policy.objects.update_or_create(pk=1, defaults={"name": BRANCHES["main"]})
        for branch, weekdays in zip(self.branches, (range(6), (0, 2, 4)), strict=True):
            OpeningHours.objects.bulk_create(
                OpeningHours(branch=branch, weekday=day, opens=time(9), closes=time(12 if day == 5 else 18))
                for day in weekdays
            )
        since = date(self.today.year - 1, 1, 1)
        for service, amount in PRICES.items():
            Price.objects.create(service_id=service, amount=Decimal(amount), valid_from=since)
        for category, amount in CATEGORY_PRICES.items():
            Price.objects.create(
                service_id="registration", category_id=category, amount=amount, valid_from=since
            )

    def _staff(self) -> dict[str, User]:
        users = {
            role: User.objects.create_user(_username(role), is_staff=role != "desk") for role in STAFF_ROLES
        }
        for role, user in users.items():
            user.groups.add(Group.objects.get(name=role))
            Employee.objects.create(user=user, branch=self.branches[0])
        return users

    def _readers(self) -> list[Reader]:
        enrolled: list[Reader] = []
        earlier = timedelta(REGISTERED_DAYS_AGO)
        for number, (name, given_name, category) in enumerate(READERS, 1):
            reader = Reader(name=name, given_name=given_name, category_id=category, branch=self.branches[0])
            reader.staff_note, reader.address = "Ukázková data", f"Ukázková {number}\n100 00 Praha"
            reader.guardian = enrolled[-1] if category == "child" else None
            # The child's notices go to the guardian, and the last reader's are printed.
            reader.email = "" if reader.guardian or number == len(READERS) else f"ctenar{number}@example.org"
            reader.keeps_history = number == 5
            readers.enrol(reader, by=self.by)
            if fee := CATEGORY_PRICES.get(category, PRICES["registration"]):
                ledger.pay(reader, Decimal(fee), by=self.by)
            assert reader.expires_on
            ends_on = reader.expires_on - earlier
            Reader.objects.filter(pk=reader.pk).update(expires_on=ends_on)
            reader.account.registrations.update(starts_on=self.today - earlier, ends_on=ends_on)
            enrolled.append(reader)
        return enrolled

    def _lend(self, reader: Reader, days_ago: int) -> Loan:
        loan = check_out(next(self.copies), reader, by=self.by).loan
        self._date_back(loan, days_ago)
        return loan

    def _date_back(self, loan: Loan, days: int) -> None:
        day = self.today - timedelta(days)
        due_on = Calendar(loan.branch_id).first_open_day(day + timedelta(28))
        Loan.objects.filter(pk=loan.pk).update(lent_on=day, granted_on=day, charged_until=day, due_on=due_on)
        loan.records.update(at=F("at") - timedelta(days))


def new_sign_ins() -> list[tuple[str, str, str]]:
    """Role, sign-in and a fresh password, for each sample user that is still there."""
    card = Card.objects.filter(number=SIGNED_IN_CARD, reader__name=READERS[4][0]).first()
    users = [(READER, SIGNED_IN_CARD, card and card.reader.user)]
    users += [
        (role, _username(role), User.objects.filter(username=_username(role)).first()) for role in STAFF_ROLES
    ]
    sign_ins = []
    for role, name, user in users:
        if user:
            user.set_password(password := secrets.token_hex(6))
            user.save()
            sign_ins.append((str(ROLE_NAMES[role]), name, password))
    return sign_ins
