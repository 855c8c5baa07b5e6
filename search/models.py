from django.db import models


class Replica(models.Model):
    """One server's copy of the index."""

    id = models.CharField(max_length=32, primary_key=True)
    seen_on = models.DateField()


class QueueEntry(models.Model):
    """A document that one replica has yet to write again or to drop."""

    # No constraint: forgetting a replica must never fail a write that is queueing for it.
    replica = models.ForeignKey(
        Replica, models.CASCADE, related_name="+", db_index=False, db_constraint=False
    )
    document_id = models.BigIntegerField()

    class Meta:
        indexes = [models.Index(fields=["replica", "id"], name="queue_of_a_replica")]
