"""Loans, holds and transfers. They lose their reader in time, and keep what statistics need."""

from datetime import date

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.models import Branch, Expression, Item
from circulation.models.people import Reader, ReaderCategory
from circulation.models.policy import OverduePlan, OverdueStep
from entities.models import Entity

TO_FORGET = Q(ended_on__isnull=False, reader__isnull=False)


class LoanQuerySet(models.QuerySet["Loan"]):
    def open(self) -> "LoanQuerySet":
        return self.filter(ended_on=None)


class Loan(models.Model):
    item = models.ForeignKey(Item, models.PROTECT, related_name="loans", verbose_name=_("item"))
    reader = models.ForeignKey(
        Reader, models.PROTECT, null=True, related_name="loans", verbose_name=_("reader")
    )
    category = models.ForeignKey(
        ReaderCategory, models.PROTECT, related_name="+", db_index=False, verbose_name=_("category")
    )
    branch = models.ForeignKey(
        Branch, models.PROTECT, related_name="+", db_index=False, verbose_name=_("branch")
    )
    plan = models.ForeignKey(
        OverduePlan,
        models.PROTECT,
        null=True,
        related_name="+",
        db_index=False,
        verbose_name=_("overdue plan"),
    )
    lent_on = models.DateField(_("lent"), db_index=True)
    due_on = models.DateField(_("due"))
    renewals = models.PositiveIntegerField(_("renewals"), default=0)
    # The day of the loan or of its last renewal, from which overdue steps start again.
    granted_on = models.DateField()
    charged_until = models.DateField()
    ended_on = models.DateField(_("returned"), null=True)
    is_lost = models.BooleanField(_("lost"), default=False)

    objects = LoanQuerySet.as_manager()

    class Meta:
        verbose_name = _("loan")
        verbose_name_plural = _("loans")
        indexes = [
            models.Index(fields=["due_on"], condition=Q(ended_on=None), name="open_loans_by_due_date"),
            models.Index(fields=["reader"], condition=Q(ended_on=None), name="open_loans_by_reader"),
            models.Index(fields=["ended_on"], condition=TO_FORGET, name="loans_to_forget"),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["item"], condition=Q(ended_on=None), name="one_open_loan_for_a_copy"
            ),
            models.CheckConstraint(
                condition=Q(ended_on__isnull=False) | Q(reader__isnull=False), name="open_loan_has_a_reader"
            ),
        ]

    def __str__(self) -> str:
        return self.item.label

    @property
    def days_late(self) -> int:
        return max(0, ((self.ended_on or timezone.localdate()) - self.due_on).days)


class Reminder(models.Model):
    """An overdue step that some of a reader's loans reached on one day."""

    step = models.ForeignKey(OverdueStep, models.SET_NULL, null=True, related_name="+")
    day = models.DateField()
    loans = models.ManyToManyField(Loan, related_name="reminders")


class HoldState(models.TextChoices):
    WAITING = "waiting", _("waiting in the queue")
    IN_TRANSIT = "in_transit", _("on its way")
    READY = "ready", _("ready to pick up")
    FULFILLED = "fulfilled", _("fulfilled")
    CANCELLED = "cancelled", _("cancelled")
    EXPIRED = "expired", _("expired")


WITH_A_COPY = [HoldState.IN_TRANSIT, HoldState.READY]
OPEN = [HoldState.WAITING, *WITH_A_COPY]


class HoldQuerySet(models.QuerySet["Hold"]):
    def open(self) -> "HoldQuerySet":
        return self.filter(state__in=OPEN).order_by("placed_at", "pk")

    def waiting(self) -> "HoldQuerySet":
        return self.open().filter(state=HoldState.WAITING)


class Hold(models.Model):
    reader = models.ForeignKey(
        Reader, models.PROTECT, null=True, related_name="holds", verbose_name=_("reader")
    )
    # A work, an expression, a manifestation or an item.
    target = models.ForeignKey(
        Entity, models.PROTECT, related_name="+", db_index=False, verbose_name=_("title")
    )
    # Codes of the languages and manifestation types that the reader accepts. Empty accepts any.
    languages = models.JSONField(default=list)
    types = models.JSONField(default=list)
    branch = models.ForeignKey(
        Branch, models.PROTECT, related_name="+", db_index=False, verbose_name=_("pickup branch")
    )
    placed_at = models.DateTimeField(_("placed"), default=timezone.now)
    needed_until = models.DateField(_("not needed after"))
    suspended_until = models.DateField(_("suspended until"), null=True)
    state = models.CharField(
        _("state"), max_length=12, choices=HoldState, default=HoldState.WAITING, db_index=True
    )
    item = models.ForeignKey(Item, models.PROTECT, null=True, related_name="holds", verbose_name=_("item"))
    pick_up_by = models.DateField(_("pick up by"), null=True)
    ended_on = models.DateField(_("ended"), null=True)

    objects = HoldQuerySet.as_manager()

    class Meta:
        verbose_name = _("hold")
        verbose_name_plural = _("holds")
        indexes = [
            models.Index(fields=["target", "state"], name="holds_in_a_queue"),
            models.Index(fields=["ended_on"], condition=TO_FORGET, name="holds_to_forget"),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["reader", "target"], condition=Q(state__in=OPEN), name="one_open_hold_on_a_title"
            ),
            models.UniqueConstraint(
                fields=["item"], condition=Q(state__in=WITH_A_COPY), name="one_hold_for_a_copy"
            ),
            models.CheckConstraint(
                condition=~Q(state__in=WITH_A_COPY) | Q(item__isnull=False), name="served_hold_has_a_copy"
            ),
        ]

    def __str__(self) -> str:
        return self.target.label

    @property
    def is_suspended(self) -> bool:
        return self.suspended_until is not None and self.suspended_until >= timezone.localdate()

    @property
    def expires_on(self) -> date:
        """Its last day."""
        return self.pick_up_by or self.needed_until


class Transfer(models.Model):
    item = models.ForeignKey(Item, models.PROTECT, related_name="transfers", verbose_name=_("item"))
    origin = models.ForeignKey(
        Branch, models.PROTECT, related_name="+", db_index=False, verbose_name=_("from")
    )
    destination = models.ForeignKey(
        Branch, models.PROTECT, related_name="+", db_index=False, verbose_name=_("to")
    )
    sent_at = models.DateTimeField(_("sent"), default=timezone.now)
    ended_at = models.DateTimeField(_("arrived"), null=True)

    class Meta:
        verbose_name = _("transfer")
        verbose_name_plural = _("transfers")
        constraints = [
            models.UniqueConstraint(fields=["item"], condition=Q(ended_at=None), name="one_journey_at_a_time")
        ]

    def __str__(self) -> str:
        return f"{self.origin} → {self.destination}"


class Rating(models.Model):
    reader = models.ForeignKey(Reader, models.SET_NULL, null=True, related_name="ratings")
    expression = models.ForeignKey(Expression, models.CASCADE, related_name="ratings")
    stars = models.PositiveSmallIntegerField(validators=[MinValueValidator(1), MaxValueValidator(5)])

    class Meta:
        verbose_name = _("rating")
        verbose_name_plural = _("ratings")
        constraints = [
            models.UniqueConstraint(fields=["reader", "expression"], name="one_rating_for_each_reader"),
            models.CheckConstraint(condition=Q(stars__range=(1, 5)), name="one_to_five_stars"),
        ]


class DailyRun(models.Model):
    day = models.DateField(primary_key=True)
