from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("concepts", "0001_initial"),
    ]

    # No database holds a text column to a length, and SQLite would copy each table for nothing.
    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.AlterField(
                    model_name="facet",
                    name="definition_cs",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="Czech definition"),
                ),
                migrations.AlterField(
                    model_name="facet",
                    name="definition_en",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="English definition"),
                ),
                migrations.AlterField(
                    model_name="outsidelink",
                    name="uri",
                    field=models.TextField(max_length=10000),
                ),
                migrations.AlterField(
                    model_name="scheme",
                    name="label",
                    field=models.TextField(max_length=10000, verbose_name="name"),
                ),
            ]
        )
    ]
