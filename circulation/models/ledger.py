from typing import Any, NoReturn

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from circulation.models.lending import Loan, Reminder
from circulation.models.money import MoneyField
from circulation.models.operations import Operation, OperationRecord
from circulation.models.people import Account
from core import limits
from core.errors import Refused

# What privacy may clear. The money never changes.
LINKS = {"loan", "reminder", "note"}


def _refuse() -> NoReturn:
    raise Refused("append_only", gettext("An entry in an account cannot be changed. Reverse it instead."))


class EntryQuerySet(models.QuerySet["LedgerEntry"]):
    def update(self, **values: Any) -> int:
        if not values.keys() <= LINKS:
            _refuse()
        return super().update(**values)

    def delete(self) -> NoReturn:
        _refuse()


class LedgerEntry(models.Model):
    """Positive for the reader, negative for the library. Its record says who made it, when and where."""

    class Kind(models.TextChoices):
        CHARGE = "charge", _("charge")
        PAYMENT = "payment", _("payment")
        PAYOUT = "payout", _("payout")
        WAIVER = "waiver", _("waiver")
        REVERSAL = "reversal", _("reversal")

    class Method(models.TextChoices):
        CASH = "cash", _("in cash")
        CARD = "card", _("by card")
        TRANSFER = "transfer", _("by bank transfer")

    account = models.ForeignKey(Account, models.PROTECT, related_name="entries", verbose_name=_("account"))
    record = models.ForeignKey(OperationRecord, models.PROTECT, related_name="entries")
    kind = models.CharField(_("kind of entry"), max_length=10, choices=Kind)
    service = models.ForeignKey(
        Operation, models.PROTECT, related_name="+", db_index=False, verbose_name=_("service")
    )
    amount = MoneyField(_("amount"))
    quantity = models.PositiveIntegerField(_("quantity"), default=1)
    # For a late fee, the day that it is for.
    day = models.DateField(_("date"), db_index=True)
    # Set when money changed hands.
    method = models.CharField(_("paid"), max_length=10, choices=Method, blank=True)
    corrects = models.ForeignKey("self", models.PROTECT, null=True, related_name="corrections")
    is_late_fee = models.BooleanField(default=False)
    loan = models.ForeignKey(Loan, models.PROTECT, null=True, related_name="entries", verbose_name=_("loan"))
    reminder = models.ForeignKey(Reminder, models.PROTECT, null=True, related_name="entries")
    note = models.TextField(_("note"), max_length=limits.LINE, blank=True)
    # A form or request that is sent twice has the same key.
    key = models.CharField(max_length=100, blank=True)

    objects = EntryQuerySet.as_manager()

    class Meta:
        ordering = ["id"]
        verbose_name = _("entry in an account")
        verbose_name_plural = _("entries in accounts")
        constraints = [
            models.UniqueConstraint(
                fields=["account", "key"], condition=~Q(key=""), name="one_entry_for_a_request"
            ),
            models.CheckConstraint(condition=~Q(amount=0), name="entry_has_an_amount"),
        ]

    def __str__(self) -> str:
        return f"{self.service}: {self.amount}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk:
            _refuse()
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        _refuse()
