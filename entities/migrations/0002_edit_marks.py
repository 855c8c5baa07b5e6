from typing import Any

from django.db import migrations, models
from django.db.models import Max
from django.db.models.fields.json import KT
from django.db.models.functions import NullIf

DESCRIBED = {"work", "expression", "manifestation"}
HEADINGS = {"agent", "concept"}
OF_A_HEADING = {"entities_entity", "entities_name", "entities_identifier"}


def mark_what_the_log_knows(apps: Any, schema_editor: Any) -> None:
    Change, Entity, Redirect, EditMark = (
        apps.get_model("entities", name) for name in ("Change", "Entity", "Redirect", "EditMark")
    )
    entities, last_edits = Entity.objects.all(), {}

    def note(kinds: set[str], changes: Any, column: str) -> None:
        """The time of each entity's last change."""
        of_kinds = changes.filter(**{f"{column}__in": entities.filter(kind__in=kinds).values("pk")})
        for pk, at in of_kinds.values_list(column).annotate(last=Max("at")).order_by().iterator():
            last_edits[pk] = max(at, last_edits.get(pk, at))

    by_hand = Change.objects.filter(batch_id=None)
    note(DESCRIBED, by_hand.exclude(table__in=["circulation_hold", "circulation_rating"]), "entity_id")
    note(DESCRIBED, by_hand.filter(table="relations_relation"), "other_id")
    note(HEADINGS, by_hand.filter(table__in=OF_A_HEADING), "entity_id")
    renamed = Change.objects.alias(former=NullIf(KT("old__label"), KT("new__label")))
    note(HEADINGS, renamed.filter(table="entities_entity", former__isnull=False), "entity_id")
    survivors = entities.filter(kind__in=HEADINGS, pk__in=Redirect.objects.values("target"))
    for pk, at in survivors.values_list("pk", "updated_at").iterator():
        last_edits.setdefault(pk, at)
    EditMark.objects.bulk_create((EditMark(pk, at) for pk, at in last_edits.items()), batch_size=500)


class Migration(migrations.Migration):
    dependencies = [
        ("entities", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="EditMark",
            fields=[
                ("id", models.BigIntegerField(primary_key=True, serialize=False)),
                ("edited_at", models.DateTimeField()),
            ],
            options={
                "default_permissions": (),
            },
        ),
        migrations.RunPython(mark_what_the_log_knows, migrations.RunPython.noop),
    ]
