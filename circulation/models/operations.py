"""What can be done, what it costs, and the record of what was done."""

from typing import Any

from django.conf import settings
from django.core.validators import MinValueValidator
from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.models import Branch, Item
from circulation.models.money import ZERO, MoneyField
from circulation.models.people import Reader, ReaderCategory
from core.errors import Refused
from entities.models import Labelled, Term


class OperationType(Labelled):
    position = models.PositiveIntegerField(_("order"), default=0)

    class Meta:
        ordering = ["position", "code"]
        verbose_name = _("type of operation")
        verbose_name_plural = _("types of operations")


class Operation(Labelled):
    """Each has a permission of its own, which roles grant."""

    type = models.ForeignKey(OperationType, models.PROTECT, related_name="operations", verbose_name=_("type"))
    is_service = models.BooleanField(_("has a price"), default=False)
    is_sold = models.BooleanField(_("is charged by hand at the desk"), default=False)
    is_automatic = models.BooleanField(_("is done only by the system"), default=False)
    is_on_copies = models.BooleanField(_("is done to a copy"), default=False)
    # The exceptions are stored, so that a new type of document can be lent at once.
    not_offered_for = models.ManyToManyField(
        Term,
        blank=True,
        related_name="+",
        limit_choices_to={"code__startswith": "manifestation_type."},
        verbose_name=_("not offered for these types"),
    )

    class Meta:
        ordering = ["type", "label_cs"]
        verbose_name = _("operation or service")
        verbose_name_plural = _("operations and services")

    @staticmethod
    def codename(code: str) -> str:
        return f"do_{code}"


class Price(models.Model):
    """It holds until the next one starts. Of two from one day, the later entry holds."""

    service = models.ForeignKey(
        Operation,
        models.CASCADE,
        related_name="prices",
        limit_choices_to={"is_service": True},
        verbose_name=_("service"),
    )
    category = models.ForeignKey(
        ReaderCategory,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("only for the category"),
    )
    amount = MoneyField(_("price"), validators=[MinValueValidator(ZERO)])
    valid_from = models.DateField(_("valid from"), default=timezone.localdate)

    class Meta:
        ordering = ["valid_from", "id"]
        verbose_name = _("price")
        verbose_name_plural = _("prices")
        constraints = [models.CheckConstraint(condition=Q(amount__gte=0), name="price_is_not_negative")]

    def __str__(self) -> str:
        return f"{self.service}: {self.amount}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        self._refuse_if_in_force()
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> Any:
        self._refuse_if_in_force()
        return super().delete(*args, **kwargs)

    def _refuse_if_in_force(self) -> None:
        if self.pk and Price.objects.filter(pk=self.pk, valid_from__lte=timezone.localdate()).exists():
            raise Refused("price_in_force", gettext("A price that has come into force stays. Add a new one."))


class OperationRecord(models.Model):
    """Who did what, for whom, to which copy, and when."""

    class Doer(models.TextChoices):
        STAFF = "staff", _("staff")
        READER = "reader", _("the reader")
        SYSTEM = "system", _("the system")

    operation = models.ForeignKey(
        Operation, models.PROTECT, related_name="+", db_index=False, verbose_name=_("operation")
    )
    at = models.DateTimeField(_("time"), default=timezone.now)
    doer = models.CharField(_("done by"), max_length=10, choices=Doer)
    # Only for staff: a reader's sign-in would name them after their loans are unlinked.
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", verbose_name=_("employee")
    )
    branch = models.ForeignKey(
        Branch, models.PROTECT, null=True, related_name="+", db_index=False, verbose_name=_("branch")
    )
    reader = models.ForeignKey(
        Reader, models.SET_NULL, null=True, related_name="records", verbose_name=_("reader")
    )
    item = models.ForeignKey(Item, models.PROTECT, null=True, related_name="+", verbose_name=_("item"))
    loan = models.ForeignKey(
        "Loan", models.PROTECT, null=True, related_name="records", verbose_name=_("loan")
    )
    hold = models.ForeignKey(
        "Hold", models.PROTECT, null=True, related_name="records", verbose_name=_("hold")
    )
    # The codes of the obstacles that were overridden, and in `note` the reason.
    overridden = models.CharField(_("overridden"), max_length=300, blank=True)
    note = models.TextField(_("note"), blank=True)

    class Meta:
        verbose_name = _("record of an operation")
        verbose_name_plural = _("records of operations")
        indexes = [models.Index(fields=["operation", "at"], name="record_by_operation")]

    def __str__(self) -> str:
        return str(self.operation)
