from datetime import timedelta

from django.conf import settings
from django.db import models
from django.utils import timezone

from circulation.models.lending import Loan
from circulation.models.people import Reader

KEPT_FOR = timedelta(hours=24)


class AnsweredQuerySet(models.QuerySet["AnsweredRequest"]):
    def expired(self) -> "AnsweredQuerySet":
        return self.filter(at__lt=timezone.now() - KEPT_FOR)


class AnsweredRequest(models.Model):
    """The first answer to a request that had an idempotency key, and whom that answer is about."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+", db_index=False)
    # Digests: a caller may have put anything into the key.
    key = models.BinaryField()
    fingerprint = models.BinaryField()
    answer = models.BinaryField()
    at = models.DateTimeField(default=timezone.now, db_index=True)
    reader = models.ForeignKey(Reader, models.CASCADE, null=True, related_name="api_requests")
    loan = models.ForeignKey(Loan, models.CASCADE, null=True, related_name="+")

    objects = AnsweredQuerySet.as_manager()

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="one_answer_for_a_key")]
