import django.core.validators
import django.db.models.deletion
import mptt.fields
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("entities", "0001_initial"),
        ("relations", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Facet",
            fields=[
                (
                    "code",
                    models.CharField(
                        help_text="Other systems know it by this code, so it cannot be changed later.",
                        max_length=80,
                        primary_key=True,
                        serialize=False,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[a-z][a-z0-9_.]*\\Z", "Use small letters without accents, digits and _."
                            )
                        ],
                        verbose_name="code",
                    ),
                ),
                ("label_cs", models.CharField(max_length=200, verbose_name="Czech label")),
                ("label_en", models.CharField(blank=True, max_length=200, verbose_name="English label")),
                (
                    "parent",
                    mptt.fields.TreeForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="children",
                        to="concepts.facet",
                        verbose_name="parent",
                    ),
                ),
                ("definition_cs", models.TextField(blank=True, verbose_name="Czech definition")),
                ("definition_en", models.TextField(blank=True, verbose_name="English definition")),
                (
                    "mappings",
                    models.JSONField(
                        blank=True, default=list, verbose_name="equivalents in other vocabularies"
                    ),
                ),
                ("notation", models.CharField(blank=True, max_length=10, verbose_name="notation")),
                ("lft", models.PositiveIntegerField(editable=False)),
                ("rght", models.PositiveIntegerField(editable=False)),
                ("tree_id", models.PositiveIntegerField(db_index=True, editable=False)),
                ("level", models.PositiveIntegerField(editable=False)),
            ],
            options={
                "verbose_name": "facet",
                "verbose_name_plural": "facets",
            },
        ),
        migrations.CreateModel(
            name="Scheme",
            fields=[
                (
                    "code",
                    models.CharField(
                        help_text="Its code in MARC records, or its URI.",
                        max_length=500,
                        primary_key=True,
                        serialize=False,
                        verbose_name="code",
                    ),
                ),
                ("label", models.TextField(verbose_name="name")),
                ("is_classification", models.BooleanField(default=False, verbose_name="is a classification")),
                ("imported_label", models.TextField(blank=True, editable=False)),
            ],
            options={
                "verbose_name": "scheme",
                "verbose_name_plural": "schemes",
                "ordering": ["label"],
            },
        ),
        migrations.CreateModel(
            name="Concept",
            fields=[
                (
                    "entity",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        parent_link=True,
                        primary_key=True,
                        related_name="as_concept",
                        serialize=False,
                        to="entities.entity",
                    ),
                ),
                (
                    "facet",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="concepts",
                        to="concepts.facet",
                        verbose_name="facet",
                    ),
                ),
                ("notation", models.CharField(blank=True, max_length=200, verbose_name="notation")),
            ],
            options={
                "verbose_name": "concept",
                "verbose_name_plural": "concepts",
            },
            bases=("entities.entity",),
        ),
        migrations.CreateModel(
            name="SchemeMembership",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "concept",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="memberships",
                        to="concepts.concept",
                    ),
                ),
                (
                    "scheme",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="concepts.scheme",
                        verbose_name="scheme",
                    ),
                ),
                ("is_top", models.BooleanField(default=False, verbose_name="top concept")),
            ],
            options={
                "verbose_name": "scheme",
                "verbose_name_plural": "schemes",
                "constraints": [
                    models.UniqueConstraint(fields=("concept", "scheme"), name="concept_once_in_a_scheme")
                ],
            },
        ),
        migrations.CreateModel(
            name="OutsideLink",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "concept",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="outside_links",
                        to="concepts.concept",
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
                ("is_incoming", models.BooleanField(default=False)),
                ("uri", models.TextField()),
                ("position", models.PositiveIntegerField(default=0)),
                ("key", models.CharField(max_length=500)),
            ],
            options={
                "verbose_name": "link to an outside concept",
                "verbose_name_plural": "links to outside concepts",
                "ordering": ["type_id", "is_incoming", "position", "uri"],
            },
        ),
        migrations.CreateModel(
            name="ConceptSource",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "concept",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sources",
                        to="concepts.concept",
                    ),
                ),
                ("uri", models.CharField(max_length=500)),
                (
                    "batch",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.importbatch",
                    ),
                ),
                ("file_name", models.TextField()),
                ("scheme", models.TextField(blank=True)),
                ("claims", models.JSONField()),
                ("refused", models.JSONField(default=list)),
            ],
            options={
                "verbose_name": "source record",
                "verbose_name_plural": "source records",
                "indexes": [models.Index(fields=["uri"], name="concept_source_uri")],
            },
        ),
        migrations.AddField(
            model_name="concept",
            name="schemes",
            field=models.ManyToManyField(
                related_name="concepts",
                through="concepts.SchemeMembership",
                to="concepts.scheme",
                verbose_name="schemes",
            ),
        ),
    ]
