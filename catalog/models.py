from typing import Any

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog import decisions  # noqa: F401
from catalog.covers.models import Cover  # noqa: F401
from core import limits
from core.text import sort_key
from entities.models import Entity, Kind, Labelled, term_field
from entities.models.entity import parent_link


class Work(Entity):
    """Its label is the original title, and its languages are the original's."""

    KIND = Kind.WORK
    DEFAULT_CLASS = "work"
    PUBLIC_COLUMNS = ("form",)

    entity = parent_link(KIND)
    form = term_field("form", _("form"), null=True, blank=True)

    class Meta:
        verbose_name = _("work")
        verbose_name_plural = _("works")


class Expression(Entity):
    KIND = Kind.EXPRESSION
    DEFAULT_CLASS = "expression"
    PUBLIC_COLUMNS = ("work", "version")

    entity = parent_link(KIND)
    work = models.ForeignKey(Work, models.PROTECT, related_name="expressions", verbose_name=_("work"))
    version = models.TextField(
        _("version"),
        max_length=limits.LINE,
        blank=True,
        help_text=_("What tells it from the others when language and people do not."),
    )
    # The surnames of its translators or readers in the record that it came from, which may have no headings.
    maker_names = models.TextField(blank=True, editable=False)

    class Meta:
        verbose_name = _("expression")
        verbose_name_plural = _("expressions")


class Placement(models.TextChoices):
    IDENTIFIER = "identifier", _("Its record names the work by an authority number.")
    STATED_TITLE = "stated_title", _("Its record names the work by a uniform or original title.")
    OWN_TITLE = "own_title", _("It has the work’s creator and title.")
    TRANSLATED_TITLE = (
        "translated_title",
        _("Another record gives its title as a translation of this work, and none of another."),
    )


class Manifestation(Entity):
    """Its label is the title proper with any part, and its date is the date of publication."""

    KIND = Kind.MANIFESTATION
    DEFAULT_CLASS = "manifestation"
    PUBLIC_COLUMNS = (
        "expression", "subtitle", "responsibility", "edition", "place", "publisher", "series", "extent",
        "dimensions", "medium", "format", "structure",
    )  # fmt: skip

    entity = parent_link(KIND)
    expression = models.ForeignKey(
        Expression, models.PROTECT, related_name="manifestations", verbose_name=_("expression")
    )
    # A cataloguer chose the expression, so a changed record is not grouped again.
    is_placed_by_hand = models.BooleanField(default=False, editable=False)
    # Why an import chose its work; see `catalog.grouping.works.Placed`.
    placed_by = models.CharField(max_length=20, choices=Placement, blank=True, editable=False)
    placed_by_key = models.TextField(blank=True, editable=False)
    placed_in_spite_of = models.CharField(max_length=20, blank=True, editable=False)
    subtitle = models.TextField(_("subtitle"), max_length=limits.LINE, blank=True)
    responsibility = models.TextField(_("statement of responsibility"), max_length=limits.LINE, blank=True)
    edition = models.TextField(_("edition statement"), max_length=limits.LINE, blank=True)
    place = models.TextField(_("place of publication"), max_length=limits.LINE, blank=True)
    publisher = models.TextField(_("publisher"), max_length=limits.LINE, blank=True)
    series = models.TextField(
        _("series"), max_length=limits.LINE, blank=True, help_text=_("One on each line.")
    )
    extent = models.TextField(_("extent"), max_length=limits.LINE, blank=True)
    dimensions = models.TextField(_("dimensions"), max_length=limits.LINE, blank=True)
    medium = term_field("medium", _("carrier"), null=True, blank=True)
    format = term_field("format", _("file format"), null=True, blank=True)
    structure = term_field("structure", _("structure"), null=True, blank=True)

    class Meta:
        verbose_name = _("manifestation")
        verbose_name_plural = _("manifestations")

    @property
    def grouping_reason(self) -> str:
        """Why it is in its work."""
        if self.is_placed_by_hand or not self.placed_by:
            return gettext("A cataloguer put it here.")
        return self.get_placed_by_display()


class Branch(models.Model):
    MAIN = "main"

    code = models.CharField(_("code"), max_length=40, unique=True)
    name = models.CharField(_("name"), max_length=200, blank=True)
    address = models.TextField(_("postal address"), max_length=limits.ADDRESS, blank=True)

    class Meta:
        ordering = ["id"]
        verbose_name = _("branch")
        verbose_name_plural = _("branches")

    def __str__(self) -> str:
        return self.name or (gettext("Main library") if self.code == self.MAIN else self.code)


class ItemState(Labelled):
    """A copy can be had only in the state `available`."""

    AVAILABLE = "available"
    WITHDRAWN = "withdrawn"

    class Meta:
        ordering = ["label_cs"]
        verbose_name = _("state of a copy")
        verbose_name_plural = _("states of copies")


class Item(Entity):
    KIND = Kind.ITEM
    DEFAULT_CLASS = "item"
    PUBLIC_COLUMNS = (
        "manifestation", "barcode", "shelf_mark", "branch", "department", "location", "collection",
        "description", "year", "volume", "issue", "is_lendable", "state",
    )  # fmt: skip

    entity = parent_link(KIND)
    manifestation = models.ForeignKey(
        Manifestation, models.PROTECT, related_name="items", verbose_name=_("manifestation")
    )
    barcode = models.CharField(_("barcode"), max_length=100, blank=True)
    shelf_mark = models.TextField(_("shelf mark"), max_length=limits.LINE, blank=True)
    accession_number = models.CharField(_("accession number"), max_length=100, blank=True)
    branch = models.ForeignKey(Branch, models.PROTECT, related_name="items", verbose_name=_("branch"))
    department = models.TextField(_("department"), max_length=limits.LINE, blank=True)
    location = models.TextField(_("location"), max_length=limits.LINE, blank=True)
    collection = models.TextField(_("collection"), max_length=limits.LINE, blank=True)
    description = models.TextField(_("description"), max_length=limits.LINE, blank=True)
    year = models.TextField(_("year"), max_length=limits.LINE, blank=True)
    volume = models.TextField(_("volume"), max_length=limits.LINE, blank=True)
    issue = models.TextField(_("issue"), max_length=limits.LINE, blank=True)
    staff_note = models.TextField(_("note for staff"), max_length=limits.TEXT, blank=True)
    price = models.DecimalField(_("price"), max_digits=10, decimal_places=2, null=True, blank=True)
    is_lendable = models.BooleanField(
        _("can be taken home"), default=True, help_text=_("Otherwise it is for use in the library only.")
    )
    state = models.ForeignKey(
        ItemState,
        models.PROTECT,
        default=ItemState.AVAILABLE,
        related_name="+",
        db_index=False,
        verbose_name=_("state"),
    )

    class Meta:
        verbose_name = _("item")
        verbose_name_plural = _("items")
        indexes = [models.Index(fields=["barcode"], name="item_barcode")]
        constraints = [
            models.UniqueConstraint(
                fields=["barcode"],
                condition=~Q(barcode=""),
                name="barcode_on_one_copy",
                violation_error_message=_("Another copy has this barcode."),
            )
        ]

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.label = self.barcode or self.shelf_mark or self.manifestation.label
        self.sort_key = sort_key(self.label)
        super().save(*args, **kwargs)


class WorkKey(models.Model):
    """A creator and a normalised title under which records find their work."""

    class Basis(models.TextChoices):
        STATED = "stated"  # a uniform or original title
        OWN = "own"  # the title of an edition that names no other
        ALIAS = "alias"  # the title of an edition that names another
        MARK = "mark"  # no title, but what an edition tells of the work; see `catalog.grouping.forms`

    work = models.ForeignKey(Work, models.CASCADE, related_name="keys")
    creator = models.ForeignKey(Entity, models.CASCADE, null=True, related_name="+")
    title = models.CharField(max_length=255)
    basis = models.CharField(max_length=10, choices=Basis)
    # Made from the work as it stands, not brought by a record, and so made again after each edit.
    is_derived = models.BooleanField(default=False)

    class Meta:
        indexes = [models.Index(fields=["title", "creator"], name="work_key_title")]
