"""What cataloguers have decided about who is who, so that no import decides otherwise."""

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from core.text import KEY_LENGTH
from entities.models.entity import Entity


class KeptApart(models.Model):
    """Two records that were split, or found not to be duplicates. Only a person may merge them."""

    one = models.ForeignKey(Entity, models.CASCADE, related_name="+", verbose_name=_("entity"))
    other = models.ForeignKey(Entity, models.CASCADE, related_name="+", verbose_name=_("differs from"))

    class Meta:
        verbose_name = _("decision to keep apart")
        verbose_name_plural = _("decisions to keep apart")

    @classmethod
    def between(cls, one: object, other: object) -> "models.QuerySet[KeptApart]":
        return cls.objects.filter(Q(one=one, other=other) | Q(one=other, other=one))


class FormerHeading(models.Model):
    """An agent or concept as it stood before a cataloguer merged it into this one."""

    entity = models.ForeignKey(Entity, models.CASCADE, related_name="+", verbose_name=_("entity"))
    text = models.TextField(_("name"))
    key = models.CharField(max_length=KEY_LENGTH, db_index=True, editable=False)
    class_code = models.CharField(_("class"), max_length=200)
    dates = models.CharField(_("date"), max_length=200, blank=True)
    identifiers = models.JSONField(_("identifiers"), default=list)

    class Meta:
        verbose_name = _("former heading")
        verbose_name_plural = _("former headings")
