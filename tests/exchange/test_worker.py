"""The process in which a worker runs an import."""

import pytest

from catalog.models import Manifestation
from exchange.imports.uploads.jobs import start_import
from exchange.imports.uploads.models import Chunk, Job
from exchange.tables.columns import Choices
from jobs import worker
from jobs.kinds import Lane
from jobs.models import Job as Queued
from tests.exchange.marc import as_iso, record


@pytest.mark.django_db(transaction=True)
def test_a_child_process_imports_what_waits():
    data = as_iso(record("001 1", "245 10 $aKrakatit"))
    job = Job.objects.create(file_name="export.mrc", language="en", size=len(data))
    Chunk.objects.create(job=job, data=data)
    assert not worker.run_next(Lane.IMPORTS)
    start_import(job, "", Choices())
    assert worker.run_next(Lane.IMPORTS)
    assert (Job.objects.get().state, Manifestation.objects.get().label) == ("done", "Krakatit")
    assert list(Queued.objects.values_list("label", "state")) == [("export.mrc", "done")]
