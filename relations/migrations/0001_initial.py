import django.core.validators
import django.db.models.deletion
import mptt.fields
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("entities", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="RelationType",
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
                        to="relations.relationtype",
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
                ("forward_cs", models.CharField(blank=True, max_length=200, verbose_name="Czech phrase")),
                ("forward_en", models.CharField(blank=True, max_length=200, verbose_name="English phrase")),
                (
                    "inverse_cs",
                    models.CharField(
                        blank=True, max_length=200, verbose_name="Czech phrase from the other end"
                    ),
                ),
                (
                    "inverse_en",
                    models.CharField(
                        blank=True, max_length=200, verbose_name="English phrase from the other end"
                    ),
                ),
                (
                    "inverse_code",
                    models.SlugField(
                        blank=True, db_index=False, max_length=80, verbose_name="code from the other end"
                    ),
                ),
                ("is_grouping", models.BooleanField(default=False, verbose_name="only groups other types")),
                ("is_symmetric", models.BooleanField(default=False, verbose_name="symmetric")),
                ("is_transitive", models.BooleanField(default=False, verbose_name="transitive")),
                ("is_hierarchy", models.BooleanField(default=False, verbose_name="is a hierarchy")),
                (
                    "allows_cycles",
                    models.BooleanField(default=False, verbose_name="allows cycles although transitive"),
                ),
                (
                    "needs_same_work",
                    models.BooleanField(default=False, verbose_name="joins expressions of one work"),
                ),
                (
                    "needs_different_works",
                    models.BooleanField(default=False, verbose_name="joins different works"),
                ),
                (
                    "needs_same_facet",
                    models.BooleanField(default=False, verbose_name="joins concepts of one facet"),
                ),
                (
                    "subject_category",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("entity", "entity"),
                            ("process", "process"),
                            ("property", "property"),
                            ("relation", "relation"),
                        ],
                        max_length=20,
                        verbose_name="category of the subject",
                    ),
                ),
                (
                    "object_category",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("entity", "entity"),
                            ("process", "process"),
                            ("property", "property"),
                            ("relation", "relation"),
                        ],
                        max_length=20,
                        verbose_name="category of the object",
                    ),
                ),
                (
                    "dependence",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("referential", "referential"),
                            ("autonomous", "autonomous"),
                            ("either", "either"),
                        ],
                        max_length=20,
                        verbose_name="dependence",
                    ),
                ),
                ("stored_in", models.CharField(blank=True, editable=False, max_length=20)),
                ("is_attribute", models.BooleanField(default=False, editable=False)),
                (
                    "role_level",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("work", "work"),
                            ("expression", "expression"),
                            ("manifestation", "manifestation"),
                            ("item", "item"),
                        ],
                        max_length=20,
                        verbose_name="level that an import gives the role to",
                    ),
                ),
                ("relators", models.JSONField(blank=True, default=list, verbose_name="MARC relator codes")),
                (
                    "relator_terms",
                    models.JSONField(blank=True, default=list, verbose_name="MARC relator terms"),
                ),
                ("uri", models.URLField(blank=True, verbose_name="outside URI")),
                ("inverse_uri", models.URLField(blank=True, verbose_name="outside URI from the other end")),
                (
                    "inverse_mappings",
                    models.JSONField(blank=True, default=list, verbose_name="equivalents from the other end"),
                ),
                ("lft", models.PositiveIntegerField(editable=False)),
                ("rght", models.PositiveIntegerField(editable=False)),
                ("tree_id", models.PositiveIntegerField(db_index=True, editable=False)),
                ("level", models.PositiveIntegerField(editable=False)),
            ],
            options={
                "verbose_name": "relation type",
                "verbose_name_plural": "relation types",
            },
        ),
        migrations.CreateModel(
            name="ClassPair",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="pairs",
                        to="relations.relationtype",
                    ),
                ),
                (
                    "domain",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.entityclass",
                        verbose_name="domain",
                    ),
                ),
                (
                    "range",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.entityclass",
                        verbose_name="range",
                    ),
                ),
            ],
            options={
                "verbose_name": "domain and range",
                "verbose_name_plural": "domains and ranges",
                "ordering": ["id"],
                "constraints": [
                    models.UniqueConstraint(fields=("type", "domain", "range"), name="class_pair_stated_once")
                ],
            },
        ),
        migrations.CreateModel(
            name="Relation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "subject",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="outgoing",
                        to="entities.entity",
                        verbose_name="from",
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="relations.relationtype",
                        verbose_name="type",
                    ),
                ),
                (
                    "object",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="incoming",
                        to="entities.entity",
                        verbose_name="to",
                    ),
                ),
                ("position", models.PositiveIntegerField(blank=True, default=0, verbose_name="order")),
                (
                    "dependence",
                    models.CharField(
                        blank=True,
                        choices=[("referential", "referential"), ("autonomous", "autonomous")],
                        max_length=20,
                        verbose_name="dependence",
                    ),
                ),
                ("note", models.TextField(blank=True, verbose_name="note")),
            ],
            options={
                "verbose_name": "relation",
                "verbose_name_plural": "relations",
                "indexes": [
                    models.Index(fields=["object", "type", "subject"], name="relation_from_the_object")
                ],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("subject", "type", "object"), name="relation_stated_once"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("subject", models.F("object")), _negated=True),
                        name="relation_joins_two",
                        violation_error_message="Nothing can be related to itself.",
                    ),
                ],
            },
        ),
    ]
