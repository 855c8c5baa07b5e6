from typing import Any, NoReturn

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.errors import Refused


def _refuse() -> NoReturn:
    raise Refused("append_only", gettext("The change log cannot be edited."))


class ChangeQuerySet(models.QuerySet["Change"]):
    def of_entity(self, entity_id: int) -> "ChangeQuerySet":
        return self.filter(Q(entity_id=entity_id) | Q(other_id=entity_id))

    def delete(self) -> NoReturn:
        _refuse()

    def erase(self) -> None:
        """Only for a person's right to be forgotten."""
        super().delete()


class Change(models.Model):
    """One row of one table, before and after. Only the database's triggers write it; see `entities.log`."""

    class Source(models.TextChoices):
        ADMIN = "admin", _("administration")
        DESK = "desk", _("lending desk")
        READER = "reader", _("reader's account")
        API = "api", _("API")
        API_DESK = "api_desk", _("circulation through the API")
        IMPORT = "import", _("import")
        SYSTEM = "system", _("the system")

    at = models.DateTimeField(_("time"))
    # What one request or command changed is reverted together. Empty for a write made outside any.
    group = models.CharField(max_length=32)
    source = models.CharField(_("made through"), max_length=20, choices=Source)
    # Such as `merge`, where the rows alone would not say what was meant.
    action = models.CharField(max_length=20)
    reverts = models.CharField(max_length=32)
    # The log outlives what it speaks of, so none of these has a constraint.
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.DO_NOTHING,
        null=True,
        db_constraint=False,
        related_name="+",
        verbose_name=_("user"),
    )
    batch_id = models.BigIntegerField(null=True)
    entity_id = models.BigIntegerField(null=True, db_index=True)
    other_id = models.BigIntegerField(null=True, db_index=True)  # a relation's other end, or the level above
    reader_id = models.BigIntegerField(null=True)

    table = models.CharField(_("table"), max_length=100)
    row = models.CharField(max_length=500)
    # Columns as the database has them. No `old` for a new row, and no `new` for a deleted one.
    old = models.JSONField(null=True)
    new = models.JSONField(null=True)

    objects = ChangeQuerySet.as_manager()

    class Meta:
        verbose_name = _("change")
        verbose_name_plural = _("change log")
        default_permissions = ["view"]
        permissions = [("revert_change", "Can revert change")]
        indexes = [
            models.Index(fields=["group"], name="change_group"),
            models.Index(fields=["table", "row"], name="change_of_a_row"),
            models.Index(fields=["reverts"], condition=~Q(reverts=""), name="change_that_reverts"),
            models.Index(
                fields=["batch_id"], condition=Q(batch_id__isnull=False), name="change_by_an_import"
            ),
            models.Index(
                fields=["reader_id"], condition=Q(reader_id__isnull=False), name="change_of_a_reader"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.table} {self.row}"

    def save(self, *args: Any, **kwargs: Any) -> NoReturn:
        _refuse()

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        _refuse()
