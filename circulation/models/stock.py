"""The accession and withdrawal lists, which never change, and stocktaking."""

from typing import Any, NoReturn

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from catalog.models import Branch, Item
from circulation.models.money import MoneyField
from core import limits
from core.errors import Refused


def _refuse() -> NoReturn:
    message = gettext("An entry in the accession or withdrawal list cannot be changed or deleted.")
    raise Refused("frozen_entry", message)


class FrozenQuerySet(models.QuerySet[Any]):
    def update(self, **values: Any) -> int:
        # A merge repoints whatever refers to the duplicate, which is mostly nothing.
        return _refuse() if self.exists() else 0

    def delete(self) -> NoReturn:
        _refuse()


class ListEntry(models.Model):
    """It describes the copy as it was on the day, whatever the catalogue says later."""

    day = models.DateField(_("date"), default=timezone.localdate, db_index=True)
    branch = models.ForeignKey(Branch, models.PROTECT, related_name="+", verbose_name=_("branch"))
    barcode = models.CharField(_("barcode"), max_length=100, blank=True)
    author = models.TextField(_("author"), blank=True)
    title = models.TextField(_("title"))
    place = models.TextField(_("place of publication"), blank=True)
    year = models.TextField(_("year"), blank=True)
    price = MoneyField(_("price"), null=True)
    note = models.TextField(_("note"), max_length=limits.LINE, blank=True)

    objects = FrozenQuerySet.as_manager()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.title

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk:
            _refuse()
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        _refuse()


class Accession(ListEntry):
    class Way(models.TextChoices):
        PURCHASE = "purchase", _("purchase")
        GIFT = "gift", _("gift")
        EXCHANGE = "exchange", _("exchange")
        LEGAL_DEPOSIT = "legal_deposit", _("legal deposit")
        REPLACEMENT = "replacement", _("replacement for a lost copy")
        OTHER = "other", pgettext_lazy("way of acquisition", "other")

    item = models.OneToOneField(Item, models.PROTECT, related_name="accession", verbose_name=_("item"))
    number = models.CharField(_("accession number"), max_length=100, unique=True)
    way = models.CharField(_("way of acquisition"), max_length=20, choices=Way)

    class Meta:
        verbose_name = _("entry in the accession list")
        verbose_name_plural = _("entries in the accession list")


class Withdrawal(ListEntry):
    class Ground(models.TextChoices):
        OUT_OF_SCOPE = "out_of_scope", _("out of scope")
        DUPLICATE = "duplicate", pgettext_lazy("ground for withdrawal", "duplicate")
        WORN = "worn", _("worn or damaged")
        LOSS = "loss", _("loss")

    item = models.OneToOneField(Item, models.PROTECT, related_name="withdrawal", verbose_name=_("item"))
    number = models.PositiveIntegerField(_("withdrawal number"), unique=True)
    accession_number = models.CharField(_("accession number"), max_length=100, blank=True)
    ground = models.CharField(_("ground for withdrawal"), max_length=20, choices=Ground)

    class Meta:
        verbose_name = _("entry in the withdrawal list")
        verbose_name_plural = _("entries in the withdrawal list")


class Stocktake(models.Model):
    branch = models.ForeignKey(Branch, models.PROTECT, related_name="+", verbose_name=_("branch"))
    department = models.TextField(_("department"), max_length=limits.LINE, blank=True)
    location = models.TextField(_("location"), max_length=limits.LINE, blank=True)
    prefix = models.CharField(_("shelf marks that begin with"), max_length=100, blank=True)
    started_at = models.DateTimeField(_("started"), default=timezone.now)
    closed_at = models.DateTimeField(_("finished"), null=True)

    class Meta:
        verbose_name = _("stocktaking")
        verbose_name_plural = _("stocktakings")

    def __str__(self) -> str:
        parts = (str(self.branch), self.department, self.location, self.prefix and f"{self.prefix}…")
        return " · ".join(filter(None, parts))


class Scan(models.Model):
    stocktake = models.ForeignKey(Stocktake, models.CASCADE, related_name="scans")
    code = models.CharField(max_length=100)
    at = models.DateTimeField(default=timezone.now)
    item = models.ForeignKey(Item, models.SET_NULL, null=True, related_name="+")
    # The copy's state at that moment: one that is lent afterwards was rightly on its shelf.
    state = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["stocktake", "code"], name="one_scan_of_a_code")]


class Finding(models.Model):
    """Stored when a stocktaking is closed, so that its result stays as it was."""

    class Kind(models.TextChoices):
        MISSING = "missing", _("not found")
        MISPLACED = "misplaced", _("belongs elsewhere")
        FOUND = "found", _("found, though recorded as away")
        UNKNOWN = "unknown", _("unknown barcode")

    stocktake = models.ForeignKey(Stocktake, models.CASCADE, related_name="findings")
    kind = models.CharField(max_length=10, choices=Kind)
    item = models.ForeignKey(Item, models.SET_NULL, null=True, related_name="+")
    barcode = models.CharField(max_length=100, blank=True)
    title = models.TextField(blank=True)
    shelf_mark = models.TextField(blank=True)
    home = models.TextField(blank=True)
    state = models.TextField(blank=True)
