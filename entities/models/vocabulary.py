"""The editable tables that describe the catalogue. Their codes are their keys, so code needs no look-up."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models, transaction
from django.utils.translation import get_language, gettext
from django.utils.translation import gettext_lazy as _
from mptt.models import MPTTModel, TreeForeignKey

from core import limits
from core.db.checks import as_one_change
from core.db.locks import Lock, lock
from core.errors import Refused

UNDETERMINED = "und"
NO_LANGUAGE = [UNDETERMINED, "zxx"]


def in_user_language(czech: str, english: str) -> str:
    return (english or czech) if (get_language() or "cs").startswith("en") else (czech or english)


class Labelled(models.Model):
    code = models.CharField(
        _("code"),
        max_length=80,
        primary_key=True,
        validators=[
            RegexValidator(r"^[a-z][a-z0-9_.]*\Z", _("Use small letters without accents, digits and _."))
        ],
        help_text=_("Other systems know it by this code, so it cannot be changed later."),
    )
    label_cs = models.CharField(_("Czech label"), max_length=200)
    label_en = models.CharField(_("English label"), max_length=200, blank=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.label

    @property
    def label(self) -> str:
        return in_user_language(self.label_cs, self.label_en)


class TreeNode(Labelled, MPTTModel):
    parent = TreeForeignKey(
        "self", models.PROTECT, null=True, blank=True, related_name="children", verbose_name=_("parent")
    )
    definition_cs = models.TextField(_("Czech definition"), max_length=limits.TEXT, blank=True)
    definition_en = models.TextField(_("English definition"), max_length=limits.TEXT, blank=True)
    mappings = models.JSONField(_("equivalents in other vocabularies"), default=list, blank=True)

    class Meta:
        abstract = True

    @property
    def definition(self) -> str:
        return in_user_language(self.definition_cs, self.definition_en)

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        self._lock_tree()
        stored = type(self)._default_manager.filter(pk=self.pk).exclude(parent=self.parent_id).first()
        if stored:
            if self.parent and self.parent.is_descendant_of(stored, include_self=True):
                message = gettext("It cannot be placed under itself or under anything below it.")
                raise Refused("cycle", message)
            stored.check_move(self.parent)
        # django-mptt renumbers the tree after its save signal, and checks need the new numbers.
        with as_one_change():
            super().save(*args, **kwargs)

    @transaction.atomic
    def delete(self, *args: Any, **kwargs: Any) -> Any:
        self._lock_tree()
        return super().delete(*args, **kwargs)

    def check_move(self, parent: Any) -> None:
        """Raises Refused if this stored node may not go under that parent."""

    def _lock_tree(self) -> None:
        """django-mptt does no locking, and trusts positions that were read before the lock."""
        lock(Lock.CATALOGUE)
        for node in (self, self.parent):
            if node and not node._state.adding:
                node._mptt_refresh()


class EntityClass(TreeNode):
    standard_term = models.CharField(_("standard Czech FRBR term"), max_length=100, blank=True)
    kind = models.CharField(_("kind of record"), max_length=20, blank=True, editable=False)

    class Meta:
        verbose_name = _("class")
        verbose_name_plural = _("classes")

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.kind = self.kind or (self.parent.kind if self.parent else "")
        super().save(*args, **kwargs)

    def check_move(self, parent: Any) -> None:
        is_subclass = self.kind and self.parent and self.parent.kind == self.kind
        if is_subclass and (parent is None or parent.kind != self.kind):
            raise Refused("other_kind", gettext("A class stays under its own kind of record."))


class Term(TreeNode):
    """A value of a value list. The roots are the lists, and a value's code starts with its list's."""

    class Meta:
        verbose_name = _("value")
        verbose_name_plural = _("value lists")

    @property
    def value_list(self) -> str:
        return self.code.partition(".")[0]

    def check_move(self, parent: Any) -> None:
        if parent is None or parent.value_list != self.value_list:
            message = gettext("A value stays in its own list. Add a new value to the other list.")
            raise Refused("other_list", message)

    def clean(self) -> None:
        if not self.parent:
            if "." in self.code:
                raise ValidationError({"parent": _("Choose the list that this value belongs to.")})
        elif not self.code.startswith(prefix := f"{self.parent.value_list}."):
            message = _("The code of a value in this list starts with “%(prefix)s”.")
            raise ValidationError(message, params={"prefix": prefix})


def term_field(value_list: str, verbose_name: Any, **options: Any) -> Any:
    return models.ForeignKey(
        Term,
        models.PROTECT,
        verbose_name=verbose_name,
        related_name="+",
        db_index=False,
        limit_choices_to={"code__startswith": f"{value_list}."},
        **options,
    )


class Language(Labelled):
    """A language of ISO 639-2, under its bibliographic code."""

    terminology_code = models.CharField(_("terminology code"), max_length=3, blank=True)
    short_code = models.CharField(_("two-letter code"), max_length=2, blank=True)

    class Meta:
        ordering = ["label_cs"]
        verbose_name = _("language")
        verbose_name_plural = _("languages")


class ShippedRow(models.Model):
    """What was last shipped for a row, which tells a library's edits from an update of the product."""

    key = models.CharField(max_length=300, primary_key=True)
    values = models.JSONField()


class Revision(models.Model):
    """One row, whose token changes with every edit of the ontology, so that processes can cache it."""

    token = models.CharField(max_length=32)
