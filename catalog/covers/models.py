"""Covers are in the database, because servers share no disk."""

from collections.abc import Collection
from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from core.db.prepared import prepared

THUMBNAIL, LARGE = "thumbnail", "large"


class CoverPicture(models.Model):
    """Two JPEGs, named by their content. It outlives its cover, so that a revert can bring that back."""

    digest = models.CharField(max_length=32, primary_key=True)
    thumbnail = models.BinaryField()
    large = models.BinaryField()


class Cover(models.Model):
    """Which picture an edition shows. The change log records this, and never the bytes."""

    # Not one-to-one, since a merge moves the rows of plain foreign keys.
    manifestation = models.ForeignKey(
        "catalog.Manifestation",
        models.CASCADE,
        related_name="covers",
        db_index=False,
        verbose_name=_("manifestation"),
    )
    digest = models.CharField(_("picture"), max_length=32)

    class Meta:
        verbose_name = _("cover")
        verbose_name_plural = _("covers")
        indexes = [models.Index(fields=["digest"], name="cover_digest")]
        constraints = [models.UniqueConstraint(fields=["manifestation"], name="one_cover_for_each_edition")]

    def __str__(self) -> str:
        return str(_("cover"))


def cover_url(digest: str, size: str = THUMBNAIL) -> str:
    return f"/covers/{digest}-{size}.jpg"  # reverse() is slow in long lists


@prepared
def _digests(editions: list[int]) -> Any:
    return Cover.objects.filter(manifestation_id__among=editions).values_list("manifestation_id", "digest")


def cover_urls(edition_ids: Collection[int]) -> dict[int, str]:
    """Thumbnails of those of the editions that have a cover."""
    return {edition: cover_url(digest) for edition, digest in _digests(edition_ids)}


def keep_the_survivors_cover(duplicate: Any, survivor: Any, **kwargs: Any) -> None:
    if survivor.kind == "manifestation" and Cover.objects.filter(manifestation=survivor.pk).exists():
        Cover.objects.filter(manifestation=duplicate.pk).delete()
