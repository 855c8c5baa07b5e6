"""An edition within its work."""

from typing import Any, NamedTuple

from django.http import Http404

from catalog.citations.source import Source, source_of
from catalog.models import Manifestation
from catalog.pages.outline import Edition, Outline, Version, languages_of, outlines
from core.db.prepared import prepared
from entities.vocabularies.vocabulary import labels


class Placed(NamedTuple):
    work: Outline
    version: Version
    edition: Edition
    source: Source


@prepared
def _records(pk: int) -> Any:
    return Manifestation.objects.filter(pk=pk).select_related("expression")


def placed_or_404(pk: int) -> Placed:
    if not (found := _records(pk)):
        raise Http404
    record, terms = found[0], labels().terms
    for field in ("type", "medium", "format", "structure"):
        setattr(record, field, terms.get(getattr(record, f"{field}_id")))
    for work in outlines([record.expression.work_id]):
        for version in work.versions:
            for edition in version.editions:
                if (version.record.pk, edition.record.pk) == (record.expression_id, pk):
                    credited = [*work.credits, *version.credits, *edition.credits]
                    languages = languages_of([pk])[pk] or version.languages
                    return Placed(
                        work, version, edition, source_of(record, credited, languages, edition.links)
                    )
    raise Http404  # it was moved or merged since it was read
