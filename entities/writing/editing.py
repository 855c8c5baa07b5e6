"""Edits of an entity's lists that the admin and the API share."""

from collections.abc import Sequence

from entities.models import Entity, EntityLanguage


def set_languages(entity: Entity, codes: Sequence[str]) -> None:
    if list(entity.language_rows.values_list("language", flat=True)) != list(codes):
        entity.language_rows.all().delete()
        for code in dict.fromkeys(codes):
            EntityLanguage.objects.create(entity_id=entity.pk, language_id=code)
