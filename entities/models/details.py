"""What any entity can have many of."""

from typing import Any

from django.core.validators import URLValidator
from django.db import models, transaction
from django.db.models import F, Q
from django.utils.translation import gettext_lazy as _

from core import limits
from core.text import KEY_LENGTH, match_key
from entities.models.entity import Dated, Entity
from entities.models.vocabulary import UNDETERMINED, Language, term_field

LINK_SCHEMES = ["http", "https", "ftp"]
# These are about the record, not about its subject, and are not public.
STAFF_NOTES = ["note.editorial", "note.change"]


def _language_field(label: Any = None, **options: Any) -> Any:
    return models.ForeignKey(
        Language,
        models.PROTECT,
        related_name="+",
        db_index=False,
        verbose_name=label or _("language"),
        **options,
    )


# A heading such as "Praha" shares its key with thousands of titles, which finding it need not read.
NO_TITLE = ~Q(type="name.title") & ~Q(type="name.original_title")


class Name(models.Model):
    """A name, title or term. With a status it is also a controlled access point."""

    class Status(models.TextChoices):
        AUTHORIZED = "authorized", _("authorized access point")
        VARIANT = "variant", _("variant access point")

    class Establishment(models.TextChoices):
        FULL = "full", _("fully established")
        MEMORANDUM = "memorandum", _("established, not yet used")
        PROVISIONAL = "provisional", _("provisional")
        PRELIMINARY = "preliminary", _("preliminary")

    entity = models.ForeignKey(Entity, models.CASCADE, related_name="names")
    text = models.TextField(_("name"), max_length=limits.LINE)
    type = term_field("name", _("type"))
    language = _language_field(default=UNDETERMINED)
    is_preferred = models.BooleanField(_("preferred"), default=False)
    nonfiling = models.PositiveSmallIntegerField(
        _("characters to skip"), default=0, help_text=_("Length of a leading article that sorting skips.")
    )
    status = models.CharField(_("access point"), max_length=10, choices=Status, blank=True)
    script = term_field("script", _("script"), null=True, blank=True)
    rules = term_field("rules", _("cataloguing rules"), null=True, blank=True)
    agency = models.CharField(_("agency"), max_length=100, blank=True)
    cataloguing_language = _language_field(_("language of cataloguing"), null=True, blank=True)
    establishment = models.CharField(
        _("level of establishment"), max_length=12, choices=Establishment, blank=True
    )
    is_undifferentiated = models.BooleanField(
        _("undifferentiated"), default=False, help_text=_("Several persons share this access point.")
    )
    usage_scope = models.CharField(
        _("scope of usage"),
        max_length=200,
        blank=True,
        help_text=_("The kind of works for which the name is used, such as detective stories."),
    )
    usage_dates = models.CharField(_("dates of usage"), max_length=200, blank=True)
    transliteration = models.CharField(_("transliteration scheme"), max_length=100, blank=True)
    source = models.CharField(_("source of the name"), max_length=500, blank=True)
    key = models.CharField(max_length=KEY_LENGTH, editable=False)

    class Meta:
        ordering = ["id"]
        verbose_name = _("name")
        verbose_name_plural = _("names")
        indexes = [
            models.Index(fields=["key"], name="name_key"),
            models.Index(fields=["key"], condition=NO_TITLE, name="heading_key"),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["entity", "language"],
                condition=Q(is_preferred=True),
                name="one_preferred_name_for_each_language",
                violation_error_message=_("There can be only one preferred name in each language."),
            )
        ]

    def __str__(self) -> str:
        return self.text

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        self.key = match_key(self.text)
        if self.is_preferred:
            rivals = Name.objects.filter(entity=self.entity_id, language=self.language_id, is_preferred=True)
            rivals.exclude(pk=self.pk).update(is_preferred=False)
        super().save(*args, **kwargs)


class NameRelation(models.Model):
    subject = models.ForeignKey(Name, models.CASCADE, related_name="outgoing", verbose_name=_("name"))
    type = term_field("name_relation", _("relation"))
    object = models.ForeignKey(Name, models.CASCADE, related_name="incoming", verbose_name=_("related name"))

    class Meta:
        verbose_name = _("relation between names")
        verbose_name_plural = _("relations between names")
        constraints = [
            models.UniqueConstraint(fields=["subject", "type", "object"], name="name_relation_stated_once"),
            models.CheckConstraint(
                condition=~Q(subject=F("object")),
                name="name_relation_joins_two",
                violation_error_message=_("A name cannot be related to itself."),
            ),
        ]

    def __str__(self) -> str:
        return f"{self.subject} – {self.type} – {self.object}"


class Identifier(models.Model):
    entity = models.ForeignKey(Entity, models.CASCADE, related_name="identifiers")
    scheme = term_field("identifier", _("type"))
    value = models.CharField(_("value"), max_length=500)
    qualifier = models.TextField(_("qualifier"), max_length=limits.LINE, blank=True)
    is_valid = models.BooleanField(
        _("valid"),
        default=True,
        help_text=_("A wrong or cancelled number can be found, but matches nothing."),
    )

    class Meta:
        ordering = ["id"]
        verbose_name = _("identifier")
        verbose_name_plural = _("identifiers")
        indexes = [models.Index(fields=["value"], name="identifier_value")]

    def __str__(self) -> str:
        return self.value


class Note(models.Model):
    entity = models.ForeignKey(Entity, models.CASCADE, related_name="notes")
    type = term_field("note", _("type"), default="note.general")
    text = models.TextField(_("text"), max_length=limits.TEXT)
    language = _language_field(null=True, blank=True)

    class Meta:
        ordering = ["id"]
        verbose_name = _("note")
        verbose_name_plural = _("notes")

    def __str__(self) -> str:
        return self.text[:80]


class EntityDate(Dated):
    entity = models.ForeignKey(Entity, models.CASCADE, related_name="dates")
    type = term_field("date", _("type"))

    class Meta:
        ordering = ["id"]
        verbose_name = _("further date")
        verbose_name_plural = _("further dates")

    def __str__(self) -> str:
        return self.date_text


class Link(models.Model):
    entity = models.ForeignKey(Entity, models.CASCADE, related_name="links")
    url = models.TextField(_("address"), max_length=limits.LINE, validators=[URLValidator(LINK_SCHEMES)])
    text = models.TextField(_("text"), max_length=limits.LINE, blank=True)
    is_resource = models.BooleanField(_("leads to the document itself"), default=False)
    availability = term_field("availability", _("availability"), null=True, blank=True)

    class Meta:
        ordering = ["id"]
        verbose_name = _("link")
        verbose_name_plural = _("links")

    def __str__(self) -> str:
        return self.text or self.url


class EntityLanguage(models.Model):
    entity = models.ForeignKey(Entity, models.CASCADE, related_name="language_rows", db_index=False)
    language = _language_field()

    class Meta:
        ordering = ["id"]
        verbose_name = _("language")
        verbose_name_plural = _("languages")
        constraints = [models.UniqueConstraint(fields=["entity", "language"], name="language_stated_once")]

    def __str__(self) -> str:
        return str(self.language)
