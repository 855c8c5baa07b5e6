"""One page for all background work: what runs, what waits, what failed, and what repeats."""

from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import path
from django.utils import timezone
from django.utils.translation import gettext as _

from jobs import queue
from jobs.kinds import KINDS, Lane
from jobs.models import ENDED, Job

MOST_LISTED = 50
LONGEST_ID = 18
State = Job.State


@admin.register(Job)
class JobAdmin(admin.ModelAdmin):
    def get_urls(self) -> list[Any]:
        return [path("", self.admin_site.admin_view(self.changelist_view), name="jobs_job_changelist")]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        may_retry = self.has_change_permission(request)
        if not (may_retry or (request.method != "POST" and self.has_view_permission(request))):
            raise PermissionDenied
        if request.method == "POST":
            return _retry(request)
        context = self.admin_site.each_context(request) | {
            "title": _("Background jobs"),
            "may_retry": may_retry,
            "lacks_a_worker": _lacks_a_worker(),
            "sections": _sections(),
            "scheduled": _scheduled(),
        }
        return TemplateResponse(request, "admin/jobs/jobs.html", context)


def _retry(request: HttpRequest) -> HttpResponse:
    pk = request.POST.get("retry", "")
    job = Job.objects.filter(pk=int(pk)).first() if pk.isdecimal() and len(pk) <= LONGEST_ID else None
    if job and queue.retry(job):
        messages.success(request, _("“%(job)s” will be tried again now.") % {"job": job})
    else:
        messages.info(request, _("This job no longer needs another attempt."))
    return redirect(request.path)


def _lacks_a_worker() -> bool:
    now = timezone.now()
    overdue = Job.objects.filter(state=State.WAITING, run_at__lt=now - queue.PICKED_UP_WITHIN)
    silent = Job.objects.filter(state=State.RUNNING, heard_at__lt=now - queue.LONGEST_SILENCE)
    return silent.exists() or any(
        overdue.filter(lane=lane).exists() and not queue.is_attended(lane) for lane in Lane
    )


def _sections() -> list[dict[str, Any]]:
    sections = [
        (State.RUNNING, _("Running"), "started_at"),
        (State.WAITING, _("Waiting"), "run_at"),
        (State.FAILED, _("Failed"), "-heard_at"),
    ]
    listed = []
    for state, heading, order in sections:
        jobs = Job.objects.filter(state=state).order_by(order, "pk")
        if count := jobs.count():
            more = max(count - MOST_LISTED, 0)
            listed.append({"heading": heading, "jobs": jobs[:MOST_LISTED], "more": more})
    return listed


def _scheduled() -> list[tuple[Any, Job | None]]:
    last = {job.kind: job for job in Job.objects.filter(key="", state__in=ENDED).order_by("heard_at")}
    return [(kind.title, last.get(kind.name)) for kind in KINDS.values() if kind.every]
