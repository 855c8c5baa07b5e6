"""A small library to test circulation in, with a clock that the test sets."""

from datetime import date, datetime, time
from decimal import Decimal
from itertools import count
from zoneinfo import ZoneInfo

import pytest
import time_machine
from django.contrib.auth.models import Group

from catalog.models import Branch, Expression, Item, Manifestation, Work
from circulation import readers
from circulation.lending.loans import check_out
from circulation.models import Account, Employee, OpeningHours, Price, Reader
from circulation.operations import SYSTEM, Actor
from core.errors import Refused
from entities.models import EntityLanguage
from users.models import User

PRAGUE = ZoneInfo("Europe/Prague")
PASSWORD = "a long test password"


def day(text):
    return date.fromisoformat(text)


@pytest.fixture
def clock():
    """Call it with `2026-03-02` (noon) or `2026-03-02 23:30`, Prague time."""
    with time_machine.travel(datetime(2026, 3, 2, 12, tzinfo=PRAGUE)) as traveller:

        def move(text):
            moment = datetime.fromisoformat(text if " " in text else f"{text} 12:00")
            traveller.move_to(moment if moment.tzinfo else moment.replace(tzinfo=PRAGUE))

        yield move


class Library:
    def __init__(self):
        self.numbers = count(1001)
        self.main, self.north = (
            Branch.objects.create(code=code, name=code.title()) for code in ("main", "north")
        )
        self.desk = Actor(self.employee("desk"), self.main)
        self.north_desk = Actor(self.desk.user, self.north)
        self.manager = Actor(self.employee("manager"), self.main)

    def employee(self, role):
        user = User.objects.create_user(role, password=PASSWORD, is_staff=role != "desk")
        user.groups.add(Group.objects.get(name=role))
        Employee.objects.create(user=user, branch=self.main)
        return user

    def open_on(self, *weekdays):
        for weekday in weekdays:
            OpeningHours.objects.create(branch=self.main, weekday=weekday, opens=time(9), closes=time(18))

    def reader(self, name="Test", category="adult", **fields):
        fields = {"email": f"r{next(self.numbers)}@example.org", "branch": self.main} | fields
        return readers.enrol(Reader(name=name, category_id=category, **fields), by=SYSTEM)

    def expression(self, work=None, language="cze", title="Krakatit"):
        expression = Expression.objects.create(work=work or Work.objects.create(label=title), label=title)
        EntityLanguage.objects.create(entity=expression, language_id=language)
        return expression

    def edition(self, expression=None, kind="book"):
        expression = expression or self.expression()
        return Manifestation.objects.create(
            expression=expression, label=expression.label, type_id=f"manifestation_type.{kind}"
        )

    def copy(self, edition=None, **fields):
        fields = {"branch": self.main, "barcode": str(next(self.numbers))} | fields
        return Item.objects.create(manifestation=edition or self.edition(), **fields)

    def lend(self, copy=None, reader=None, **options):
        return check_out(copy or self.copy(), reader or self.reader(), by=self.desk, **options).loan

    def price(self, service, amount, since="2000-01-01", category=None):
        Price.objects.create(
            service_id=service, amount=Decimal(str(amount)), valid_from=day(since), category_id=category
        )


@pytest.fixture
def library(db, clock):
    """It is Monday 2026-03-02. There are no opening hours and no prices."""
    return Library()


def balance(reader):
    return Account.objects.get(pk=reader.account_id).balance


def again(row):
    return type(row).objects.get(pk=row.pk)


def work_of(copy):
    return copy.manifestation.expression.work


def refused(action, *arguments, **options):
    with pytest.raises(Refused) as caught:
        action(*arguments, **options)
    return caught.value.code
