import django.core.validators
import django.db.models.deletion
import django.utils.timezone
import mptt.fields
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("users", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="EntityClass",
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
                        to="entities.entityclass",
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
                (
                    "standard_term",
                    models.CharField(blank=True, max_length=100, verbose_name="standard Czech FRBR term"),
                ),
                (
                    "kind",
                    models.CharField(
                        blank=True, editable=False, max_length=20, verbose_name="kind of record"
                    ),
                ),
                ("lft", models.PositiveIntegerField(editable=False)),
                ("rght", models.PositiveIntegerField(editable=False)),
                ("tree_id", models.PositiveIntegerField(db_index=True, editable=False)),
                ("level", models.PositiveIntegerField(editable=False)),
            ],
            options={
                "verbose_name": "class",
                "verbose_name_plural": "classes",
            },
        ),
        migrations.CreateModel(
            name="Term",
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
                        to="entities.term",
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
                ("lft", models.PositiveIntegerField(editable=False)),
                ("rght", models.PositiveIntegerField(editable=False)),
                ("tree_id", models.PositiveIntegerField(db_index=True, editable=False)),
                ("level", models.PositiveIntegerField(editable=False)),
            ],
            options={
                "verbose_name": "value",
                "verbose_name_plural": "value lists",
            },
        ),
        migrations.CreateModel(
            name="Language",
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
                    "terminology_code",
                    models.CharField(blank=True, max_length=3, verbose_name="terminology code"),
                ),
                ("short_code", models.CharField(blank=True, max_length=2, verbose_name="two-letter code")),
            ],
            options={
                "verbose_name": "language",
                "verbose_name_plural": "languages",
                "ordering": ["label_cs"],
            },
        ),
        migrations.CreateModel(
            name="ShippedRow",
            fields=[
                ("key", models.CharField(max_length=300, primary_key=True, serialize=False)),
                ("values", models.JSONField()),
            ],
        ),
        migrations.CreateModel(
            name="Revision",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("token", models.CharField(max_length=32)),
            ],
        ),
        migrations.CreateModel(
            name="Attribute",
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
                    "data_type",
                    models.CharField(
                        choices=[
                            ("text", "text"),
                            ("long_text", "long text"),
                            ("integer", "whole number"),
                            ("decimal", "decimal number"),
                            ("boolean", "yes or no"),
                            ("date", "date"),
                            ("url", "web address"),
                            ("choice", "value from a list"),
                        ],
                        default="text",
                        max_length=20,
                        verbose_name="data type",
                    ),
                ),
                (
                    "value_list",
                    models.ForeignKey(
                        blank=True,
                        limit_choices_to={"parent": None},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="value list",
                    ),
                ),
                ("is_repeatable", models.BooleanField(default=False, verbose_name="repeatable")),
                (
                    "mappings",
                    models.JSONField(
                        blank=True, default=list, verbose_name="equivalents in other vocabularies"
                    ),
                ),
            ],
            options={
                "verbose_name": "attribute",
                "verbose_name_plural": "attributes",
                "ordering": ["label_cs"],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(
                            models.Q(("data_type", "choice"), ("value_list__isnull", False)),
                            models.Q(
                                models.Q(("data_type", "choice"), _negated=True), ("value_list__isnull", True)
                            ),
                            _connector="OR",
                        ),
                        name="only_a_choice_has_a_value_list",
                        violation_error_message="Choose a value list exactly when the data type is a value from a list.",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="AttributeUse",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "attribute",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="uses",
                        to="entities.attribute",
                        verbose_name="attribute",
                    ),
                ),
                (
                    "entity_class",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="attribute_uses",
                        to="entities.entityclass",
                        verbose_name="class",
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="attribute_uses",
                        to="entities.term",
                        verbose_name="type",
                    ),
                ),
                ("position", models.PositiveIntegerField(default=0, verbose_name="order")),
            ],
            options={
                "verbose_name": "use of an attribute",
                "verbose_name_plural": "uses of attributes",
                "ordering": ["position", "id"],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(
                            models.Q(("entity_class__isnull", True), ("type__isnull", False)),
                            models.Q(("entity_class__isnull", False), ("type__isnull", True)),
                            _connector="OR",
                        ),
                        name="attribute_use_has_a_class_or_a_type",
                        violation_error_message="Choose either a class or a type.",
                    ),
                    models.UniqueConstraint(
                        fields=("attribute", "entity_class"), name="attribute_once_for_a_class"
                    ),
                    models.UniqueConstraint(fields=("attribute", "type"), name="attribute_once_for_a_type"),
                ],
            },
        ),
        migrations.CreateModel(
            name="Change",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("at", models.DateTimeField(verbose_name="time")),
                ("group", models.CharField(max_length=32)),
                (
                    "source",
                    models.CharField(
                        choices=[
                            ("admin", "administration"),
                            ("desk", "lending desk"),
                            ("reader", "reader's account"),
                            ("api", "API"),
                            ("api_desk", "circulation through the API"),
                            ("import", "import"),
                            ("system", "the system"),
                        ],
                        max_length=20,
                        verbose_name="made through",
                    ),
                ),
                ("action", models.CharField(max_length=20)),
                ("reverts", models.CharField(max_length=32)),
                (
                    "user",
                    models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="user",
                    ),
                ),
                ("batch_id", models.BigIntegerField(null=True)),
                ("entity_id", models.BigIntegerField(db_index=True, null=True)),
                ("other_id", models.BigIntegerField(db_index=True, null=True)),
                ("reader_id", models.BigIntegerField(null=True)),
                ("table", models.CharField(max_length=100, verbose_name="table")),
                ("row", models.CharField(max_length=500)),
                ("old", models.JSONField(null=True)),
                ("new", models.JSONField(null=True)),
            ],
            options={
                "verbose_name": "change",
                "verbose_name_plural": "change log",
                "permissions": [("revert_change", "Can revert change")],
                "default_permissions": ["view"],
                "indexes": [
                    models.Index(fields=["group"], name="change_group"),
                    models.Index(fields=["table", "row"], name="change_of_a_row"),
                    models.Index(
                        condition=models.Q(("reverts", ""), _negated=True),
                        fields=["reverts"],
                        name="change_that_reverts",
                    ),
                    models.Index(
                        condition=models.Q(("batch_id__isnull", False)),
                        fields=["batch_id"],
                        name="change_by_an_import",
                    ),
                    models.Index(
                        condition=models.Q(("reader_id__isnull", False)),
                        fields=["reader_id"],
                        name="change_of_a_reader",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="ImportBatch",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("file_name", models.TextField(verbose_name="file")),
                ("file_format", models.CharField(blank=True, max_length=40, verbose_name="format")),
                ("encoding", models.CharField(blank=True, max_length=80, verbose_name="encoding")),
                (
                    "started_at",
                    models.DateTimeField(default=django.utils.timezone.now, verbose_name="started"),
                ),
                ("finished_at", models.DateTimeField(blank=True, null=True, verbose_name="finished")),
                ("created", models.PositiveIntegerField(default=0, verbose_name="new records")),
                ("updated", models.PositiveIntegerField(default=0, verbose_name="updated records")),
                ("unchanged", models.PositiveIntegerField(default=0, verbose_name="unchanged records")),
                ("rejected", models.PositiveIntegerField(default=0, verbose_name="rejected records")),
                ("undone_at", models.DateTimeField(blank=True, null=True, verbose_name="undone")),
            ],
            options={
                "verbose_name": "import",
                "verbose_name_plural": "imports",
            },
        ),
        migrations.CreateModel(
            name="Entity",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "date_text",
                    models.CharField(
                        blank=True,
                        help_text="As a catalogue writes it: 1876, [1936?], 1917-1985.",
                        max_length=200,
                        verbose_name="date",
                    ),
                ),
                (
                    "first_year",
                    models.SmallIntegerField(editable=False, null=True, verbose_name="first year"),
                ),
                ("last_year", models.SmallIntegerField(editable=False, null=True, verbose_name="last year")),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("work", "work"),
                            ("expression", "expression"),
                            ("manifestation", "manifestation"),
                            ("item", "item"),
                            ("agent", "agent"),
                            ("concept", "concept"),
                        ],
                        editable=False,
                        max_length=20,
                        verbose_name="kind of record",
                    ),
                ),
                (
                    "entity_class",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.entityclass",
                        verbose_name="class",
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="type",
                    ),
                ),
                ("label", models.TextField(verbose_name="name")),
                ("sort_key", models.BinaryField(default=b"")),
                ("attributes", models.JSONField(blank=True, default=dict, verbose_name="attributes")),
                (
                    "batch",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.importbatch",
                        verbose_name="import",
                    ),
                ),
                (
                    "created_at",
                    models.DateTimeField(
                        default=django.utils.timezone.now, editable=False, verbose_name="created"
                    ),
                ),
                ("updated_at", models.DateTimeField(auto_now=True, verbose_name="changed")),
            ],
            options={
                "verbose_name": "entity",
                "verbose_name_plural": "entities",
                "indexes": [
                    models.Index(fields=["kind", "sort_key"], name="entity_alphabet"),
                    models.Index(
                        condition=models.Q(("kind", "concept")),
                        fields=["kind", "entity_class", "sort_key"],
                        name="concept_alphabet",
                    ),
                    models.Index(fields=["updated_at", "id"], name="entity_change_time"),
                ],
            },
        ),
        migrations.CreateModel(
            name="Redirect",
            fields=[
                ("old_id", models.BigIntegerField(primary_key=True, serialize=False)),
                (
                    "target",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="redirects",
                        to="entities.entity",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Deletion",
            fields=[
                ("id", models.BigIntegerField(primary_key=True, serialize=False)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("work", "work"),
                            ("expression", "expression"),
                            ("manifestation", "manifestation"),
                            ("item", "item"),
                            ("agent", "agent"),
                            ("concept", "concept"),
                        ],
                        max_length=20,
                    ),
                ),
                ("deleted_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={
                "indexes": [models.Index(fields=["deleted_at", "id"], name="deletion_time")],
            },
        ),
        migrations.CreateModel(
            name="KeptApart",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "one",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="entities.entity",
                        verbose_name="entity",
                    ),
                ),
                (
                    "other",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="entities.entity",
                        verbose_name="differs from",
                    ),
                ),
            ],
            options={
                "verbose_name": "decision to keep apart",
                "verbose_name_plural": "decisions to keep apart",
            },
        ),
        migrations.CreateModel(
            name="FormerHeading",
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
                        related_name="+",
                        to="entities.entity",
                        verbose_name="entity",
                    ),
                ),
                ("text", models.TextField(verbose_name="name")),
                ("key", models.CharField(db_index=True, editable=False, max_length=200)),
                ("class_code", models.CharField(max_length=200, verbose_name="class")),
                ("dates", models.CharField(blank=True, max_length=200, verbose_name="date")),
                ("identifiers", models.JSONField(default=list, verbose_name="identifiers")),
            ],
            options={
                "verbose_name": "former heading",
                "verbose_name_plural": "former headings",
            },
        ),
        migrations.CreateModel(
            name="Name",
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
                        related_name="names",
                        to="entities.entity",
                    ),
                ),
                ("text", models.TextField(verbose_name="name")),
                (
                    "type",
                    models.ForeignKey(
                        db_index=False,
                        limit_choices_to={"code__startswith": "name."},
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="type",
                    ),
                ),
                (
                    "language",
                    models.ForeignKey(
                        db_index=False,
                        default="und",
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.language",
                        verbose_name="language",
                    ),
                ),
                ("is_preferred", models.BooleanField(default=False, verbose_name="preferred")),
                (
                    "nonfiling",
                    models.PositiveSmallIntegerField(
                        default=0,
                        help_text="Length of a leading article that sorting skips.",
                        verbose_name="characters to skip",
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("authorized", "authorized access point"),
                            ("variant", "variant access point"),
                        ],
                        max_length=10,
                        verbose_name="access point",
                    ),
                ),
                (
                    "script",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        limit_choices_to={"code__startswith": "script."},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="script",
                    ),
                ),
                (
                    "rules",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        limit_choices_to={"code__startswith": "rules."},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="cataloguing rules",
                    ),
                ),
                ("agency", models.CharField(blank=True, max_length=100, verbose_name="agency")),
                (
                    "cataloguing_language",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.language",
                        verbose_name="language of cataloguing",
                    ),
                ),
                (
                    "establishment",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("full", "fully established"),
                            ("memorandum", "established, not yet used"),
                            ("provisional", "provisional"),
                            ("preliminary", "preliminary"),
                        ],
                        max_length=12,
                        verbose_name="level of establishment",
                    ),
                ),
                (
                    "is_undifferentiated",
                    models.BooleanField(
                        default=False,
                        help_text="Several persons share this access point.",
                        verbose_name="undifferentiated",
                    ),
                ),
                (
                    "usage_scope",
                    models.CharField(
                        blank=True,
                        help_text="The kind of works for which the name is used, such as detective stories.",
                        max_length=200,
                        verbose_name="scope of usage",
                    ),
                ),
                ("usage_dates", models.CharField(blank=True, max_length=200, verbose_name="dates of usage")),
                (
                    "transliteration",
                    models.CharField(blank=True, max_length=100, verbose_name="transliteration scheme"),
                ),
                ("source", models.CharField(blank=True, max_length=500, verbose_name="source of the name")),
                ("key", models.CharField(editable=False, max_length=200)),
            ],
            options={
                "verbose_name": "name",
                "verbose_name_plural": "names",
                "ordering": ["id"],
                "indexes": [
                    models.Index(fields=["key"], name="name_key"),
                    models.Index(
                        condition=models.Q(
                            models.Q(("type", "name.title"), _negated=True),
                            models.Q(("type", "name.original_title"), _negated=True),
                        ),
                        fields=["key"],
                        name="heading_key",
                    ),
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("is_preferred", True)),
                        fields=("entity", "language"),
                        name="one_preferred_name_for_each_language",
                        violation_error_message="There can be only one preferred name in each language.",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="NameRelation",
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
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="outgoing",
                        to="entities.name",
                        verbose_name="name",
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        db_index=False,
                        limit_choices_to={"code__startswith": "name_relation."},
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="relation",
                    ),
                ),
                (
                    "object",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="incoming",
                        to="entities.name",
                        verbose_name="related name",
                    ),
                ),
            ],
            options={
                "verbose_name": "relation between names",
                "verbose_name_plural": "relations between names",
                "constraints": [
                    models.UniqueConstraint(
                        fields=("subject", "type", "object"), name="name_relation_stated_once"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("subject", models.F("object")), _negated=True),
                        name="name_relation_joins_two",
                        violation_error_message="A name cannot be related to itself.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="Identifier",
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
                        related_name="identifiers",
                        to="entities.entity",
                    ),
                ),
                (
                    "scheme",
                    models.ForeignKey(
                        db_index=False,
                        limit_choices_to={"code__startswith": "identifier."},
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="type",
                    ),
                ),
                ("value", models.CharField(max_length=500, verbose_name="value")),
                ("qualifier", models.TextField(blank=True, verbose_name="qualifier")),
                (
                    "is_valid",
                    models.BooleanField(
                        default=True,
                        help_text="A wrong or cancelled number can be found, but matches nothing.",
                        verbose_name="valid",
                    ),
                ),
            ],
            options={
                "verbose_name": "identifier",
                "verbose_name_plural": "identifiers",
                "ordering": ["id"],
                "indexes": [models.Index(fields=["value"], name="identifier_value")],
            },
        ),
        migrations.CreateModel(
            name="Note",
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
                        related_name="notes",
                        to="entities.entity",
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        db_index=False,
                        default="note.general",
                        limit_choices_to={"code__startswith": "note."},
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="type",
                    ),
                ),
                ("text", models.TextField(verbose_name="text")),
                (
                    "language",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.language",
                        verbose_name="language",
                    ),
                ),
            ],
            options={
                "verbose_name": "note",
                "verbose_name_plural": "notes",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="EntityDate",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "date_text",
                    models.CharField(
                        blank=True,
                        help_text="As a catalogue writes it: 1876, [1936?], 1917-1985.",
                        max_length=200,
                        verbose_name="date",
                    ),
                ),
                (
                    "first_year",
                    models.SmallIntegerField(editable=False, null=True, verbose_name="first year"),
                ),
                ("last_year", models.SmallIntegerField(editable=False, null=True, verbose_name="last year")),
                (
                    "entity",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="dates",
                        to="entities.entity",
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        db_index=False,
                        limit_choices_to={"code__startswith": "date."},
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="type",
                    ),
                ),
            ],
            options={
                "verbose_name": "further date",
                "verbose_name_plural": "further dates",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Link",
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
                        related_name="links",
                        to="entities.entity",
                    ),
                ),
                (
                    "url",
                    models.TextField(
                        validators=[django.core.validators.URLValidator(["http", "https", "ftp"])],
                        verbose_name="address",
                    ),
                ),
                ("text", models.TextField(blank=True, verbose_name="text")),
                (
                    "is_resource",
                    models.BooleanField(default=False, verbose_name="leads to the document itself"),
                ),
                (
                    "availability",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        limit_choices_to={"code__startswith": "availability."},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="availability",
                    ),
                ),
            ],
            options={
                "verbose_name": "link",
                "verbose_name_plural": "links",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="EntityLanguage",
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
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="language_rows",
                        to="entities.entity",
                    ),
                ),
                (
                    "language",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.language",
                        verbose_name="language",
                    ),
                ),
            ],
            options={
                "verbose_name": "language",
                "verbose_name_plural": "languages",
                "ordering": ["id"],
                "constraints": [
                    models.UniqueConstraint(fields=("entity", "language"), name="language_stated_once")
                ],
            },
        ),
        migrations.AddField(
            model_name="entity",
            name="languages",
            field=models.ManyToManyField(
                blank=True,
                related_name="+",
                through="entities.EntityLanguage",
                to="entities.language",
                verbose_name="languages",
            ),
        ),
    ]
