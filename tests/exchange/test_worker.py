"""The process in which a server runs a job."""

import pytest

from catalog.models import Manifestation
from core.processes import spawn
from exchange.uploads import waiting, worker
from exchange.uploads.models import Chunk, Job
from tests.exchange.marc import as_iso, record


@pytest.mark.django_db(transaction=True)
def test_a_child_process_imports_what_waits():
    data = as_iso(record("001 1", "245 10 $aKrakatit"))
    job = Job.objects.create(file_name="export.mrc", language="en", size=len(data))
    Chunk.objects.create(job=job, data=data)
    assert not waiting.has_work()
    Job.objects.update(state=Job.State.WAITING)
    assert waiting.has_work()
    worker.see_through(worker.JOB)
    assert (Job.objects.get().state, Manifestation.objects.get().label) == ("done", "Krakatit")
    assert not waiting.has_work()


def test_a_child_process_ends_with_its_parent():
    process = spawn(worker.__name__, "signal.pause")
    process.stdin.close()  # as the parent's death does
    assert process.wait(timeout=60) == 1
