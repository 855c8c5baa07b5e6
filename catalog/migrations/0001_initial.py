import django.core.validators
import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("entities", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="CoverPicture",
            fields=[
                ("digest", models.CharField(max_length=32, primary_key=True, serialize=False)),
                ("thumbnail", models.BinaryField()),
                ("large", models.BinaryField()),
            ],
        ),
        migrations.CreateModel(
            name="Work",
            fields=[
                (
                    "entity",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        parent_link=True,
                        primary_key=True,
                        related_name="as_work",
                        serialize=False,
                        to="entities.entity",
                    ),
                ),
                (
                    "form",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        limit_choices_to={"code__startswith": "form."},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="form",
                    ),
                ),
            ],
            options={
                "verbose_name": "work",
                "verbose_name_plural": "works",
            },
            bases=("entities.entity",),
        ),
        migrations.CreateModel(
            name="Expression",
            fields=[
                (
                    "entity",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        parent_link=True,
                        primary_key=True,
                        related_name="as_expression",
                        serialize=False,
                        to="entities.entity",
                    ),
                ),
                (
                    "work",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="expressions",
                        to="catalog.work",
                        verbose_name="work",
                    ),
                ),
                (
                    "version",
                    models.TextField(
                        blank=True,
                        help_text="What tells it from the others when language and people do not.",
                        verbose_name="version",
                    ),
                ),
                ("maker_names", models.TextField(blank=True, editable=False)),
            ],
            options={
                "verbose_name": "expression",
                "verbose_name_plural": "expressions",
            },
            bases=("entities.entity",),
        ),
        migrations.CreateModel(
            name="Manifestation",
            fields=[
                (
                    "entity",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        parent_link=True,
                        primary_key=True,
                        related_name="as_manifestation",
                        serialize=False,
                        to="entities.entity",
                    ),
                ),
                (
                    "expression",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="manifestations",
                        to="catalog.expression",
                        verbose_name="expression",
                    ),
                ),
                ("is_placed_by_hand", models.BooleanField(default=False, editable=False)),
                (
                    "placed_by",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("identifier", "Its record names the work by an authority number."),
                            ("stated_title", "Its record names the work by a uniform or original title."),
                            ("own_title", "It has the work’s creator and title."),
                            (
                                "translated_title",
                                "Another record gives its title as a translation of this work, and none of another.",
                            ),
                        ],
                        editable=False,
                        max_length=20,
                    ),
                ),
                ("placed_by_key", models.TextField(blank=True, editable=False)),
                ("placed_in_spite_of", models.CharField(blank=True, editable=False, max_length=20)),
                ("subtitle", models.TextField(blank=True, verbose_name="subtitle")),
                ("responsibility", models.TextField(blank=True, verbose_name="statement of responsibility")),
                ("edition", models.TextField(blank=True, verbose_name="edition statement")),
                ("place", models.TextField(blank=True, verbose_name="place of publication")),
                ("publisher", models.TextField(blank=True, verbose_name="publisher")),
                (
                    "series",
                    models.TextField(blank=True, help_text="One on each line.", verbose_name="series"),
                ),
                ("extent", models.TextField(blank=True, verbose_name="extent")),
                ("dimensions", models.TextField(blank=True, verbose_name="dimensions")),
                (
                    "medium",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        limit_choices_to={"code__startswith": "medium."},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="carrier",
                    ),
                ),
                (
                    "format",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        limit_choices_to={"code__startswith": "format."},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="file format",
                    ),
                ),
                (
                    "structure",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        limit_choices_to={"code__startswith": "structure."},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="structure",
                    ),
                ),
            ],
            options={
                "verbose_name": "manifestation",
                "verbose_name_plural": "manifestations",
            },
            bases=("entities.entity",),
        ),
        migrations.CreateModel(
            name="Cover",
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
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="covers",
                        to="catalog.manifestation",
                        verbose_name="manifestation",
                    ),
                ),
                ("digest", models.CharField(max_length=32, verbose_name="picture")),
            ],
            options={
                "verbose_name": "cover",
                "verbose_name_plural": "covers",
                "indexes": [models.Index(fields=["digest"], name="cover_digest")],
                "constraints": [
                    models.UniqueConstraint(fields=("manifestation",), name="one_cover_for_each_edition")
                ],
            },
        ),
        migrations.CreateModel(
            name="FormerSignature",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "expression",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.expression",
                        verbose_name="expression",
                    ),
                ),
                ("type_code", models.CharField(max_length=200, verbose_name="type")),
                ("languages", models.JSONField(verbose_name="languages")),
                ("makers", models.JSONField(verbose_name="Contributors")),
            ],
            options={
                "verbose_name": "former description",
                "verbose_name_plural": "former descriptions",
            },
        ),
        migrations.CreateModel(
            name="AbsorbedRecord",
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
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.manifestation",
                        verbose_name="manifestation",
                    ),
                ),
                ("record", models.BigIntegerField(db_index=True, verbose_name="source record")),
            ],
            options={
                "verbose_name": "record of a merged edition",
                "verbose_name_plural": "records of merged editions",
            },
        ),
        migrations.CreateModel(
            name="Suggestion",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "reason",
                    models.CharField(
                        choices=[
                            ("same_name", "Same Name"),
                            ("similar_name", "Similar Name"),
                            ("same_term", "Same Term"),
                            ("similar_title", "Similar Title"),
                            ("same_isbn", "Same Isbn"),
                            ("translated_title", "Translated Title"),
                            ("other_title", "Other Title"),
                            ("other_number", "Other Number"),
                        ],
                        max_length=20,
                    ),
                ),
                ("one", models.BigIntegerField()),
                ("other", models.BigIntegerField()),
                ("editions", models.JSONField(default=list)),
                ("evidence", models.JSONField(default=dict)),
            ],
        ),
        migrations.CreateModel(
            name="Branch",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("code", models.CharField(max_length=40, unique=True, verbose_name="code")),
                ("name", models.CharField(blank=True, max_length=200, verbose_name="name")),
                ("address", models.TextField(blank=True, verbose_name="postal address")),
            ],
            options={
                "verbose_name": "branch",
                "verbose_name_plural": "branches",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="ItemState",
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
            ],
            options={
                "verbose_name": "state of a copy",
                "verbose_name_plural": "states of copies",
                "ordering": ["label_cs"],
            },
        ),
        migrations.CreateModel(
            name="Item",
            fields=[
                (
                    "entity",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        parent_link=True,
                        primary_key=True,
                        related_name="as_item",
                        serialize=False,
                        to="entities.entity",
                    ),
                ),
                (
                    "manifestation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="items",
                        to="catalog.manifestation",
                        verbose_name="manifestation",
                    ),
                ),
                ("barcode", models.CharField(blank=True, max_length=100, verbose_name="barcode")),
                ("shelf_mark", models.TextField(blank=True, verbose_name="shelf mark")),
                (
                    "accession_number",
                    models.CharField(blank=True, max_length=100, verbose_name="accession number"),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="items",
                        to="catalog.branch",
                        verbose_name="branch",
                    ),
                ),
                ("department", models.TextField(blank=True, verbose_name="department")),
                ("location", models.TextField(blank=True, verbose_name="location")),
                ("collection", models.TextField(blank=True, verbose_name="collection")),
                ("description", models.TextField(blank=True, verbose_name="description")),
                ("year", models.TextField(blank=True, verbose_name="year")),
                ("volume", models.TextField(blank=True, verbose_name="volume")),
                ("issue", models.TextField(blank=True, verbose_name="issue")),
                ("staff_note", models.TextField(blank=True, verbose_name="note for staff")),
                (
                    "price",
                    models.DecimalField(
                        blank=True, decimal_places=2, max_digits=10, null=True, verbose_name="price"
                    ),
                ),
                (
                    "is_lendable",
                    models.BooleanField(
                        default=True,
                        help_text="Otherwise it is for use in the library only.",
                        verbose_name="can be taken home",
                    ),
                ),
                (
                    "state",
                    models.ForeignKey(
                        db_index=False,
                        default="available",
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.itemstate",
                        verbose_name="state",
                    ),
                ),
            ],
            options={
                "verbose_name": "item",
                "verbose_name_plural": "items",
                "indexes": [models.Index(fields=["barcode"], name="item_barcode")],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("barcode", ""), _negated=True),
                        fields=("barcode",),
                        name="barcode_on_one_copy",
                        violation_error_message="Another copy has this barcode.",
                    )
                ],
            },
            bases=("entities.entity",),
        ),
        migrations.CreateModel(
            name="WorkKey",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "work",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="keys", to="catalog.work"
                    ),
                ),
                (
                    "creator",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="entities.entity",
                    ),
                ),
                ("title", models.CharField(max_length=255)),
                (
                    "basis",
                    models.CharField(
                        choices=[("stated", "Stated"), ("own", "Own"), ("alias", "Alias"), ("mark", "Mark")],
                        max_length=10,
                    ),
                ),
                ("is_derived", models.BooleanField(default=False)),
            ],
            options={
                "indexes": [models.Index(fields=["title", "creator"], name="work_key_title")],
            },
        ),
    ]
