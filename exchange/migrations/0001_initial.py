import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("entities", "0001_initial"),
        ("relations", "0001_initial"),
        ("users", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="PendingChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("at", models.DateTimeField()),
                ("ids", models.JSONField()),
                ("renamed", models.BooleanField()),
                ("seen_at", models.DateTimeField(null=True)),
            ],
        ),
        migrations.CreateModel(
            name="Listing",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("edition", models.BigIntegerField(db_index=True)),
                ("set_spec", models.TextField()),
                ("at", models.DateTimeField()),
            ],
            options={
                "indexes": [models.Index(fields=["set_spec", "at", "edition"], name="listing_order")],
            },
        ),
        migrations.CreateModel(
            name="HeadingDigest",
            fields=[
                ("id", models.BigIntegerField(primary_key=True, serialize=False)),
                ("digest", models.BigIntegerField()),
            ],
        ),
        migrations.CreateModel(
            name="HarvestClock",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("at", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="SruSource",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=200, verbose_name="name")),
                (
                    "url",
                    models.URLField(
                        help_text="The base address of its SRU service, with the name of the database.",
                        max_length=500,
                        validators=[django.core.validators.URLValidator(["http", "https"])],
                        verbose_name="address",
                    ),
                ),
                (
                    "version",
                    models.CharField(
                        choices=[("1.1", "1.1"), ("1.2", "1.2"), ("2.0", "2.0")],
                        default="1.2",
                        max_length=3,
                        verbose_name="SRU version",
                    ),
                ),
                (
                    "schema",
                    models.CharField(default="marcxml", max_length=200, verbose_name="its name for MARCXML"),
                ),
                (
                    "isbn_index",
                    models.CharField(
                        default="bath.isbn",
                        max_length=100,
                        validators=[django.core.validators.RegexValidator("^[\\w.-]+\\Z")],
                        verbose_name="index of ISBNs",
                    ),
                ),
                (
                    "title_index",
                    models.CharField(
                        default="dc.title",
                        max_length=100,
                        validators=[django.core.validators.RegexValidator("^[\\w.-]+\\Z")],
                        verbose_name="index of titles",
                    ),
                ),
                (
                    "author_index",
                    models.CharField(
                        default="dc.creator",
                        max_length=100,
                        validators=[django.core.validators.RegexValidator("^[\\w.-]+\\Z")],
                        verbose_name="index of authors",
                    ),
                ),
                ("is_enabled", models.BooleanField(default=True, verbose_name="in use")),
            ],
            options={
                "verbose_name": "source of records",
                "verbose_name_plural": "sources of records",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Job",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("is_undo", models.BooleanField(default=False)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("uploaded", "not started yet"),
                            ("waiting", "waiting for its turn"),
                            ("running", "in progress"),
                            ("done", "finished"),
                            ("failed", "not finished"),
                        ],
                        db_index=True,
                        default="uploaded",
                        max_length=10,
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                ("language", models.CharField(max_length=10)),
                ("file_name", models.TextField()),
                ("size", models.BigIntegerField(default=0)),
                ("encoding", models.CharField(blank=True, max_length=40)),
                ("kind", models.CharField(blank=True, max_length=20)),
                ("mapping", models.JSONField(default=dict)),
                (
                    "batch",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="entities.importbatch",
                    ),
                ),
                ("percent", models.PositiveSmallIntegerField(default=0)),
                ("failure", models.TextField(blank=True)),
                ("heard_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Chunk",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "job",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="chunks", to="exchange.job"
                    ),
                ),
                ("data", models.BinaryField()),
            ],
            options={
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="ReviewClock",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("at", models.DateTimeField(null=True)),
            ],
            options={
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="SparedRecord",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "batch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="spared",
                        to="entities.importbatch",
                    ),
                ),
                ("entity_id", models.BigIntegerField(null=True)),
                ("kind", models.CharField(blank=True, max_length=20)),
                ("label", models.TextField()),
                (
                    "reason",
                    models.CharField(
                        choices=[
                            ("edited", "It was edited after the import."),
                            ("used", "It is in use"),
                            ("conflict", "Its earlier state cannot be restored"),
                            ("later", "A record from outside this import depends on it."),
                            ("needed", "It belongs to a record that stays."),
                        ],
                        max_length=10,
                    ),
                ),
                ("detail", models.TextField(blank=True)),
            ],
            options={
                "default_permissions": (),
            },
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
                (
                    "entity",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="source_records",
                        to="entities.entity",
                        verbose_name="entity",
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
            ],
            options={
                "verbose_name": "source record",
                "verbose_name_plural": "source records",
                "indexes": [models.Index(fields=["identity"], name="source_record_identity")],
            },
        ),
        migrations.CreateModel(
            name="ImportProblem",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "batch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="problems",
                        to="entities.importbatch",
                        verbose_name="import",
                    ),
                ),
                ("position", models.PositiveIntegerField(verbose_name="position in the file")),
                ("control_number", models.TextField(blank=True, verbose_name="control number")),
                ("code", models.CharField(max_length=40, verbose_name="code")),
                ("reason", models.TextField(verbose_name="reason")),
                ("is_rejected", models.BooleanField(verbose_name="rejected")),
                ("data", models.BinaryField(default=b"")),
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
                (
                    "manifestation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="entities.entity"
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
                (
                    "batch",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.importbatch",
                    ),
                ),
                ("is_settled", models.BooleanField(default=False)),
                (
                    "relation",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="relations.relation",
                    ),
                ),
            ],
        ),
    ]
