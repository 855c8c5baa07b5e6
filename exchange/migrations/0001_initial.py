import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("entities", "0001_initial"),
        ("relations", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="ImportProblem",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("position", models.PositiveIntegerField(verbose_name="position in the file")),
                ("control_number", models.TextField(blank=True, verbose_name="control number")),
                ("code", models.CharField(max_length=40, verbose_name="code")),
                ("reason", models.TextField(verbose_name="reason")),
                ("is_rejected", models.BooleanField(verbose_name="rejected")),
                ("data", models.BinaryField(default=b"")),
                (
                    "batch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="problems",
                        to="entities.importbatch",
                        verbose_name="import",
                    ),
                ),
            ],
            options={
                "verbose_name": "problem in an import",
                "verbose_name_plural": "problems in imports",
            },
        ),
        migrations.CreateModel(
            name="Reference",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("is_incoming", models.BooleanField()),
                ("level", models.CharField(max_length=20)),
                (
                    "by",
                    models.CharField(
                        choices=[("identifier", "Identifier"), ("record", "Record"), ("title", "Title")],
                        max_length=10,
                    ),
                ),
                ("scope", models.CharField(blank=True, max_length=200)),
                ("value", models.CharField(max_length=500)),
                ("position", models.PositiveIntegerField()),
                ("is_settled", models.BooleanField(default=False)),
                (
                    "batch",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.importbatch",
                    ),
                ),
                (
                    "manifestation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="entities.entity"
                    ),
                ),
                (
                    "relation",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="relations.relation",
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="relations.relationtype",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SourceRecord",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(blank=True, max_length=100, verbose_name="source")),
                (
                    "control_number",
                    models.CharField(blank=True, max_length=200, verbose_name="control number"),
                ),
                ("identity", models.CharField(max_length=320)),
                ("digest", models.CharField(max_length=32)),
                ("earlier_digests", models.TextField(blank=True)),
                ("data", models.TextField()),
                (
                    "batch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.importbatch",
                        verbose_name="import",
                    ),
                ),
                (
                    "entity",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="source_records",
                        to="entities.entity",
                        verbose_name="entity",
                    ),
                ),
            ],
            options={
                "verbose_name": "source record",
                "verbose_name_plural": "source records",
                "indexes": [models.Index(fields=["identity"], name="source_record_identity")],
            },
        ),
    ]
