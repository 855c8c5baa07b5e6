import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Job",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("kind", models.CharField(max_length=40)),
                ("lane", models.CharField(max_length=20)),
                ("key", models.CharField(blank=True, max_length=100)),
                ("label", models.TextField(blank=True)),
                ("payload", models.JSONField(default=dict)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("waiting", "waiting for its turn"),
                            ("running", "in progress"),
                            ("done", "finished"),
                            ("failed", "not finished"),
                        ],
                        default="waiting",
                        max_length=10,
                    ),
                ),
                ("attempts", models.PositiveIntegerField(default=0)),
                ("percent", models.PositiveSmallIntegerField(default=0)),
                ("error", models.CharField(blank=True, max_length=100)),
                ("refusal", models.TextField(blank=True)),
                ("run_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("started_at", models.DateTimeField(null=True)),
                ("heard_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={
                "verbose_name": "background job",
                "verbose_name_plural": "background jobs",
                "default_permissions": ("view", "change"),
                "indexes": [
                    models.Index(fields=["lane", "state", "run_at"], name="job_next"),
                    models.Index(fields=["kind", "key"], name="job_key"),
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("state", "running")),
                        fields=("lane",),
                        name="one_job_runs_in_a_lane",
                    ),
                    models.UniqueConstraint(
                        condition=models.Q(("attempts", 0), ("state", "waiting")),
                        fields=("kind", "key"),
                        name="a_job_is_asked_for_once",
                    ),
                ],
            },
        ),
    ]
