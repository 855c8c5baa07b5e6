import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("agents", "0001_initial"),
        ("catalog", "0002_initial"),
        ("circulation", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="accession",
            name="item",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="accession",
                to="catalog.item",
                verbose_name="item",
            ),
        ),
        migrations.AddField(
            model_name="closure",
            name="branch",
            field=models.ForeignKey(
                blank=True,
                help_text="Empty for all branches.",
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="catalog.branch",
                verbose_name="branch",
            ),
        ),
        migrations.AddField(
            model_name="employee",
            name="agent",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to="agents.agent",
                verbose_name="the same as this agent",
            ),
        ),
        migrations.AddField(
            model_name="employee",
            name="branch",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="catalog.branch",
                verbose_name="usual branch",
            ),
        ),
    ]
