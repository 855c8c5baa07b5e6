from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class User(AbstractUser):
    """One sign-in for a person, whatever roles they have."""

    @property
    def has_left(self) -> bool:
        """An employee whose last day is past. Never a superuser, so that somebody can undo a mistake."""
        left_on = None if self.is_superuser or not hasattr(self, "employee") else self.employee.left_on
        return left_on is not None and left_on < timezone.localdate()


class SetupLink(models.Model):
    """The digest of a link that creates the first administrator."""

    digest = models.CharField(max_length=64, primary_key=True)


class Token(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens", verbose_name=_("user"))
    digest = models.CharField(max_length=64, unique=True, editable=False)
    start = models.CharField(_("begins with"), max_length=12, editable=False)
    label = models.CharField(_("what it is for"), max_length=200, blank=True)
    is_read_only = models.BooleanField(_("read-only"), default=False)
    created_at = models.DateTimeField(_("created"), default=timezone.now, editable=False)
    revoked_at = models.DateTimeField(_("revoked"), null=True, editable=False)

    class Meta:
        verbose_name = _("API token")
        verbose_name_plural = _("API tokens")

    def __str__(self) -> str:
        return f"{self.start}…"


class Attempt(models.Model):
    """One try at something that is limited. Who tried what is kept only as a keyed digest."""

    key = models.CharField(max_length=64)
    expires_at = models.DateTimeField(db_index=True)

    class Meta:
        default_permissions = ()
        indexes = [models.Index(fields=["key", "expires_at"], name="attempts_by_key")]


class SharedKey(models.Model):
    """One row: the generated secret key of the first server, which all the others take over."""

    value = models.TextField()

    class Meta:
        default_permissions = ()


class Submission(models.Model):
    """The last form that a browser sent, as keyed digests, and its answer once there is one."""

    key = models.CharField(max_length=64, primary_key=True)
    browser = models.CharField(max_length=64, db_index=True)
    sent_at = models.DateTimeField(default=timezone.now, db_index=True)
    answer = models.JSONField(null=True)

    class Meta:
        default_permissions = ()
