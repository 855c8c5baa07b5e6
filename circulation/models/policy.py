"""What a library decides for itself: when it is open, how long it lends, and what lateness costs."""

from typing import Any

import holidays
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models import F, Q, Value
from django.db.models.functions import Coalesce
from django.utils.dates import WEEKDAYS
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from stdnum import iban

from catalog.models import Branch
from circulation.models.money import ZERO, MoneyField
from circulation.models.operations import Operation
from circulation.models.people import ReaderCategory
from core.db.keyed import row_of
from entities.models import Labelled, term_field

MOST_DAYS = 3650


def _days(label: Any, default: int, least: int = 0, **options: Any) -> Any:
    limits = [MinValueValidator(least), MaxValueValidator(MOST_DAYS)]
    return models.PositiveIntegerField(label, default=default, validators=limits, **options)


def _service(label: Any) -> Any:
    return models.ForeignKey(
        Operation,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        limit_choices_to={"is_service": True},
        verbose_name=label,
    )


def validate_iban(value: str) -> None:
    if not iban.is_valid(value, check_country=False):
        raise ValidationError(gettext("This is not a valid IBAN."))


def validate_country(value: str) -> None:
    if value not in holidays.list_supported_countries():
        raise ValidationError(gettext("No public holidays are known for this code. Try CZ or SK."))


class Policy(models.Model):
    """One row."""

    name = models.CharField(_("name of the library"), max_length=200, blank=True)
    email = models.EmailField(_("sender of notices"), blank=True)
    iban = models.CharField(_("IBAN for QR payments"), max_length=42, blank=True, validators=[validate_iban])
    currency = models.CharField(
        _("currency"), max_length=3, default="CZK", validators=[RegexValidator(r"^[A-Z]{3}\Z")]
    )
    holiday_country = models.CharField(
        _("closed on the public holidays of"),
        max_length=2,
        default="CZ",
        blank=True,
        validators=[validate_country],
        help_text=_("A country's two-letter code. Leave it empty to stay open."),
    )
    due_soon_days = _days(_("days' notice of a due date"), 3, help_text=_("0 sends none."))
    expiry_notice_days = _days(_("days' notice of an ending registration"), 14, help_text=_("0 sends none."))
    hold_days = _days(_("days that a hold waits at most"), 180, 1)
    refund_days = _days(_("days in which a found copy is refunded"), 30)
    refunds_loss_fee = models.BooleanField(_("refund the fee for a loss too"), default=False)
    retention_days = _days(_("days before a returned loan is unlinked from its reader"), 90)
    allows_preregistration = models.BooleanField(_("readers may pre-register online"), default=True)

    class Meta:
        verbose_name = verbose_name_plural = _("library settings")
        constraints = [models.CheckConstraint(condition=Q(id=1), name="one_policy")]

    def __str__(self) -> str:
        return self.name or gettext("Library")

    @classmethod
    def current(cls) -> "Policy":
        return row_of(cls, 1) or cls(pk=1)


class OpeningHours(models.Model):
    branch = models.ForeignKey(Branch, models.CASCADE, related_name="hours", verbose_name=_("branch"))
    weekday = models.PositiveSmallIntegerField(_("day of the week"), choices=WEEKDAYS)
    opens = models.TimeField(_("opens"))
    closes = models.TimeField(_("closes"))

    class Meta:
        ordering = ["weekday", "opens"]
        verbose_name = verbose_name_plural = _("opening hours")
        constraints = [
            models.CheckConstraint(
                condition=Q(opens__lt=F("closes")),
                name="opens_before_it_closes",
                violation_error_message=_("It must open before it closes."),
            )
        ]

    def __str__(self) -> str:
        return f"{self.get_weekday_display()} {self.opens:%H:%M}–{self.closes:%H:%M}"


class Closure(models.Model):
    branch = models.ForeignKey(
        Branch,
        models.CASCADE,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("branch"),
        help_text=_("Empty for all branches."),
    )
    first_day = models.DateField(_("first day"))
    last_day = models.DateField(_("last day"), null=True, blank=True)
    is_yearly = models.BooleanField(_("every year"), default=False)
    is_opening = models.BooleanField(_("open on these days instead"), default=False)
    reason = models.CharField(_("reason"), max_length=200, blank=True)

    class Meta:
        ordering = ["first_day"]
        verbose_name = _("closure or special opening")
        verbose_name_plural = _("closures and special openings")
        constraints = [
            models.CheckConstraint(
                condition=Q(last_day=None) | Q(last_day__gte=F("first_day")),
                name="closure_ends_after_it_starts",
                violation_error_message=_("The last day cannot be before the first."),
            )
        ]

    def __str__(self) -> str:
        return self.reason or str(self.first_day)

    def clean(self) -> None:
        if (
            self.is_yearly
            and self.first_day
            and self.last_day
            and (self.last_day - self.first_day).days >= 365
        ):
            raise ValidationError({"last_day": _("What comes every year must be shorter than a year.")})


class OverduePlan(Labelled):
    """Amounts are not here: each fee is a service, with dated prices."""

    class Period(models.TextChoices):
        DAY = "day", _("day")
        WEEK = "week", _("week")
        MONTH = "month", _("month")

    class Start(models.TextChoices):
        DUE_DATE = "due_date", _("the due date")
        LOAN = "loan", _("the day of the loan")

    rate = _service(_("rate for each document"))
    period = models.CharField(
        _("charged for each started"), max_length=10, choices=Period, default=Period.DAY
    )
    grace_days = _days(_("days of grace"), 0)
    charges_grace_days = models.BooleanField(
        _("once they are exceeded, charge those days too"), default=False
    )
    cap = MoneyField(
        _("most that the rate costs for one loan"),
        null=True,
        blank=True,
        validators=[MinValueValidator(ZERO)],
    )
    steps_start = models.CharField(
        _("steps are counted from"), max_length=10, choices=Start, default=Start.DUE_DATE
    )
    steps_add_up = models.BooleanField(
        _("steps add up"),
        default=True,
        help_text=_("Otherwise a step's fee replaces that of the step before."),
    )
    one_series_per_reader = models.BooleanField(
        _("one series of reminders for each reader"),
        default=False,
        help_text=_("A loan that becomes late while another still is brings no further reminder."),
    )
    handling_fee = _service(_("handling fee for each reminder sent"))

    class Meta:
        ordering = ["label_cs"]
        verbose_name = _("overdue plan")
        verbose_name_plural = _("overdue plans")


class OverdueStep(models.Model):
    plan = models.ForeignKey(
        OverduePlan, models.CASCADE, related_name="steps", verbose_name=_("overdue plan")
    )
    day = _days(_("on day"), 1, 1)
    document_fee = _service(_("fee for each document"))
    reader_fee = _service(_("fee for the reader"))
    template = models.ForeignKey(
        "NoticeTemplate",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("notice to send"),
    )

    class Meta:
        ordering = ["day"]
        verbose_name = _("overdue step")
        verbose_name_plural = _("overdue steps")
        constraints = [models.UniqueConstraint(fields=["plan", "day"], name="one_step_a_day")]

    def __str__(self) -> str:
        return f"{self.plan}, {self.day}"


class LoanRule(models.Model):
    """An empty condition fits everything. See `circulation.lending.rules` for which rule wins."""

    type = term_field("manifestation_type", _("type of document"), null=True, blank=True)
    category = models.ForeignKey(
        ReaderCategory,
        models.CASCADE,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("reader category"),
    )
    branch = models.ForeignKey(
        Branch, models.CASCADE, null=True, blank=True, related_name="+", verbose_name=_("branch")
    )
    allows_loans = models.BooleanField(_("may be borrowed"), default=True)
    loan_days = _days(_("days of a loan"), 28)
    renewal_days = _days(_("days of a renewal"), 28, 1)
    most_renewals = models.PositiveIntegerField(_("most renewals"), default=2)
    most_loans = models.PositiveIntegerField(_("most loans of this type at a time"), null=True, blank=True)
    allows_holds = models.BooleanField(_("may be reserved"), default=True)
    pickup_days = _days(_("days to pick a hold up"), 7, 1)
    plan = models.ForeignKey(
        OverduePlan, models.PROTECT, null=True, blank=True, related_name="+", verbose_name=_("overdue plan")
    )

    class Meta:
        verbose_name = _("loan rule")
        verbose_name_plural = _("loan rules")
        constraints = [
            models.UniqueConstraint(
                Coalesce("type", Value(""), output_field=models.CharField()),
                Coalesce("category", Value(""), output_field=models.CharField()),
                Coalesce("branch", Value(0), output_field=models.BigIntegerField()),
                name="one_rule_for_a_case",
                violation_error_message=_("There is already a rule for this type, category and branch."),
            )
        ]

    def __str__(self) -> str:
        conditions = [str(one) for one in (self.type, self.category, self.branch) if one]
        return ", ".join(conditions) or gettext("Default rule")
