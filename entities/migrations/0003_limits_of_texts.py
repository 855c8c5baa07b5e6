import django.core.validators
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("entities", "0002_edit_marks"),
    ]

    # No database holds a text column to a length, and SQLite would copy each table for nothing.
    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.AlterField(
                    model_name="entity",
                    name="label",
                    field=models.TextField(max_length=10000, verbose_name="name"),
                ),
                migrations.AlterField(
                    model_name="entityclass",
                    name="definition_cs",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="Czech definition"),
                ),
                migrations.AlterField(
                    model_name="entityclass",
                    name="definition_en",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="English definition"),
                ),
                migrations.AlterField(
                    model_name="identifier",
                    name="qualifier",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="qualifier"),
                ),
                migrations.AlterField(
                    model_name="link",
                    name="text",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="text"),
                ),
                migrations.AlterField(
                    model_name="link",
                    name="url",
                    field=models.TextField(
                        max_length=10000,
                        validators=[django.core.validators.URLValidator(["http", "https", "ftp"])],
                        verbose_name="address",
                    ),
                ),
                migrations.AlterField(
                    model_name="name",
                    name="text",
                    field=models.TextField(max_length=10000, verbose_name="name"),
                ),
                migrations.AlterField(
                    model_name="note",
                    name="text",
                    field=models.TextField(max_length=100000, verbose_name="text"),
                ),
                migrations.AlterField(
                    model_name="term",
                    name="definition_cs",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="Czech definition"),
                ),
                migrations.AlterField(
                    model_name="term",
                    name="definition_en",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="English definition"),
                ),
            ]
        )
    ]
