from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("entities", "0002_edit_marks"),
        ("exchange", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="sourcerecord",
            name="mapped",
            field=models.TextField(default="", editable=False),
        ),
        migrations.AddField(
            model_name="sourcerecord",
            name="mapping_version",
            field=models.PositiveSmallIntegerField(
                default=0, editable=False, verbose_name="version of the mapping"
            ),
        ),
        migrations.AddIndex(
            model_name="sourcerecord",
            index=models.Index(
                condition=models.Q(("mapping_version", 0)), fields=["id"], name="source_record_without_base"
            ),
        ),
    ]
