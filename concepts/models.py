from django.db import models
from django.utils.translation import gettext_lazy as _

from core import limits
from entities.models import Entity, ImportBatch, Kind, TreeNode
from entities.models.entity import parent_link
from relations.models import RelationType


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
    label = models.TextField(_("name"), max_length=limits.LINE)
    is_classification = models.BooleanField(_("is a classification"), default=False)
    # Its title in the last file, which tells a renaming by hand from a new title.
    imported_label = models.TextField(blank=True, editable=False)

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
    PUBLIC_COLUMNS = ("facet", "notation")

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

    def links_outside(self) -> "models.QuerySet[OutsideLink]":
        return self.outside_links.select_related("type")


class SchemeMembership(models.Model):
    concept = models.ForeignKey(Concept, models.CASCADE, related_name="memberships", db_index=False)
    scheme = models.ForeignKey(Scheme, models.PROTECT, related_name="+", verbose_name=_("scheme"))
    is_top = models.BooleanField(_("top concept"), default=False)

    class Meta:
        verbose_name = _("scheme")
        verbose_name_plural = _("schemes")
        constraints = [models.UniqueConstraint(fields=["concept", "scheme"], name="concept_once_in_a_scheme")]

    def __str__(self) -> str:
        return str(self.scheme)


class OutsideLink(models.Model):
    """A relation to a concept that is not in the catalogue. It becomes a real one when that arrives."""

    concept = models.ForeignKey(Concept, models.CASCADE, related_name="outside_links")
    type = models.ForeignKey(RelationType, models.CASCADE, related_name="+", db_index=False)
    is_incoming = models.BooleanField(default=False)
    uri = models.TextField(max_length=limits.LINE)
    position = models.PositiveIntegerField(default=0)
    # The value of the identifier that the other concept will have.
    key = models.CharField(max_length=500)

    class Meta:
        ordering = ["type_id", "is_incoming", "position", "uri"]
        verbose_name = _("link to an outside concept")
        verbose_name_plural = _("links to outside concepts")

    def __str__(self) -> str:
        return self.uri

    @property
    def reading(self) -> str:
        return self.type.inverse if self.is_incoming else self.type.forward


class ConceptSource(models.Model):
    """What one file said of a concept: the base of the three-way merge when the file changes."""

    concept = models.ForeignKey(Concept, models.CASCADE, related_name="sources")
    uri = models.CharField(max_length=500)
    batch = models.ForeignKey(ImportBatch, models.PROTECT, related_name="+", db_index=False)
    file_name = models.TextField()
    # Set where the file described the concept's scheme too, and so is an edition of that vocabulary.
    scheme = models.TextField(blank=True)
    claims = models.JSONField()
    refused = models.JSONField(default=list)

    class Meta:
        verbose_name = _("source record")
        verbose_name_plural = _("source records")
        indexes = [models.Index(fields=["uri"], name="concept_source_uri")]

    def __str__(self) -> str:
        return self.uri
