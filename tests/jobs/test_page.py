from datetime import timedelta

import pytest
from django.contrib.auth.models import Group
from django.utils import timezone
from lxml import html

from jobs import queue, worker
from jobs.kinds import Lane
from jobs.models import Job
from users.models import User

pytestmark = pytest.mark.django_db
PAGE = "/admin/jobs/job/"


def sign_in(client, role):
    user = User.objects.create_user(role, is_staff=True)
    user.groups.add(Group.objects.get(name=role))
    client.force_login(user)
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"


def text(response):
    return " ".join(html.fromstring(response.content).get_element_by_id("content").text_content().split())


def test_the_page_shows_what_runs_waits_and_failed(client, kind):
    sign_in(client, "manager")
    queue.enqueue(kind("refuse", every=timedelta(days=1)))
    worker.run_next(Lane.ROUTINE)
    for name in ("<b>first.mrc", "second.mrc"):
        queue.enqueue(kind(), key=name, label=name)
    queue.claim(Lane.ROUTINE)
    shown = text(client.get(PAGE))
    order = ["Running", "Note: <b>first.mrc", "Waiting", "second.mrc", "Failed", "no room", "not finished"]
    assert sorted(order, key=shown.index) == order
    assert "No server" not in shown
    Job.objects.update(heard_at=timezone.now() - timedelta(minutes=3))
    assert "No server" in text(client.get(PAGE))


def test_a_failed_job_is_tried_again_once_however_often_one_clicks(client, kind):
    sign_in(client, "manager")
    queue.enqueue(kind("refuse"))
    worker.run_next(Lane.ROUTINE)
    answers = [text(client.post(PAGE, {"retry": pk}, follow=True)) for pk in [Job.objects.get().pk] * 2]
    assert all("The next attempt" in answer for answer in answers)
    assert (worker.run_next(Lane.ROUTINE), worker.run_next(Lane.ROUTINE)) == (True, False)
    assert [client.post(PAGE, {"retry": pk}).status_code for pk in ("x", "9" * 30)] == [302, 302]


def test_the_page_is_not_for_every_role(client):
    sign_in(client, "cataloguer")
    assert [client.get(PAGE).status_code, client.post(PAGE).status_code] == [403, 403]
