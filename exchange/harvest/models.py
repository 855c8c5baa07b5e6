from django.db import models


class PendingChange(models.Model):
    """Entities that changed. Which records that reaches is worked out when somebody harvests."""

    at = models.DateTimeField()
    ids = models.JSONField()
    renamed = models.BooleanField()
    # The clock when the change was first found committed. Any later datestamp takes it into account.
    seen_at = models.DateTimeField(null=True)


class Listing(models.Model):
    """A record's datestamp, once for each of its sets. It outlives the edition."""

    EVERYTHING = ""

    edition = models.BigIntegerField(db_index=True)
    set_spec = models.TextField()
    at = models.DateTimeField()

    class Meta:
        indexes = [models.Index(fields=["set_spec", "at", "edition"], name="listing_order")]


class HeadingDigest(models.Model):
    """Tells an agent or concept whose heading changed from one that only gained a book."""

    id = models.BigIntegerField(primary_key=True)
    digest = models.BigIntegerField()


class HarvestClock(models.Model):
    """One row. Harvesters may believe that they have all up to this time, so no new datestamp is earlier."""

    at = models.DateTimeField()
