from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("circulation", "0001_initial"),
    ]

    # No database holds a text column to a length, and SQLite would copy each table for nothing.
    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.AlterField(
                    model_name="accession",
                    name="note",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="note"),
                ),
                migrations.AlterField(
                    model_name="ledgerentry",
                    name="note",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="note"),
                ),
                migrations.AlterField(
                    model_name="noticetemplate",
                    name="body_cs",
                    field=models.TextField(max_length=100000, verbose_name="Czech text"),
                ),
                migrations.AlterField(
                    model_name="noticetemplate",
                    name="body_en",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="English text"),
                ),
                migrations.AlterField(
                    model_name="reader",
                    name="address",
                    field=models.TextField(blank=True, max_length=500, verbose_name="postal address"),
                ),
                migrations.AlterField(
                    model_name="reader",
                    name="staff_note",
                    field=models.TextField(blank=True, max_length=100000, verbose_name="note for staff"),
                ),
                migrations.AlterField(
                    model_name="stocktake",
                    name="department",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="department"),
                ),
                migrations.AlterField(
                    model_name="stocktake",
                    name="location",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="location"),
                ),
                migrations.AlterField(
                    model_name="withdrawal",
                    name="note",
                    field=models.TextField(blank=True, max_length=10000, verbose_name="note"),
                ),
            ]
        )
    ]
