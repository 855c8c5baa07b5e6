from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("relations", "0001_initial"),
    ]

    # No database holds a text column to a length, and SQLite would copy each table for nothing.
    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.AlterField(
                    model_name="relation",
                    name="note",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="note"),
                ),
                migrations.AlterField(
                    model_name="relationtype",
                    name="definition_cs",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="Czech definition"),
                ),
                migrations.AlterField(
                    model_name="relationtype",
                    name="definition_en",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="English definition"),
                ),
            ]
        )
    ]
