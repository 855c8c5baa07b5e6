from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection, connections, transaction
from django.utils import timezone
from django.utils.module_loading import import_string

from config.environment.logs import PrivateFormatter
from core.processes import spawn
from jobs import child, queue, running, worker
from jobs.kinds import KINDS, Lane
from jobs.models import Job
from tests.jobs import tasks

pytestmark = pytest.mark.django_db
ROUTINE = Lane.ROUTINE


@pytest.fixture
def later(time_machine):
    time_machine.move_to(timezone.now(), tick=False)
    return lambda **length: time_machine.shift(timedelta(**length))


def drain():
    worker.work_on(ROUTINE, tasks.OneRound())


def states():
    return list(Job.objects.order_by("pk").values_list("state", flat=True))


def test_jobs_run_in_their_order_and_one_that_waits_is_not_added_again(kind, one_connection):
    note = kind()
    for key in "aba":
        queue.enqueue(note, key=key, letter=key)
    drain()
    assert (tasks.calls, states()) == ([{"letter": "a"}, {"letter": "b"}], ["done", "done"])


def test_a_job_asked_for_while_it_runs_is_run_again(kind):
    queue.enqueue(note := kind())
    queue.claim(ROUTINE)
    queue.enqueue(note)
    assert states() == ["running", "waiting"]


def test_a_job_goes_with_the_transaction_that_asked_for_it(kind):
    with transaction.atomic():
        queue.enqueue(kind())
        transaction.set_rollback(True)
    assert states() == []


def test_a_lane_waits_for_its_own_job_only(kind):
    queue.enqueue(long := kind(name="long", lane=Lane.IMPORTS), key="1")
    queue.enqueue(long, key="2")
    queue.enqueue(kind())
    assert queue.claim(Lane.IMPORTS).key == "1"
    assert (queue.claim(Lane.IMPORTS), queue.claim(ROUTINE).kind) == (None, "note")


def test_a_failure_is_tried_again_ever_later_and_quotes_nothing(kind, one_connection, later, caplog):
    caplog.handler.setFormatter(PrivateFormatter())
    queue.enqueue(kind("crash", attempts=3))
    seen = []
    for seconds in (0, 29, 1, 59, 1, 10_000):
        later(seconds=seconds)
        drain()
        seen.append(len(tasks.calls))
    assert (seen, states()) == ([1, 1, 2, 2, 3, 3], ["failed"])
    assert "ValueError" in Job.objects.get().error_in_words
    assert "Vomáčka" not in caplog.text + str(Job.objects.values().get())


def test_a_refusal_is_shown_and_not_repeated(kind, one_connection):
    queue.enqueue(kind("refuse", attempts=3))
    drain()
    assert (states(), Job.objects.get().error_in_words) == (["failed"], "There is no room.")


def test_a_silent_worker_loses_its_job_and_cannot_end_the_next_attempt(kind, later):
    queue.enqueue(kind(attempts=2))
    first = queue.claim(ROUTINE)
    later(seconds=100)
    queue.beat(first)
    later(seconds=100)
    assert (worker.run_next(ROUTINE), states()) == (False, ["running"])
    later(seconds=21)
    assert (worker.run_next(ROUTINE), states()) == (False, ["waiting"])
    later(seconds=30)
    assert queue.claim(ROUTINE).attempts == 2
    queue.finish(first)
    queue.fail(first, "ValueError")
    assert states() == ["running"]


def test_a_kind_that_this_release_lacks_waits_and_holds_nothing_up(kind, one_connection):
    Job.objects.create(kind="from_the_future", lane=ROUTINE)
    queue.enqueue(kind())
    drain()
    assert states() == ["waiting", "done"]


def test_the_schedule_repeats_and_keeps_the_last_run(kind, one_connection, later):
    kind(every=timedelta(hours=1))
    seen = []
    for minutes in (0, 59, 1, -600):
        later(minutes=minutes)
        drain()
        seen.append(len(tasks.calls))
    assert (seen, states()) == ([1, 1, 2, 3], ["done"])


def test_scheduled_work_that_failed_comes_again_after_a_pause(kind, one_connection, later):
    kind("crash", every=timedelta(seconds=1))
    seen = []
    for minutes in (0, 9, 1):
        later(minutes=minutes)
        drain()
        seen.append(len(tasks.calls))
    assert (seen, states()) == ([1, 1, 2], ["failed"])


def test_a_broken_schedule_does_not_stop_the_others(kind, one_connection):
    kind(name="broken", every=timedelta(seconds=1), is_due="tests.jobs.tasks.refuse")
    kind(every=timedelta(seconds=1), is_due="tests.jobs.tasks.has_not_run")
    drain()
    drain()
    assert tasks.calls == [{}]


def test_old_jobs_are_forgotten(kind, one_connection, later):
    for key, days in [("a", 0), ("b", 20), ("c", 20)]:
        later(days=days)
        queue.enqueue(kind(), key=key)
        drain()
    assert sorted(Job.objects.values_list("key", flat=True)) == ["b", "c"]


def test_an_idle_worker_never_writes(one_connection, settings):
    settings.BACKUPS_KEPT = 0
    for lane in Lane:
        worker.work_on(lane, tasks.OneRound())
    verbs = set()

    def note(execute, sql, *arguments):
        verbs.add(sql.split()[0])
        return execute(sql, *arguments)

    with connection.execute_wrapper(note):
        for lane in Lane:
            worker.work_on(lane, tasks.OneRound())
    assert verbs == {"SELECT"}


def test_every_kind_names_functions_that_exist():
    paths = [path for one in KINDS.values() for path in (one.task, one.is_due, one.on_progress) if path]
    assert len(paths) > len(KINDS) > 0
    assert all(callable(import_string(path)) for path in paths)


@pytest.mark.django_db(transaction=True)
def test_progress_shows_while_the_job_runs(kind, monkeypatch):
    monkeypatch.setattr(running, "SECONDS_BETWEEN_BEATS", 0.01)
    queue.enqueue(kind("wait_until_progress_shows"))
    assert worker.run_next(ROUTINE)
    assert tasks.calls == [42]


@pytest.mark.django_db(transaction=True)
def test_racing_workers_do_each_job_once_and_one_at_a_time(kind):
    note = kind("note_alone")
    for number in range(30):
        queue.enqueue(note, key=str(number), number=number)

    def take_jobs(_worker):
        while Job.objects.filter(state="waiting").exists():
            worker.run_next(ROUTINE)
        connections.close_all()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(take_jobs, range(4)))
    assert sorted(tasks.calls) == [(number, 1) for number in range(30)]


def test_a_job_whose_process_is_killed_fails_at_once(kind, monkeypatch):
    see_through = child.see_through
    monkeypatch.setattr(child, "see_through", lambda *_arguments: see_through("sys.exit", "killed"))
    queue.enqueue(kind(in_subprocess=True))
    assert worker.run_next(ROUTINE)
    assert (states(), Job.objects.get().error) == (["failed"], "worker_died")


def test_a_child_process_ends_with_its_parent():
    process = spawn(child.__name__, "signal.pause")
    process.stdin.close()  # as the parent's death does
    assert process.wait(timeout=60) == 1
