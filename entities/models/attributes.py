"""Definitions of the attributes that only some classes or types have. Values are JSON on the row."""

from typing import Any

from django.db import models, transaction
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from entities.models.vocabulary import EntityClass, Labelled, Term


class Attribute(Labelled):
    class DataType(models.TextChoices):
        TEXT = "text", _("text")
        LONG_TEXT = "long_text", _("long text")
        INTEGER = "integer", _("whole number")
        DECIMAL = "decimal", _("decimal number")
        BOOLEAN = "boolean", _("yes or no")
        DATE = "date", _("date")
        URL = "url", _("web address")
        CHOICE = "choice", _("value from a list")

    data_type = models.CharField(_("data type"), max_length=20, choices=DataType, default=DataType.TEXT)
    value_list = models.ForeignKey(
        Term,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        limit_choices_to={"parent": None},
        verbose_name=_("value list"),
    )
    is_repeatable = models.BooleanField(_("repeatable"), default=False)
    mappings = models.JSONField(_("equivalents in other vocabularies"), default=list, blank=True)

    class Meta:
        ordering = ["label_cs"]
        verbose_name = _("attribute")
        verbose_name_plural = _("attributes")
        constraints = [
            models.CheckConstraint(
                condition=Q(data_type="choice", value_list__isnull=False)
                | (~Q(data_type="choice") & Q(value_list__isnull=True)),
                name="only_a_choice_has_a_value_list",
                violation_error_message=_(
                    "Choose a value list exactly when the data type is a value from a list."
                ),
            )
        ]

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        """One transaction with the conversion of the stored values."""
        super().save(*args, **kwargs)

    @transaction.atomic
    def delete(self, *args: Any, **kwargs: Any) -> Any:
        """A refusal must leave the caller's transaction usable."""
        return super().delete(*args, **kwargs)


class AttributeUse(models.Model):
    """Gives an attribute to a class or a type, and to all below it."""

    attribute = models.ForeignKey(Attribute, models.CASCADE, related_name="uses", verbose_name=_("attribute"))
    entity_class = models.ForeignKey(
        EntityClass,
        models.CASCADE,
        null=True,
        blank=True,
        related_name="attribute_uses",
        verbose_name=_("class"),
    )
    type = models.ForeignKey(
        Term, models.CASCADE, null=True, blank=True, related_name="attribute_uses", verbose_name=_("type")
    )
    position = models.PositiveIntegerField(_("order"), default=0)

    class Meta:
        ordering = ["position", "id"]
        verbose_name = _("use of an attribute")
        verbose_name_plural = _("uses of attributes")
        constraints = [
            models.CheckConstraint(
                condition=Q(entity_class__isnull=True, type__isnull=False)
                | Q(entity_class__isnull=False, type__isnull=True),
                name="attribute_use_has_a_class_or_a_type",
                violation_error_message=_("Choose either a class or a type."),
            ),
            models.UniqueConstraint(fields=["attribute", "entity_class"], name="attribute_once_for_a_class"),
            models.UniqueConstraint(fields=["attribute", "type"], name="attribute_once_for_a_type"),
        ]

    def __str__(self) -> str:
        return f"{self.attribute} – {self.entity_class or self.type}"
