"""Registering readers, their cards and their blocks."""

from collections.abc import Mapping
from datetime import date, timedelta
from typing import Any
from uuid import uuid4

from dateutil.relativedelta import relativedelta
from django.contrib.auth.models import Group
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Item
from circulation import events
from circulation.lending.scanning import as_new_number, copies_with
from circulation.models import Block, Card, OperationRecord, Reader, ReaderCategory, Registration
from circulation.money.ledger import charge_price
from circulation.operations import Actor, authorise, fresh, given_reason, operation, record
from circulation.readers.details import OWN_DETAILS, check_details, check_password_for_email
from circulation.readers.passwords import has_staff_role
from circulation.staff.roles import READER, refuse_changing
from circulation.wording import short_date
from core.errors import Refused
from users.models import User

# Also what keeps a form that is sent twice from buying two years.
EARLIEST_RENEWAL = timedelta(60)
FIRST_CARD_NUMBER = 9_000_001


@operation
def save_reader(reader: Reader, *, by: Actor) -> Reader:
    """Store a new reader or changed details. Every reader has a sign-in, at first with no password."""
    authorise(by, "edit_reader", reader)
    stored = fresh(reader, "user") if reader.pk else None
    check_details(reader, stored, by)
    if stored:
        reader.expires_on = stored.expires_on
    if reader.user is None:
        reader.user = User.objects.create_user(f"reader-{uuid4().hex[:12]}")
    if not Reader.objects.filter(pk=reader.pk, user=reader.user).exists():
        reader.user.groups.add(*Group.objects.filter(name=READER))
    reader.save()
    if stored and stored.user and stored.user != reader.user:
        _give_up(User.objects.get(pk=stored.user.pk))
    record("edit_reader", by, reader=reader)
    events.reader_changed.publish(reader=reader)
    return reader


def _give_up(sign_in: User) -> None:
    if has_staff_role(sign_in) or OperationRecord.objects.filter(user=sign_in).exists():
        sign_in.groups.remove(*sign_in.groups.filter(name=READER))
    else:
        sign_in.delete()


@operation
def edit_own_details(reader: Reader, values: Mapping[str, Any], *, by: Actor, password: str = "") -> Reader:
    """By the reader or their guardian. It reads the reader again, so an edit made at the desk stays."""
    authorise(by, "edit_reader", reader)
    reader = fresh(reader)
    changed = {name: value for name, value in values.items() if getattr(reader, name) != value}
    refuse_changing(changed.keys() - OWN_DETAILS)
    if by.user and changed.get("email", reader.email).lower() != reader.email:
        check_password_for_email(by.user, password)
    vars(reader).update(changed)
    return save_reader(reader, by=by)


@operation
def register(reader: Reader, *, by: Actor) -> Registration:
    """Start or renew a registration, and charge its fee. An early renewal starts when the old one ends."""
    authorise(by, "registration")
    current, today = fresh(reader, "category"), timezone.localdate()
    if current.category.needs_guardian and not current.guardian_id:
        raise Refused("guardian_needed", _("A reader in this category needs a guardian."))
    is_fresh = current.account.registrations.filter(starts_on__gte=today).exists()
    if current.expires_on and (is_fresh or current.expires_on > today + EARLIEST_RENEWAL):
        day = short_date(current.expires_on)
        raise Refused(
            "still_registered",
            _("The registration lasts until %(date)s; it is too early to renew it.") % {"date": day},
        )
    starts_on = max(today, current.expires_on + timedelta(1)) if current.expires_on else today
    ends_on = reader.expires_on = last_day(current.category, starts_on)
    Reader.objects.filter(pk=reader.pk).update(expires_on=ends_on)
    charge_price(current, record("registration", by, reader=current), "registration")
    return Registration.objects.create(
        account_id=current.account_id,
        category=current.category,
        branch=by.branch or current.branch,
        starts_on=starts_on,
        ends_on=ends_on,
    )


def last_day(category: ReaderCategory, starts_on: date) -> date:
    if category.period == ReaderCategory.Period.CALENDAR_YEAR:
        return date(starts_on.year, 12, 31)
    return starts_on + relativedelta(years=1, days=-1)


@operation
def issue_card(reader: Reader, number: str = "", *, by: Actor) -> Card:
    """Without a number, the next free one. An earlier card stops being valid, and the new one is charged."""
    authorise(by, "issue_card")
    reader, number = fresh(reader), as_new_number(number.strip()) or _next_card_number()
    if Card.objects.filter(number__iexact=number).exists():
        raise Refused("card_taken", _("The card %(number)s has already been issued.") % {"number": number})
    refuse_a_barcode(number)
    cause = record("issue_card", by, reader=reader)
    if reader.cards.filter(is_valid=True).update(is_valid=False):
        charge_price(reader, cause, "replacement_card")
    return reader.cards.create(number=number)


def refuse_a_barcode(number: str) -> None:
    """The desk could not tell such a card from the copy."""
    if copies_with({number, number.upper(), number.lower()}):
        raise Refused("card_is_a_barcode", _("%(number)s is the barcode of a copy.") % {"number": number})


def _next_card_number() -> str:
    """Counted by the records, which outlive erased readers, so that no number comes twice."""
    number = FIRST_CARD_NUMBER + OperationRecord.objects.filter(operation="issue_card").count()
    while (
        Card.objects.filter(number=str(number)).exists() or Item.objects.filter(barcode=str(number)).exists()
    ):
        number += 1
    return str(number)


@operation
def enrol(reader: Reader, card_number: str = "", *, by: Actor) -> Reader:
    """All that a new or pre-registered reader needs: details, a card and a registration."""
    save_reader(reader, by=by)
    if card_number.strip() or not reader.cards.filter(is_valid=True).exists():
        issue_card(reader, card_number, by=by)
    register(reader, by=by)
    return reader


@operation
def block(reader: Reader, reason: str, *, by: Actor, until: date | None = None) -> Block:
    authorise(by, "block")
    given = given_reason(reason)
    record("block", by, reader=fresh(reader), note=reason)
    return reader.blocks.create(reason=given, ends_on=until)


@operation
def unblock(lifted: Block, *, by: Actor) -> None:
    authorise(by, "unblock")
    lifted = fresh(lifted)
    record("unblock", by, reader=lifted.reader, note=lifted.reason)
    lifted.delete()
