from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0001_initial"),
    ]

    # No database holds a text column to a length, and SQLite would copy each table for nothing.
    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.AlterField(
                    model_name="branch",
                    name="address",
                    field=models.TextField(blank=True, max_length=500, verbose_name="postal address"),
                ),
                migrations.AlterField(
                    model_name="expression",
                    name="version",
                    field=models.TextField(
                        blank=True,
                        help_text="What tells it from the others when language and people do not.",
                        max_length=10000,
                        verbose_name="version",
                    ),
                ),
                migrations.AlterField(
                    model_name="item",
                    name="collection",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="collection"),
                ),
                migrations.AlterField(
                    model_name="item",
                    name="department",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="department"),
                ),
                migrations.AlterField(
                    model_name="item",
                    name="description",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="description"),
                ),
                migrations.AlterField(
                    model_name="item",
                    name="issue",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="issue"),
                ),
                migrations.AlterField(
                    model_name="item",
                    name="location",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="location"),
                ),
                migrations.AlterField(
                    model_name="item",
                    name="shelf_mark",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="shelf mark"),
                ),
                migrations.AlterField(
                    model_name="item",
                    name="staff_note",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="note for staff"),
                ),
                migrations.AlterField(
                    model_name="item",
                    name="volume",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="volume"),
                ),
                migrations.AlterField(
                    model_name="item",
                    name="year",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="year"),
                ),
                migrations.AlterField(
                    model_name="manifestation",
                    name="dimensions",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="dimensions"),
                ),
                migrations.AlterField(
                    model_name="manifestation",
                    name="edition",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="edition statement"),
                ),
                migrations.AlterField(
                    model_name="manifestation",
                    name="extent",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="extent"),
                ),
                migrations.AlterField(
                    model_name="manifestation",
                    name="place",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="place of publication"),
                ),
                migrations.AlterField(
                    model_name="manifestation",
                    name="publisher",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="publisher"),
                ),
                migrations.AlterField(
                    model_name="manifestation",
                    name="responsibility",
                    field=models.TextField(
                        blank=True, max_length=10000, verbose_name="statement of responsibility"
                    ),
                ),
                migrations.AlterField(
                    model_name="manifestation",
                    name="series",
                    field=models.TextField(
                        blank=True, help_text="One on each line.", max_length=10000, verbose_name="series"
                    ),
                ),
                migrations.AlterField(
                    model_name="manifestation",
                    name="subtitle",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="subtitle"),
                ),
            ]
        )
    ]
