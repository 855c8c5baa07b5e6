"""What merges leave behind for later imports, and what waits for a cataloguer's decision."""

from django.db import models
from django.utils.translation import gettext_lazy as _


class FormerSignature(models.Model):
    """What an expression was known by before a cataloguer merged it, so that new editions still find it."""

    expression = models.ForeignKey(
        "catalog.Expression", models.CASCADE, related_name="+", verbose_name=_("expression")
    )
    type_code = models.CharField(_("type"), max_length=200)
    languages = models.JSONField(_("languages"))
    makers = models.JSONField(_("Contributors"))

    class Meta:
        verbose_name = _("former description")
        verbose_name_plural = _("former descriptions")


class AbsorbedRecord(models.Model):
    """A source record whose edition was merged into another. Its later versions bring only copies."""

    manifestation = models.ForeignKey(
        "catalog.Manifestation", models.CASCADE, related_name="+", verbose_name=_("manifestation")
    )
    record = models.BigIntegerField(_("source record"), db_index=True)

    class Meta:
        verbose_name = _("record of a merged edition")
        verbose_name_plural = _("records of merged editions")


class Suggestion(models.Model):
    """An entry of the review queue. It holds plain ids, so it never stands in the way of a change."""

    class Reason(models.TextChoices):
        SAME_NAME = "same_name"
        SIMILAR_NAME = "similar_name"
        SAME_TERM = "same_term"
        SIMILAR_TITLE = "similar_title"
        SAME_ISBN = "same_isbn"
        TRANSLATED_TITLE = "translated_title"
        OTHER_TITLE = "other_title"
        OTHER_NUMBER = "other_number"

    reason = models.CharField(max_length=20, choices=Reason)
    # A duplicate and the record to keep; or an edition in doubt and one that it is grouped with.
    one = models.BigIntegerField()
    other = models.BigIntegerField()
    editions = models.JSONField(default=list)  # all that would be split off with it
    evidence = models.JSONField(default=dict)

    @property
    def is_doubt(self) -> bool:
        return self.reason in DOUBTS


DOUBTS = [Suggestion.Reason.TRANSLATED_TITLE, Suggestion.Reason.OTHER_TITLE, Suggestion.Reason.OTHER_NUMBER]
