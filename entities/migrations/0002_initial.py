import django.db.models.deletion
import mptt.fields
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("entities", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="change",
            name="user",
            field=models.ForeignKey(
                db_constraint=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
                verbose_name="user",
            ),
        ),
        migrations.AddField(
            model_name="entityclass",
            name="parent",
            field=mptt.fields.TreeForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="children",
                to="entities.entityclass",
                verbose_name="parent",
            ),
        ),
        migrations.AddField(
            model_name="entity",
            name="entity_class",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.entityclass",
                verbose_name="class",
            ),
        ),
        migrations.AddField(
            model_name="attributeuse",
            name="entity_class",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="attribute_uses",
                to="entities.entityclass",
                verbose_name="class",
            ),
        ),
        migrations.AddField(
            model_name="entitydate",
            name="entity",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="dates", to="entities.entity"
            ),
        ),
        migrations.AddField(
            model_name="entitylanguage",
            name="entity",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="language_rows",
                to="entities.entity",
            ),
        ),
        migrations.AddField(
            model_name="formerheading",
            name="entity",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="entities.entity",
                verbose_name="entity",
            ),
        ),
        migrations.AddField(
            model_name="identifier",
            name="entity",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="identifiers", to="entities.entity"
            ),
        ),
        migrations.AddField(
            model_name="entity",
            name="batch",
            field=models.ForeignKey(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.importbatch",
                verbose_name="import",
            ),
        ),
        migrations.AddField(
            model_name="keptapart",
            name="one",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="entities.entity",
                verbose_name="entity",
            ),
        ),
        migrations.AddField(
            model_name="keptapart",
            name="other",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="entities.entity",
                verbose_name="differs from",
            ),
        ),
        migrations.AddField(
            model_name="entitylanguage",
            name="language",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.language",
                verbose_name="language",
            ),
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
        migrations.AddField(
            model_name="link",
            name="entity",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="links", to="entities.entity"
            ),
        ),
        migrations.AddField(
            model_name="name",
            name="cataloguing_language",
            field=models.ForeignKey(
                blank=True,
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.language",
                verbose_name="language of cataloguing",
            ),
        ),
        migrations.AddField(
            model_name="name",
            name="entity",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="names", to="entities.entity"
            ),
        ),
        migrations.AddField(
            model_name="name",
            name="language",
            field=models.ForeignKey(
                db_index=False,
                default="und",
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.language",
                verbose_name="language",
            ),
        ),
        migrations.AddField(
            model_name="namerelation",
            name="object",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="incoming",
                to="entities.name",
                verbose_name="related name",
            ),
        ),
        migrations.AddField(
            model_name="namerelation",
            name="subject",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="outgoing",
                to="entities.name",
                verbose_name="name",
            ),
        ),
        migrations.AddField(
            model_name="note",
            name="entity",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="notes", to="entities.entity"
            ),
        ),
        migrations.AddField(
            model_name="note",
            name="language",
            field=models.ForeignKey(
                blank=True,
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.language",
                verbose_name="language",
            ),
        ),
        migrations.AddField(
            model_name="redirect",
            name="target",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="redirects", to="entities.entity"
            ),
        ),
        migrations.AddField(
            model_name="term",
            name="parent",
            field=mptt.fields.TreeForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="children",
                to="entities.term",
                verbose_name="parent",
            ),
        ),
        migrations.AddField(
            model_name="note",
            name="type",
            field=models.ForeignKey(
                db_index=False,
                default="note.general",
                limit_choices_to={"code__startswith": "note."},
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.term",
                verbose_name="type",
            ),
        ),
        migrations.AddField(
            model_name="namerelation",
            name="type",
            field=models.ForeignKey(
                db_index=False,
                limit_choices_to={"code__startswith": "name_relation."},
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.term",
                verbose_name="relation",
            ),
        ),
        migrations.AddField(
            model_name="name",
            name="rules",
            field=models.ForeignKey(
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
        migrations.AddField(
            model_name="name",
            name="script",
            field=models.ForeignKey(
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
        migrations.AddField(
            model_name="name",
            name="type",
            field=models.ForeignKey(
                db_index=False,
                limit_choices_to={"code__startswith": "name."},
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.term",
                verbose_name="type",
            ),
        ),
        migrations.AddField(
            model_name="link",
            name="availability",
            field=models.ForeignKey(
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
        migrations.AddField(
            model_name="identifier",
            name="scheme",
            field=models.ForeignKey(
                db_index=False,
                limit_choices_to={"code__startswith": "identifier."},
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.term",
                verbose_name="type",
            ),
        ),
        migrations.AddField(
            model_name="entitydate",
            name="type",
            field=models.ForeignKey(
                db_index=False,
                limit_choices_to={"code__startswith": "date."},
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.term",
                verbose_name="type",
            ),
        ),
        migrations.AddField(
            model_name="entity",
            name="type",
            field=models.ForeignKey(
                blank=True,
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.term",
                verbose_name="type",
            ),
        ),
        migrations.AddField(
            model_name="attributeuse",
            name="type",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="attribute_uses",
                to="entities.term",
                verbose_name="type",
            ),
        ),
        migrations.AddField(
            model_name="attribute",
            name="value_list",
            field=models.ForeignKey(
                blank=True,
                limit_choices_to={"parent": None},
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.term",
                verbose_name="value list",
            ),
        ),
        migrations.AddIndex(
            model_name="change",
            index=models.Index(fields=["group"], name="change_group"),
        ),
        migrations.AddIndex(
            model_name="change",
            index=models.Index(fields=["table", "row"], name="change_of_a_row"),
        ),
        migrations.AddIndex(
            model_name="change",
            index=models.Index(
                condition=models.Q(("reverts", ""), _negated=True),
                fields=["reverts"],
                name="change_that_reverts",
            ),
        ),
        migrations.AddIndex(
            model_name="change",
            index=models.Index(
                condition=models.Q(("batch_id__isnull", False)),
                fields=["batch_id"],
                name="change_by_an_import",
            ),
        ),
        migrations.AddIndex(
            model_name="change",
            index=models.Index(
                condition=models.Q(("reader_id__isnull", False)),
                fields=["reader_id"],
                name="change_of_a_reader",
            ),
        ),
        migrations.AddConstraint(
            model_name="entitylanguage",
            constraint=models.UniqueConstraint(fields=("entity", "language"), name="language_stated_once"),
        ),
        migrations.AddConstraint(
            model_name="namerelation",
            constraint=models.UniqueConstraint(
                fields=("subject", "type", "object"), name="name_relation_stated_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="namerelation",
            constraint=models.CheckConstraint(
                condition=models.Q(("subject", models.F("object")), _negated=True),
                name="name_relation_joins_two",
                violation_error_message="A name cannot be related to itself.",
            ),
        ),
        migrations.AddIndex(
            model_name="name",
            index=models.Index(fields=["key"], name="name_key"),
        ),
        migrations.AddConstraint(
            model_name="name",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_preferred", True)),
                fields=("entity", "language"),
                name="one_preferred_name_for_each_language",
                violation_error_message="There can be only one preferred name in each language.",
            ),
        ),
        migrations.AddIndex(
            model_name="identifier",
            index=models.Index(fields=["value"], name="identifier_value"),
        ),
        migrations.AddIndex(
            model_name="entity",
            index=models.Index(fields=["kind", "sort_key"], name="entity_alphabet"),
        ),
        migrations.AddConstraint(
            model_name="attributeuse",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("entity_class__isnull", True), ("type__isnull", False)),
                    models.Q(("entity_class__isnull", False), ("type__isnull", True)),
                    _connector="OR",
                ),
                name="attribute_use_has_a_class_or_a_type",
                violation_error_message="Choose either a class or a type.",
            ),
        ),
        migrations.AddConstraint(
            model_name="attributeuse",
            constraint=models.UniqueConstraint(
                fields=("attribute", "entity_class"), name="attribute_once_for_a_class"
            ),
        ),
        migrations.AddConstraint(
            model_name="attributeuse",
            constraint=models.UniqueConstraint(
                fields=("attribute", "type"), name="attribute_once_for_a_type"
            ),
        ),
        migrations.AddConstraint(
            model_name="attribute",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("data_type", "choice"), ("value_list__isnull", False)),
                    models.Q(models.Q(("data_type", "choice"), _negated=True), ("value_list__isnull", True)),
                    _connector="OR",
                ),
                name="only_a_choice_has_a_value_list",
                violation_error_message="Choose a value list exactly when the data type is a value from a list.",
            ),
        ),
    ]
