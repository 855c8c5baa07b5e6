from typing import Any

from django.db import models, transaction
from django.db.models import F, Q
from django.utils.translation import gettext_lazy as _

from core import limits
from entities.models import Entity, EntityClass, TreeNode
from entities.models.vocabulary import in_user_language


class Dependence(models.TextChoices):
    REFERENTIAL = "referential", _("referential")
    AUTONOMOUS = "autonomous", _("autonomous")


class Category(models.TextChoices):
    """The roots of the facet tree, which some relation types ask for."""

    ENTITY = "entity", _("entity")
    PROCESS = "process", _("process")
    PROPERTY = "property", _("property")
    RELATION = "relation", _("relation")


class Level(models.TextChoices):
    WORK = "work", _("work")
    EXPRESSION = "expression", _("expression")
    MANIFESTATION = "manifestation", _("manifestation")
    ITEM = "item", _("item")


class RelationType(TreeNode):
    """Its code and its forward phrase read from the subject to the object, as its parent's do."""

    forward_cs = models.CharField(_("Czech phrase"), max_length=200, blank=True)
    forward_en = models.CharField(_("English phrase"), max_length=200, blank=True)
    inverse_cs = models.CharField(_("Czech phrase from the other end"), max_length=200, blank=True)
    inverse_en = models.CharField(_("English phrase from the other end"), max_length=200, blank=True)
    inverse_code = models.SlugField(_("code from the other end"), max_length=80, blank=True, db_index=False)

    is_grouping = models.BooleanField(_("only groups other types"), default=False)
    is_symmetric = models.BooleanField(_("symmetric"), default=False)
    is_transitive = models.BooleanField(_("transitive"), default=False)
    is_hierarchy = models.BooleanField(_("is a hierarchy"), default=False)
    allows_cycles = models.BooleanField(_("allows cycles although transitive"), default=False)
    needs_same_work = models.BooleanField(_("joins expressions of one work"), default=False)
    needs_different_works = models.BooleanField(_("joins different works"), default=False)
    needs_same_facet = models.BooleanField(_("joins concepts of one facet"), default=False)
    subject_category = models.CharField(
        _("category of the subject"), max_length=20, choices=Category, blank=True
    )
    object_category = models.CharField(
        _("category of the object"), max_length=20, choices=Category, blank=True
    )
    dependence = models.CharField(
        _("dependence"), max_length=20, choices=[*Dependence.choices, ("either", _("either"))], blank=True
    )

    # Predicates that the schema holds in a column or table of their own never become Relation rows.
    stored_in = models.CharField(max_length=20, blank=True, editable=False)
    is_attribute = models.BooleanField(default=False, editable=False)

    role_level = models.CharField(
        _("level that an import gives the role to"), max_length=20, choices=Level, blank=True
    )
    relators = models.JSONField(_("MARC relator codes"), default=list, blank=True)
    relator_terms = models.JSONField(_("MARC relator terms"), default=list, blank=True)

    uri = models.URLField(_("outside URI"), blank=True)
    inverse_uri = models.URLField(_("outside URI from the other end"), blank=True)
    inverse_mappings = models.JSONField(_("equivalents from the other end"), default=list, blank=True)

    class Meta:
        verbose_name = _("relation type")
        verbose_name_plural = _("relation types")

    @property
    def forward(self) -> str:
        return in_user_language(self.forward_cs, self.forward_en) or self.label

    @property
    def inverse(self) -> str:
        """Empty for a type that is read from one end only."""
        return self.forward if self.is_symmetric else in_user_language(self.inverse_cs, self.inverse_en)


class ClassPair(models.Model):
    """A domain and a range that go together. A type with no pairs has its parent's."""

    type = models.ForeignKey(RelationType, models.CASCADE, related_name="pairs")
    domain = models.ForeignKey(EntityClass, models.PROTECT, related_name="+", verbose_name=_("domain"))
    # An attribute's range is a literal.
    range = models.ForeignKey(
        EntityClass, models.PROTECT, null=True, related_name="+", verbose_name=_("range")
    )

    class Meta:
        ordering = ["id"]
        verbose_name = _("domain and range")
        verbose_name_plural = _("domains and ranges")
        constraints = [
            models.UniqueConstraint(fields=["type", "domain", "range"], name="class_pair_stated_once")
        ]

    def __str__(self) -> str:
        return f"{self.domain} → {self.range or ''}"

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        super().save(*args, **kwargs)


class Relation(models.Model):
    """Stored once, in its forward direction, and read from both ends."""

    subject = models.ForeignKey(
        Entity, models.CASCADE, related_name="outgoing", db_index=False, verbose_name=_("from")
    )
    type = models.ForeignKey(
        RelationType, models.PROTECT, related_name="+", db_index=False, verbose_name=_("type")
    )
    object = models.ForeignKey(
        Entity, models.CASCADE, related_name="incoming", db_index=False, verbose_name=_("to")
    )
    position = models.PositiveIntegerField(_("order"), default=0, blank=True)
    dependence = models.CharField(_("dependence"), max_length=20, choices=Dependence, blank=True)
    note = models.TextField(_("note"), max_length=limits.TEXT, blank=True)

    class Meta:
        verbose_name = _("relation")
        verbose_name_plural = _("relations")
        indexes = [models.Index(fields=["object", "type", "subject"], name="relation_from_the_object")]
        constraints = [
            models.UniqueConstraint(fields=["subject", "type", "object"], name="relation_stated_once"),
            models.CheckConstraint(
                condition=~Q(subject=F("object")),
                name="relation_joins_two",
                violation_error_message=_("Nothing can be related to itself."),
            ),
        ]

    def __str__(self) -> str:
        return f"{self.subject.label} – {self.type.forward} – {self.object.label}"

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        """Raises Refused if a rule is against it; see `relations.reasoning.guard`."""
        super().save(*args, **kwargs)
