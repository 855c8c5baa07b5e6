import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("entities", "0002_initial"),
        ("exchange", "0001_initial"),
        ("relations", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="job",
            name="user",
            field=models.ForeignKey(
                db_constraint=False,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="chunk",
            name="job",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="chunks", to="exchange.job"
            ),
        ),
        migrations.AddField(
            model_name="reference",
            name="batch",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.importbatch",
            ),
        ),
        migrations.AddField(
            model_name="reference",
            name="manifestation",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="entities.entity"
            ),
        ),
        migrations.AddField(
            model_name="reference",
            name="relation",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to="relations.relation",
            ),
        ),
        migrations.AddField(
            model_name="reference",
            name="type",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="relations.relationtype",
            ),
        ),
        migrations.AddField(
            model_name="sourcerecord",
            name="batch",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="entities.importbatch",
                verbose_name="import",
            ),
        ),
        migrations.AddField(
            model_name="sourcerecord",
            name="entity",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="source_records",
                to="entities.entity",
                verbose_name="entity",
            ),
        ),
        migrations.AddField(
            model_name="sparedrecord",
            name="batch",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="spared", to="entities.importbatch"
            ),
        ),
        migrations.AddIndex(
            model_name="sourcerecord",
            index=models.Index(fields=["identity"], name="source_record_identity"),
        ),
    ]
