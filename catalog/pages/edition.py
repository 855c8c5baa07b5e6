"""An edition within its work."""

from typing import NamedTuple

from django.http import Http404
from django.shortcuts import get_object_or_404

from catalog.citations.source import Source, source_of
from catalog.models import Manifestation
from catalog.pages.outline import Edition, Outline, Version, languages_of, outlines


class Placed(NamedTuple):
    work: Outline
    version: Version
    edition: Edition
    source: Source


def placed_or_404(pk: int) -> Placed:
    records = Manifestation.objects.select_related("expression", "type", "medium", "format", "structure")
    record = get_object_or_404(records, pk=pk)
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
