"""The answer to a request that failed. It tells an outage from a bug, and needs no database."""

import errno
import sqlite3
import sys
from contextlib import suppress

from django.db import Error, InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext_lazy as _

from entities.api.problems import problem

RETRY_SECONDS = 30
EXPLANATIONS = {
    "database_unavailable": _("The library's database is not answering. Try again in a moment."),
    "storage_full": _(
        "The server's disk is full or cannot be written to. Tell the library, and try again later."
    ),
    "server_error": _(
        "The fault is on our side. Try again in a moment, and tell the library if it keeps happening."
    ),
}
NO_ROOM = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS}
POSTGRESQL_DISK_FULL = "53100"
SQLITE_CAUSES = {
    sqlite3.SQLITE_FULL: "storage_full",
    sqlite3.SQLITE_IOERR: "storage_full",
    sqlite3.SQLITE_READONLY: "storage_full",
    sqlite3.SQLITE_ERROR: "server_error",  # a wrong statement
}


def cause_of(error: BaseException | None) -> str:
    if isinstance(error, OSError) and error.errno in NO_ROOM:
        return "storage_full"
    if not isinstance(error, OperationalError | InterfaceError):
        return "server_error"
    if getattr(error.__cause__, "sqlstate", "") == POSTGRESQL_DISK_FULL:
        return "storage_full"
    return SQLITE_CAUSES.get(getattr(error.__cause__, "sqlite_errorcode", 0) & 0xFF, "database_unavailable")


def server_error(request: HttpRequest) -> HttpResponse:
    """Django calls it while the exception is being handled, be it from a view, a template or a middleware."""
    cause = cause_of(sys.exception())
    status = 500 if cause == "server_error" else 503
    response: HttpResponse
    if request.path_info.startswith("/api/v1/"):
        response = problem(status, cause, str(EXPLANATIONS[cause]))
    else:
        response = HttpResponse(_page(request, cause), status=status)
    if status == 503:
        response["Retry-After"] = str(RETRY_SECONDS)
    add_never_cache_headers(response)
    return response


def _page(request: HttpRequest, cause: str) -> str:
    if cause == "server_error":
        with suppress(Error):  # its frame asks the database for the library's name
            return render_to_string("500.html")
    return render_to_string(
        "503.html", {"explanation": EXPLANATIONS[cause], "was_sent": request.method == "POST"}
    )
