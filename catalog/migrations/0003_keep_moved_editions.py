from typing import Any

from django.db import migrations


def pin_what_was_moved_by_hand(apps: Any, schema_editor: Any) -> None:
    """A new parent that was set in a form's field or by the API did not count as a move."""
    Change, Manifestation = apps.get_model("entities", "Change"), apps.get_model("catalog", "Manifestation")
    edits = Change.objects.filter(batch_id=None, old__isnull=False, new__isnull=False).order_by("pk")
    for table, column, own, parent in (
        ("catalog_manifestation", "expression_id", "pk", "expression"),
        ("catalog_expression", "work_id", "expression", "expression__work"),
    ):
        origins: dict[int, int] = {}
        for entity, old, new in edits.filter(table=table).values_list("entity_id", "old", "new").iterator():
            if old[column] != new[column]:
                origins.setdefault(entity, old[column])
        for entity, origin in origins.items():
            moved = Manifestation.objects.filter(**{own: entity}).exclude(**{parent: origin})
            moved.update(is_placed_by_hand=True)


class Migration(migrations.Migration):
    dependencies = [("catalog", "0002_limits_of_texts")]

    operations = [migrations.RunPython(pin_what_was_moved_by_hand, migrations.RunPython.noop)]
