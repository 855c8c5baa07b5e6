import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("entities", "0003_limits_of_texts"),
        ("exchange", "0002_bases_of_source_records"),
    ]

    operations = [
        migrations.CreateModel(
            name="FieldCount",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.TextField()),
                (
                    "fate",
                    models.CharField(
                        choices=[
                            ("left_out", "left out"),
                            ("kept", "kept only in the source record"),
                            ("used", "used"),
                        ],
                        max_length=10,
                    ),
                ),
                ("count", models.PositiveIntegerField()),
                ("example", models.TextField(blank=True)),
                (
                    "batch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="field_counts",
                        to="entities.importbatch",
                    ),
                ),
            ],
            options={
                "default_permissions": (),
            },
        ),
    ]
