import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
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
                            ("import", "import"),
                            ("system", "the system"),
                        ],
                        max_length=20,
                        verbose_name="made through",
                    ),
                ),
                ("action", models.CharField(max_length=20)),
                ("reverts", models.CharField(max_length=32)),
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
                ("label", models.TextField(verbose_name="name")),
                ("sort_key", models.BinaryField(default=b"")),
                ("attributes", models.JSONField(blank=True, default=dict, verbose_name="attributes")),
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
            },
        ),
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
            ],
            options={
                "verbose_name": "further date",
                "verbose_name_plural": "further dates",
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
            ],
            options={
                "verbose_name": "language",
                "verbose_name_plural": "languages",
                "ordering": ["id"],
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
            name="Identifier",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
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
            name="KeptApart",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
            ],
            options={
                "verbose_name": "decision to keep apart",
                "verbose_name_plural": "decisions to keep apart",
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
            name="Link",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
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
            ],
            options={
                "verbose_name": "link",
                "verbose_name_plural": "links",
                "ordering": ["id"],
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
                ("text", models.TextField(verbose_name="name")),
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
                ("agency", models.CharField(blank=True, max_length=100, verbose_name="agency")),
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
            ],
            options={
                "verbose_name": "relation between names",
                "verbose_name_plural": "relations between names",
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
                ("text", models.TextField(verbose_name="text")),
            ],
            options={
                "verbose_name": "note",
                "verbose_name_plural": "notes",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Redirect",
            fields=[
                ("old_id", models.BigIntegerField(primary_key=True, serialize=False)),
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
            name="ShippedRow",
            fields=[
                ("key", models.CharField(max_length=300, primary_key=True, serialize=False)),
                ("values", models.JSONField()),
            ],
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
            name="AttributeUse",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("position", models.PositiveIntegerField(default=0, verbose_name="order")),
                (
                    "attribute",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="uses",
                        to="entities.attribute",
                        verbose_name="attribute",
                    ),
                ),
            ],
            options={
                "verbose_name": "use of an attribute",
                "verbose_name_plural": "uses of attributes",
                "ordering": ["position", "id"],
            },
        ),
    ]
