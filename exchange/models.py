from django.db import models
from django.utils.translation import gettext_lazy as _

from entities.models import Entity, ImportBatch
from exchange.harvest.models import Listing  # noqa: F401
from exchange.imports.uploads.models import Job  # noqa: F401
from exchange.sources.models import SruSource  # noqa: F401
from relations.models import Relation, RelationType


class SourceRecord(models.Model):
    """A MARC record as it came, so that nothing is lost that the model has no place for."""

    entity = models.ForeignKey(
        Entity, models.CASCADE, related_name="source_records", verbose_name=_("entity")
    )
    source = models.CharField(_("source"), max_length=100, blank=True)
    control_number = models.CharField(_("control number"), max_length=200, blank=True)
    # The source and the number, or the digest of a record that has no number.
    identity = models.CharField(max_length=320)
    digest = models.CharField(max_length=32)
    # Versions that stood before this one in the same run, so that a repeated run changes nothing.
    earlier_digests = models.TextField(blank=True)
    data = models.TextField()
    # What it was mapped to, and by which version of the mapping; see `exchange.marc.bases`. 0 for not yet.
    mapped = models.TextField(default="", editable=False)
    mapping_version = models.PositiveSmallIntegerField(_("version of the mapping"), default=0, editable=False)
    batch = models.ForeignKey(ImportBatch, models.PROTECT, related_name="+", verbose_name=_("import"))

    class Meta:
        verbose_name = _("source record")
        verbose_name_plural = _("source records")
        indexes = [
            models.Index(fields=["identity"], name="source_record_identity"),
            models.Index(
                fields=["id"], condition=models.Q(mapping_version=0), name="source_record_without_base"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.source} {self.control_number}".strip() or self.digest


class ImportProblem(models.Model):
    batch = models.ForeignKey(ImportBatch, models.CASCADE, related_name="problems", verbose_name=_("import"))
    position = models.PositiveIntegerField(_("position in the file"))
    control_number = models.TextField(_("control number"), blank=True)
    code = models.CharField(_("code"), max_length=40)
    reason = models.TextField(_("reason"))
    is_rejected = models.BooleanField(_("rejected"))
    data = models.BinaryField(default=b"")

    class Meta:
        verbose_name = _("problem in an import")
        verbose_name_plural = _("problems in imports")

    def __str__(self) -> str:
        return f"{self.position}: {self.reason}"


class FieldCount(models.Model):
    """What became of one field, subfield of a copy or column of an imported file."""

    class Fate(models.TextChoices):
        LEFT_OUT = "left_out", _("left out")
        KEPT = "kept", _("kept only in the source record")
        USED = "used", _("used")

    batch = models.ForeignKey(ImportBatch, models.CASCADE, related_name="field_counts")
    name = models.TextField()
    fate = models.CharField(max_length=10, choices=Fate)
    count = models.PositiveIntegerField()
    example = models.TextField(blank=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name


class Reference(models.Model):
    """One way in which a record names another. It waits here until its target is in the catalogue."""

    class By(models.TextChoices):
        IDENTIFIER = "identifier"  # the scope is its scheme
        RECORD = "record"  # the value is a source record's identity
        TITLE = "title"  # the value is a work's key, and the scope its creator's name

    manifestation = models.ForeignKey(Entity, models.CASCADE, related_name="+")
    type = models.ForeignKey(RelationType, models.CASCADE, related_name="+", db_index=False)
    is_incoming = models.BooleanField()
    level = models.CharField(max_length=20)
    by = models.CharField(max_length=10, choices=By)
    scope = models.CharField(max_length=200, blank=True)
    value = models.CharField(max_length=500)
    position = models.PositiveIntegerField()
    batch = models.ForeignKey(ImportBatch, models.PROTECT, related_name="+", db_index=False)
    # Once settled it is never tried again, so a relation that a cataloguer removes stays removed.
    is_settled = models.BooleanField(default=False)
    relation = models.ForeignKey(Relation, models.SET_NULL, null=True, related_name="+")
