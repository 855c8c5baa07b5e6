from django.db import models
from django.utils.translation import gettext_lazy as _

from entities.models import Entity, Kind, TreeNode
from entities.models.entity import parent_link


class Facet(TreeNode):
    """The roots of this tree are the categories."""

    notation = models.CharField(_("notation"), max_length=10, blank=True)

    class Meta:
        verbose_name = _("facet")
        verbose_name_plural = _("facets")

    def __str__(self) -> str:
        return f"{self.notation} {self.label}".strip()


class Scheme(models.Model):
    """A thesaurus, a list of headings or a classification."""

    code = models.CharField(
        _("code"), max_length=500, primary_key=True, help_text=_("Its code in MARC records, or its URI.")
    )
    label = models.TextField(_("name"))
    is_classification = models.BooleanField(_("is a classification"), default=False)

    class Meta:
        ordering = ["label"]
        verbose_name = _("scheme")
        verbose_name_plural = _("schemes")

    def __str__(self) -> str:
        return self.label


class Concept(Entity):
    """Its class says whether it is a topic, genre, place, object, event or class of a classification."""

    KIND = Kind.CONCEPT
    DEFAULT_CLASS = "concept"

    entity = parent_link(KIND)
    facet = models.ForeignKey(
        Facet, models.PROTECT, null=True, blank=True, related_name="concepts", verbose_name=_("facet")
    )
    notation = models.CharField(_("notation"), max_length=200, blank=True)
    schemes = models.ManyToManyField(
        Scheme, through="SchemeMembership", related_name="concepts", verbose_name=_("schemes")
    )

    class Meta:
        verbose_name = _("concept")
        verbose_name_plural = _("concepts")


class SchemeMembership(models.Model):
    concept = models.ForeignKey(Concept, models.CASCADE, related_name="memberships", db_index=False)
    scheme = models.ForeignKey(Scheme, models.PROTECT, related_name="+", verbose_name=_("scheme"))

    class Meta:
        verbose_name = _("scheme")
        verbose_name_plural = _("schemes")
        constraints = [models.UniqueConstraint(fields=["concept", "scheme"], name="concept_once_in_a_scheme")]

    def __str__(self) -> str:
        return str(self.scheme)
