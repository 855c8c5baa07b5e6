"""The library's own people. A reader is not an Entity, and nothing public points to one."""

from decimal import Decimal
from typing import Any

from django.conf import settings
from django.core.validators import MinValueValidator
from django.db import models, transaction
from django.db.models import F, Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from agents.models import Agent
from catalog.models import Branch
from circulation.models.money import ZERO, MoneyField
from core import limits
from core.db.prepared import prepared
from core.text import KEY_LENGTH, match_key, sort_key
from entities.models import Labelled, term_field


def _same_agent() -> Any:
    return models.ForeignKey(
        Agent,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("the same as this agent"),
    )


class ReaderCategory(Labelled):
    class Period(models.TextChoices):
        TWELVE_MONTHS = "twelve_months", _("12 months")
        CALENDAR_YEAR = "calendar_year", _("calendar year")

    period = models.CharField(
        _("registration lasts"), max_length=20, choices=Period, default=Period.TWELVE_MONTHS
    )
    most_loans = models.PositiveIntegerField(_("most loans at a time"), null=True, blank=True)
    most_holds = models.PositiveIntegerField(_("most holds at a time"), null=True, blank=True)
    debt_limit = MoneyField(
        _("debt that still allows borrowing"), null=True, blank=True, validators=[MinValueValidator(ZERO)]
    )
    needs_guardian = models.BooleanField(_("needs a guardian"), default=False)

    class Meta:
        ordering = ["label_cs"]
        verbose_name = _("reader category")
        verbose_name_plural = _("reader categories")


class Account(models.Model):
    """It outlives an erased reader, nameless, so that the books and the statistics still add up."""

    # The sum of its entries: negative while the reader owes.
    balance = MoneyField(_("balance"), default=ZERO)

    class Meta:
        verbose_name = _("account")
        verbose_name_plural = _("accounts")

    @property
    def debt(self) -> Decimal:
        return max(ZERO, -self.balance)


class Reader(models.Model):
    PERSON = "reader_type.person"
    ORGANISATION = "reader_type.organisation"

    name = models.CharField(_("surname, or name of the organisation"), max_length=200)
    given_name = models.CharField(_("given name"), max_length=100, blank=True)
    type = term_field("reader_type", _("type"), default=PERSON)
    category = models.ForeignKey(ReaderCategory, models.PROTECT, related_name="+", verbose_name=_("category"))
    branch = models.ForeignKey(Branch, models.PROTECT, related_name="+", verbose_name=_("home branch"))
    born_on = models.DateField(_("date of birth"), null=True, blank=True)
    email = models.EmailField(_("e-mail"), blank=True, db_index=True)
    phone = models.CharField(_("phone"), max_length=40, blank=True)
    address = models.TextField(_("postal address"), max_length=limits.ADDRESS, blank=True)
    language = models.CharField(
        _("language of notices"), max_length=2, choices=settings.LANGUAGES, default="cs"
    )
    guardian = models.ForeignKey(
        "self", models.SET_NULL, null=True, blank=True, related_name="wards", verbose_name=_("guardian")
    )
    keeps_history = models.BooleanField(_("keeps a reading history"), default=False)
    staff_note = models.TextField(_("note for staff"), max_length=limits.TEXT, blank=True)
    attributes = models.JSONField(_("attributes"), default=dict, blank=True)
    agent = _same_agent()

    # Empty until the first registration: the reader has only pre-registered.
    expires_on = models.DateField(_("registered until"), null=True, editable=False, db_index=True)
    account = models.OneToOneField(Account, models.PROTECT, editable=False, related_name="reader")
    user = models.OneToOneField(
        settings.AUTH_USER_MODEL,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="reader",
        verbose_name=_("sign-in"),
    )
    created_at = models.DateTimeField(_("created"), default=timezone.now, editable=False)
    key = models.CharField(max_length=KEY_LENGTH, editable=False, db_index=True)
    sort_key = models.BinaryField(default=b"")

    class Meta:
        verbose_name = _("reader")
        verbose_name_plural = _("readers")
        constraints = [
            models.CheckConstraint(
                condition=~Q(guardian=F("id")),
                name="guardian_is_another",
                violation_error_message=_("A reader cannot be their own guardian."),
            )
        ]

    def __str__(self) -> str:
        return f"{self.given_name} {self.name}".strip()

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        self.email = self.email.strip().lower()
        heading = f"{self.name} {self.given_name}"
        self.key, self.sort_key = match_key(heading), sort_key(heading)
        if self.account_id is None:
            self.account = Account.objects.create()
        super().save(*args, **kwargs)

    @property
    def card_number(self) -> str:
        """Prefetch `cards` for a list."""
        is_prefetched = "cards" in getattr(self, "_prefetched_objects_cache", ())
        cards = self.cards.all() if is_prefetched else _cards_of(self)
        return next((card.number for card in cards if card.is_valid), "")


class Card(models.Model):
    """A replaced card is kept, so that the desk knows it when it turns up."""

    reader = models.ForeignKey(Reader, models.CASCADE, related_name="cards", verbose_name=_("reader"))
    number = models.CharField(_("card number"), max_length=100, unique=True)
    is_valid = models.BooleanField(_("valid"), default=True)
    issued_on = models.DateField(_("issued"), default=timezone.localdate)

    class Meta:
        verbose_name = _("card")
        verbose_name_plural = _("cards")
        constraints = [
            models.UniqueConstraint(fields=["reader"], condition=Q(is_valid=True), name="one_valid_card")
        ]

    def __str__(self) -> str:
        return self.number


_cards_of = prepared(lambda reader: Card.objects.filter(reader=reader))


class Registration(models.Model):
    """It belongs to the account, so a reader counts once in a period even after erasure."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="registrations")
    category = models.ForeignKey(ReaderCategory, models.PROTECT, related_name="+")
    branch = models.ForeignKey(Branch, models.PROTECT, related_name="+")
    starts_on = models.DateField()
    ends_on = models.DateField()


class Block(models.Model):
    reader = models.ForeignKey(Reader, models.CASCADE, related_name="blocks", verbose_name=_("reader"))
    reason = models.CharField(_("reason"), max_length=300)
    ends_on = models.DateField(_("last day"), null=True, blank=True)

    class Meta:
        verbose_name = _("block")
        verbose_name_plural = _("blocks")

    def __str__(self) -> str:
        return self.reason


class Employee(models.Model):
    """Roles are the groups of the sign-in."""

    user = models.OneToOneField(
        settings.AUTH_USER_MODEL, models.PROTECT, related_name="employee", verbose_name=_("sign-in")
    )
    branch = models.ForeignKey(Branch, models.PROTECT, related_name="+", verbose_name=_("usual branch"))
    position = models.CharField(_("job"), max_length=200, blank=True)
    started_on = models.DateField(_("employed since"), null=True, blank=True)
    left_on = models.DateField(_("employed until"), null=True, blank=True)
    agent = _same_agent()

    class Meta:
        verbose_name = _("employee")
        verbose_name_plural = _("employees")

    def __str__(self) -> str:
        return self.user.get_full_name() or self.user.get_username()
