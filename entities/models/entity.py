from functools import cache
from typing import Any, ClassVar

from django.conf import settings
from django.db import models, transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core import limits
from core.db.locks import lock_for
from core.languages import INTERFACE_LANGUAGES, user_language  # noqa: F401
from core.text import sort_key
from entities.models.vocabulary import EntityClass, Language, Term
from entities.values.dates import parse_years


class Kind(models.TextChoices):
    WORK = "work", _("work")
    EXPRESSION = "expression", _("expression")
    MANIFESTATION = "manifestation", _("manifestation")
    ITEM = "item", _("item")
    AGENT = "agent", _("agent")
    CONCEPT = "concept", _("concept")


class ImportBatch(models.Model):
    file_name = models.TextField(_("file"))
    file_format = models.CharField(_("format"), max_length=40, blank=True)
    encoding = models.CharField(_("encoding"), max_length=80, blank=True)
    started_at = models.DateTimeField(_("started"), default=timezone.now)
    finished_at = models.DateTimeField(_("finished"), null=True, blank=True)
    created = models.PositiveIntegerField(_("new records"), default=0)
    updated = models.PositiveIntegerField(_("updated records"), default=0)
    unchanged = models.PositiveIntegerField(_("unchanged records"), default=0)
    rejected = models.PositiveIntegerField(_("rejected records"), default=0)
    undone_at = models.DateTimeField(_("undone"), null=True, blank=True)

    class Meta:
        verbose_name = _("import")
        verbose_name_plural = _("imports")

    def __str__(self) -> str:
        return self.file_name


class Dated(models.Model):
    date_text = models.CharField(
        _("date"),
        max_length=200,
        blank=True,
        help_text=_("As a catalogue writes it: 1876, [1936?], 1917-1985."),
    )
    first_year = models.SmallIntegerField(_("first year"), null=True, editable=False)
    last_year = models.SmallIntegerField(_("last year"), null=True, editable=False)

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.first_year, self.last_year = parse_years(self.date_text)
        super().save(*args, **kwargs)


class Entity(Dated):
    """Anything that can stand in a relation. Its own date is the main one: life, creation, publication."""

    KIND: ClassVar[str]
    DEFAULT_CLASS: ClassVar[str]
    # Each model lists those of its own table. Any other column is for staff, so a new one cannot slip out.
    PUBLIC_COLUMNS: ClassVar[tuple[str, ...]] = (
        "id", "kind", "entity_class", "type", "label", "sort_key", "attributes", "date_text", "first_year",
        "last_year", "created_at", "updated_at",
    )  # fmt: skip

    kind = models.CharField(_("kind of record"), max_length=20, choices=Kind, editable=False)
    entity_class = models.ForeignKey(
        EntityClass, models.PROTECT, related_name="+", db_index=False, verbose_name=_("class")
    )
    type = models.ForeignKey(
        Term, models.PROTECT, null=True, blank=True, related_name="+", db_index=False, verbose_name=_("type")
    )
    # Copies of the first preferred name, so that lists need no join.
    label = models.TextField(_("name"), max_length=limits.LINE)
    sort_key = models.BinaryField(default=b"")
    attributes = models.JSONField(_("attributes"), default=dict, blank=True)
    languages = models.ManyToManyField(
        Language, through="EntityLanguage", related_name="+", blank=True, verbose_name=_("languages")
    )
    batch = models.ForeignKey(
        ImportBatch, models.PROTECT, null=True, editable=False, related_name="+", verbose_name=_("import")
    )
    created_at = models.DateTimeField(_("created"), default=timezone.now, editable=False)
    updated_at = models.DateTimeField(_("changed"), auto_now=True)

    class Meta:
        verbose_name = _("entity")
        verbose_name_plural = _("entities")
        indexes = [
            models.Index(fields=["kind", "sort_key"], name="entity_alphabet"),
            models.Index(
                fields=["kind", "entity_class", "sort_key"],
                condition=models.Q(kind="concept"),
                name="concept_alphabet",
            ),
            models.Index(fields=["updated_at", "id"], name="entity_change_time"),
        ]

    def __str__(self) -> str:
        return f"{self.label} ({self.date_text})" if self.date_text else self.label

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        lock_for(self)
        self.kind = self.kind or self.KIND
        self.entity_class_id = self.entity_class_id or self.DEFAULT_CLASS
        self.sort_key = self.sort_key or sort_key(self.label)
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return f"/id/{self.pk}"  # fixed for ever, and reverse() is slow in long lists

    @property
    def uri(self) -> str:
        return settings.PUBLIC_URL + self.get_absolute_url()

    @property
    def specific(self) -> Any:
        """The Work, Agent or other row that this entity is."""
        return getattr(self, f"as_{self.kind}") if self.__class__ is Entity else self

    @property
    def local_label(self) -> str:
        """The preferred name in the user's language, if there is one. Prefetch `names` for a list."""
        language = user_language()
        names = (name.text for name in self.names.all() if name.is_preferred and name.language_id == language)
        return next(names, self.label)


def parent_link(kind: str) -> Any:
    """The reverse side is `as_work`, because `work` is a field of an expression."""
    return models.OneToOneField(
        Entity, models.CASCADE, parent_link=True, primary_key=True, related_name=f"as_{kind}"
    )


@cache
def private_columns(model: type[Entity]) -> frozenset[str]:
    """The names of the fields that no public page, answer or record may hold."""
    public = {name for one in model.__mro__ for name in vars(one).get("PUBLIC_COLUMNS", ())}
    return frozenset(field.name for field in model._meta.concrete_fields if not field.primary_key) - public


class Redirect(models.Model):
    """Keeps the URI of an entity that was merged into another."""

    old_id = models.BigIntegerField(primary_key=True)
    target = models.ForeignKey(Entity, models.CASCADE, related_name="redirects")


class Deletion(models.Model):
    """An entity that was deleted, or merged into another."""

    id = models.BigIntegerField(primary_key=True)
    kind = models.CharField(max_length=20, choices=Kind)
    deleted_at = models.DateTimeField(default=timezone.now)

    class Meta:
        indexes = [models.Index(fields=["deleted_at", "id"], name="deletion_time")]


class EditMark(models.Model):
    """An entity that may no longer be as its source records describe it. How it differs, their bases tell."""

    id = models.BigIntegerField(primary_key=True)
    edited_at = models.DateTimeField()

    class Meta:
        default_permissions = ()
