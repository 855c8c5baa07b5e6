"""A form that is sent twice is carried out once, and both times leads to the same page.

Every rendering of a form has its own CSRF token. So a request is a repeat when it has the token and the
values of the last form that the browser sent. Programs that use the API have `Idempotency-Key` instead.
"""

from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta
from time import monotonic, sleep
from typing import Any, TypeVar

from django.contrib import messages
from django.db import DatabaseError, IntegrityError, transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.middleware.csrf import CSRF_TOKEN_LENGTH
from django.shortcuts import render
from django.utils import timezone
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from users.models import Submission
from users.signing_in.limits import digest

T = TypeVar("T")
KEPT_FOR = timedelta(hours=12)
PATIENCE_SECONDS = 40
PAUSE_SECONDS = 0.05
HEADERS = ("Location", "Content-Type")


def is_final(response: T) -> T:
    """Marks an answer that is no redirect, and still means that the form was carried out. It is stored."""
    vars(response)["is_final"] = True
    return response


def repeatable(when: Callable[[HttpRequest], bool] = lambda request: True) -> Callable[[T], T]:
    """Marks a view to which such a repeat does no harm. It is spared two writes."""

    def mark(view: T) -> T:
        vars(view)["is_repeatable"] = when
        return view

    return mark


class OnceOnly(MiddlewareMixin):
    def process_view(
        self, request: HttpRequest, view: Callable[..., Any], *arguments: Any
    ) -> HttpResponse | None:
        is_repeatable = getattr(view, "is_repeatable", None)
        if getattr(view, "csrf_exempt", False) or (is_repeatable and is_repeatable(request)):
            return None
        return earlier_answer(request)

    def process_response(self, request: HttpRequest, response: Any) -> Any:
        if claim := vars(request).pop("submission", None):
            key, session = claim
            is_done = 300 <= response.status_code < 400 or vars(response).get("is_final", False)
            # A browser drops the first answer, so what hands it a cookie must be done again.
            is_kept = is_done and not response.cookies and request.session.session_key == session
            own = Submission.objects.filter(pk=key)
            with suppress(DatabaseError):  # the answer must get out, and may be about the database
                if is_kept:
                    own.update(answer=_stored(request, response))
                else:
                    own.delete()
        return response


def earlier_answer(request: HttpRequest) -> HttpResponse | None:
    """None if the form is to be carried out. A repeat waits until the first is over."""
    if request.method != "POST" or len(request.POST.get("csrfmiddlewaretoken", "")) != CSRF_TOKEN_LENGTH:
        return None
    browser = digest("browser", request.META.get("CSRF_COOKIE", ""))
    files = sorted((name, one.name, one.size) for name, some in request.FILES.lists() for one in some)
    key = digest(
        browser, str(request.user.pk), request.get_full_path(), ascii([*request.POST.lists(), files])
    )
    deadline = monotonic() + PATIENCE_SECONDS
    while not _claim(key, browser):
        if answer := Submission.objects.filter(pk=key).values_list("answer", flat=True).first():
            return _replayed(request, answer)
        if monotonic() > deadline:
            return render(request, "users/sent_before.html", status=409)
        sleep(PAUSE_SECONDS)
    vars(request)["submission"] = key, request.session.session_key
    return None


def _claim(key: str, browser: str) -> bool:
    if Submission.objects.filter(pk=key).exists():
        return False
    try:
        with transaction.atomic():
            Submission.objects.filter(browser=browser, answer__isnull=False).exclude(pk=key).delete()
            Submission.objects.create(key=key, browser=browser)
    except IntegrityError:
        return False
    return True


def _stored(request: HttpRequest, response: HttpResponse) -> dict[str, Any]:
    return {
        "status": response.status_code,
        "headers": {name: response[name] for name in HEADERS if name in response},
        "body": response.content.decode(),
        # The messages themselves may name a reader, and are not kept.
        "had_messages": getattr(messages.get_messages(request), "added_new", False),
    }


def _replayed(request: HttpRequest, answer: dict[str, Any]) -> HttpResponse:
    if answer["had_messages"]:
        messages.info(request, _("The form was sent twice, and was carried out only once."))
    if address := answer["headers"].get("Location"):
        return HttpResponseRedirect(address)
    return HttpResponse(answer["body"], status=answer["status"], headers=answer["headers"])


def old_submissions() -> QuerySet[Submission]:
    return Submission.objects.filter(sent_at__lt=timezone.now() - KEPT_FOR)
