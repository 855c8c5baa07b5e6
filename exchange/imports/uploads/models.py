"""Working state. It is all in the database, so any server that shares it can take a job."""

from datetime import timedelta

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from entities.models import ImportBatch, Kind

LONGEST_SILENCE = timedelta(minutes=2)


class Job(models.Model):
    """An upload or an undo as its user sees it. The queue in `jobs` decides when and where it runs."""

    class State(models.TextChoices):
        UPLOADED = "uploaded", _("not started yet")
        WAITING = "waiting", _("waiting for its turn")
        RUNNING = "running", _("in progress")
        DONE = "done", _("finished")
        FAILED = "failed", _("not finished")

    is_undo = models.BooleanField(default=False)
    state = models.CharField(max_length=10, choices=State, default=State.UPLOADED, db_index=True)
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, db_constraint=False, related_name="+"
    )
    language = models.CharField(max_length=10)
    file_name = models.TextField()
    size = models.BigIntegerField(default=0)
    encoding = models.CharField(max_length=40, blank=True)
    # Of a list: what it lists, and the fields of its columns, where a person corrected the guess.
    kind = models.CharField(max_length=20, blank=True)
    mapping = models.JSONField(default=dict)
    batch = models.ForeignKey(ImportBatch, models.CASCADE, null=True, related_name="+")
    percent = models.PositiveSmallIntegerField(default=0)
    failure = models.TextField(blank=True)
    # When it entered its state; a running job renews it as a sign of life.
    heard_at = models.DateTimeField(default=timezone.now)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.file_name

    @property
    def is_active(self) -> bool:
        return self.state in ACTIVE


ACTIVE = (Job.State.WAITING, Job.State.RUNNING)


class Chunk(models.Model):
    """A piece of an uploaded file. They follow each other by id."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="chunks")
    data = models.BinaryField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"{self.job_id}/{self.pk}"


class ReviewClock(models.Model):
    """One row: the end of the last import after which the review queue was made again."""

    at = models.DateTimeField(null=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.at)


class SparedRecord(models.Model):
    """What the undoing of an import left in place."""

    class Reason(models.TextChoices):
        EDITED = "edited", _("It was edited after the import.")
        USED = "used", _("It is in use")
        CONFLICT = "conflict", _("Its earlier state cannot be restored")
        LATER = "later", _("A record from outside this import depends on it.")
        NEEDED = "needed", _("It belongs to a record that stays.")

    batch = models.ForeignKey(ImportBatch, models.CASCADE, related_name="spared")
    entity_id = models.BigIntegerField(null=True)  # none for a branch, a scheme and the like
    kind = models.CharField(max_length=20, blank=True)
    label = models.TextField()
    reason = models.CharField(max_length=10, choices=Reason)
    detail = models.TextField(blank=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.label

    @property
    def kind_label(self) -> str:
        return str(Kind(self.kind).label) if self.kind else ""
