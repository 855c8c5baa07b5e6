from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from jobs.kinds import KINDS

# What `error` holds when it is neither a refusal nor the name of an exception.
WORKER_DIED = "worker_died"
REFUSED = "refused"


class Job(models.Model):
    class State(models.TextChoices):
        WAITING = "waiting", _("waiting for its turn")
        RUNNING = "running", _("in progress")
        DONE = "done", _("finished")
        FAILED = "failed", _("not finished")

    kind = models.CharField(max_length=40)
    lane = models.CharField(max_length=20)
    # Tells the jobs of a kind apart. While one waits, asking for it again adds nothing.
    key = models.CharField(max_length=100, blank=True)
    label = models.TextField(blank=True)
    payload = models.JSONField(default=dict)
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    attempts = models.PositiveIntegerField(default=0)
    percent = models.PositiveSmallIntegerField(default=0)
    # Never an exception's own text, which may quote a reader's data.
    error = models.CharField(max_length=100, blank=True)
    refusal = models.TextField(blank=True)
    run_at = models.DateTimeField(default=timezone.now)
    started_at = models.DateTimeField(null=True)
    # A running job renews it as a sign of life. Afterwards it is when the job ended.
    heard_at = models.DateTimeField(default=timezone.now)

    class Meta:
        verbose_name = _("background job")
        verbose_name_plural = _("background jobs")
        default_permissions = ("view", "change")
        indexes = [
            models.Index(fields=["lane", "state", "run_at"], name="job_next"),
            models.Index(fields=["kind", "key"], name="job_key"),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["lane"], condition=Q(state="running"), name="one_job_runs_in_a_lane"
            ),
            # One that waits for another attempt has read nothing yet either, but may be far off.
            models.UniqueConstraint(
                fields=["kind", "key"],
                condition=Q(state="waiting", attempts=0),
                name="a_job_is_asked_for_once",
            ),
        ]

    def __str__(self) -> str:
        title = str(KINDS[self.kind].title) if self.kind in KINDS else self.kind
        return f"{title}: {self.label}" if self.label else title

    @property
    def can_be_retried(self) -> bool:
        return bool(self.error) and self.kind in KINDS and KINDS[self.kind].can_be_retried

    @property
    def error_in_words(self) -> str:
        if self.error in {"", REFUSED}:
            return self.refusal
        if self.error == WORKER_DIED:
            return gettext("The server stopped before the work was finished.")
        message = gettext(
            "An unexpected error stopped the work (%(error)s). The server's log has the details."
        )
        return message % {"error": self.error}


ACTIVE = (Job.State.WAITING, Job.State.RUNNING)
ENDED = (Job.State.DONE, Job.State.FAILED)
