import re

from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from circulation.models.people import Reader
from core import limits
from entities.models import Labelled

PLACEHOLDERS = ("name", "titles", "date", "branch", "debt", "library", "url")
PLACEHOLDER = re.compile(r"\{(\w+)\}")


def _fault_in(text: str) -> str:
    if unknown := [one[0] for one in PLACEHOLDER.finditer(text) if one[1] not in PLACEHOLDERS]:
        names = {"unknown": ", ".join(unknown), "known": ", ".join(f"{{{one}}}" for one in PLACEHOLDERS)}
        return gettext("Unknown placeholder: %(unknown)s. These can be used: %(known)s.") % names
    if {"{", "}"} & set(PLACEHOLDER.sub("", text)):
        return gettext("Braces may only enclose a placeholder, with no spaces: {name}.")
    return ""


class NoticeTemplate(Labelled):
    subject_cs = models.CharField(_("Czech subject"), max_length=200)
    body_cs = models.TextField(_("Czech text"), max_length=limits.TEXT)
    subject_en = models.CharField(_("English subject"), max_length=200, blank=True)
    body_en = models.TextField(_("English text"), max_length=limits.TEXT, blank=True)

    class Meta:
        ordering = ["label_cs"]
        verbose_name = _("notice template")
        verbose_name_plural = _("notice templates")

    def clean(self) -> None:
        names = ("subject_cs", "body_cs", "subject_en", "body_en")
        if faults := {name: fault for name in names if (fault := _fault_in(getattr(self, name)))}:
            raise ValidationError(faults)


class Notice(models.Model):
    """The outbox. A notice is written in the transaction that causes it, and sent afterwards."""

    class State(models.TextChoices):
        TO_SEND = "to_send", _("waiting to be sent")
        SENT = "sent", _("sent")
        TO_PRINT = "to_print", _("waiting to be printed")
        PRINTED = "printed", _("printed")

    reader = models.ForeignKey(
        Reader, models.CASCADE, related_name="notices", db_index=False, verbose_name=_("reader")
    )
    template = models.ForeignKey(NoticeTemplate, models.PROTECT, related_name="+", verbose_name=_("notice"))
    # Names the occasion, so that it gives only one notice.
    key = models.CharField(max_length=100)
    address = models.EmailField(_("e-mail"), blank=True)
    subject = models.TextField(_("subject of the message"))
    body = models.TextField(_("text"))
    state = models.CharField(_("state"), max_length=10, choices=State, db_index=True)
    created_at = models.DateTimeField(_("created"), default=timezone.now, db_index=True)
    attempts = models.PositiveIntegerField(_("attempts"), default=0)
    next_attempt_at = models.DateTimeField(_("next attempt"), default=timezone.now)
    error = models.CharField(_("last error"), max_length=300, blank=True)

    class Meta:
        verbose_name = _("notice")
        verbose_name_plural = _("notices")
        constraints = [models.UniqueConstraint(fields=["reader", "key"], name="one_notice_for_an_occasion")]

    def __str__(self) -> str:
        return str(self.template)
