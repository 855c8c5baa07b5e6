from pathlib import PurePath
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt, csrf_protect

from core.errors import Refused
from entities.admin.pages import admin_page, show
from entities.models import ImportBatch, Kind
from exchange.imports.undoing.undo import forecast
from exchange.imports.uploads import files, jobs
from exchange.imports.uploads.lists import list_preview
from exchange.imports.uploads.models import ACTIVE, Job
from exchange.imports.uploads.preview import preview
from exchange.imports.uploads.rejected import rejected_file
from exchange.imports.uploads.terms import ENCODINGS, MAY_IMPORT, MAY_READ, MAY_UNDO
from exchange.marc.record import Deletion
from exchange.tables.columns import Choices
from exchange.tables.kinds import KINDS
from exchange.tables.lending import CIRCULATION
from exchange.tables.rejected import LIST_FORMATS
from users.submissions import earlier_answer

PER_PAGE = 50
RECENT = 10
SECONDS_TO_REFRESH = 2


@admin_page(MAY_IMPORT, *MAY_READ)
@csrf_exempt  # only until the size is known: the check of the token would read the whole body
def upload(request: HttpRequest) -> HttpResponse:
    if files.is_announced_too_large(request):
        return _upload_page(request, files.too_large(), 413)
    return _receive(request)


@csrf_protect
def _receive(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return _upload_page(request)
    if answer := earlier_answer(request):
        return answer
    file: Any = request.FILES.get("file")
    if file is None:
        return _upload_page(request, _("Choose a file first."), 400)
    try:
        return redirect("import_job", files.new_job(file, request.user).pk)
    except Refused as refusal:
        return _upload_page(request, str(refusal), 413 if refusal.code == "too_large" else 400)


def _upload_page(request: HttpRequest, error: str = "", status: int = 200) -> HttpResponse:
    unfinished = Job.objects.filter(state__in=ACTIVE) | Job.objects.filter(
        state=Job.State.UPLOADED, user=request.user.pk
    )
    page = show(
        request,
        "admin/uploads/upload.html",
        _("Import a file"),
        error=error,
        largest=files.LARGEST_FILE,
        megabytes=files.LARGEST_FILE // files.MEGABYTE,
        too_large=files.too_large(),
        jobs=unfinished.order_by("-pk")[:RECENT],
        batches=ImportBatch.objects.order_by("-pk")[:RECENT],
    )
    page.status_code = status
    return page


@admin_page(*MAY_READ)
def job_page(request: HttpRequest, pk: int) -> HttpResponse:
    job = get_object_or_404(Job, pk=pk)
    if job.state == Job.State.UPLOADED:
        if job.user_id != request.user.pk or not request.user.has_perm(MAY_IMPORT):
            raise Http404
        return _preview_page(request, job)
    if job.state == Job.State.DONE:
        return redirect("import_report", job.batch_id)
    title = _("Undoing the import of %(file)s") if job.is_undo else _("Import of %(file)s")
    page = show(
        request,
        "admin/uploads/progress.html",
        title % {"file": job.file_name},
        job=job,
        lacks_a_worker=jobs.lacks_a_worker(job),
    )
    if job.is_active:
        page["Refresh"] = str(SECONDS_TO_REFRESH)
    return page


def _preview_page(request: HttpRequest, job: Job) -> HttpResponse:
    encoding = (request.POST or request.GET).get("encoding", "")
    encoding = encoding if encoding in ENCODINGS else ""
    if "discard" in request.POST:
        Job.objects.filter(pk=job.pk, state=Job.State.UPLOADED).delete()
        return redirect("upload_import")
    try:
        choices = _choices(request, encoding)
        is_starting = "start" in request.POST
        # A list is checked first, so that a wrong column does not cost the upload.
        found = {} if is_starting and "shown" not in request.POST else _looked_at(job, encoding, choices)
        if is_starting and not found.get("error"):
            jobs.start_import(job, encoding, choices)
            return redirect("import_job", job.pk)
    except Refused as refusal:
        found = {"error": str(refusal)}
    title = _("Import of %(file)s") % {"file": job.file_name}
    return show(
        request, "admin/uploads/preview.html", title, job=job, encoding=encoding, encodings=ENCODINGS, **found
    )


def _choices(request: HttpRequest, encoding: str) -> Choices:
    kind, shown = request.POST.get("kind", ""), request.POST.get("shown", "").partition(" ")
    # Another kind has other fields, and another encoding other headers.
    is_current = kind in {"", shown[0]} and encoding == shown[2]
    pairs = [pair for pair in request.POST.getlist("map") if pair and is_current]
    return Choices.written(kind, pairs, request.user)


def _looked_at(job: Job, encoding: str, choices: Choices) -> dict[str, Any]:
    try:
        return {"preview": preview(job, encoding or None)}
    except Refused:
        if (found := list_preview(job, encoding or None, choices)) is None:
            raise
    return {"preview": found.preview, "list": found.file, "kinds": KINDS.values(), "error": found.error}


def _page(request: HttpRequest, rows: Any) -> Any:
    return Paginator(rows, PER_PAGE).get_page(request.GET.get("page"))


@admin_page(*MAY_READ)
def report(request: HttpRequest, pk: int) -> HttpResponse:
    batch = get_object_or_404(ImportBatch, pk=pk)
    if job := Job.objects.filter(batch=batch, state__in=ACTIVE).first():
        return redirect("import_job", job.pk)
    problems = batch.problems.defer("data").exclude(position=0).order_by("-is_rejected", "position", "pk")
    counts = list(batch.field_counts.order_by("pk"))
    return show(
        request,
        "admin/uploads/report.html",
        _("Import of %(file)s") % {"file": batch.file_name},
        batch=batch,
        is_list=batch.file_format.removesuffix(CIRCULATION) in LIST_FORMATS,
        is_circulation=batch.file_format.endswith(CIRCULATION),
        about_the_file=batch.problems.defer("data").filter(position=0).order_by("pk"),
        unread=[one for one in counts if one.fate != one.Fate.USED],
        used=[one for one in counts if one.fate == one.Fate.USED],
        deletions=batch.problems.filter(code=Deletion.CODE).count(),
        page=_page(request, batch.spared.order_by("pk") if batch.undone_at else problems),
    )


@admin_page(*MAY_READ)
def rejected(request: HttpRequest, pk: int) -> Any:
    batch = get_object_or_404(
        ImportBatch.objects.exclude(file_format__endswith=CIRCULATION), pk=pk, rejected__gt=0
    )
    extension, content = rejected_file(batch)
    name = f"{PurePath(files.storable_name(batch.file_name)).stem}-rejected.{extension}"
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return StreamingHttpResponse(content, content_type="application/octet-stream", headers=headers)


@admin_page(MAY_UNDO, *MAY_READ)
def undo(request: HttpRequest, pk: int) -> HttpResponse:
    batch = get_object_or_404(ImportBatch, pk=pk)
    # Readers and loans have no forecast: the attempt says why it is refused.
    if request.method == "POST" or batch.file_format.endswith(CIRCULATION):
        try:
            return redirect("import_job", jobs.start_undo(batch, request.user).pk)
        except Refused as refusal:
            messages.error(request, str(refusal))
            return redirect("import_report", pk)
    if batch.undone_at or Job.objects.filter(batch=batch, state__in=ACTIVE).exists():
        return redirect("import_report", pk)
    expected = forecast(batch)
    return show(
        request,
        "admin/uploads/undo.html",
        _("Undo the import of %(file)s?") % {"file": batch.file_name},
        batch=batch,
        deleted=[(label, expected.deleted[kind]) for kind, label in Kind.choices if expected.deleted[kind]],
        restored=expected.restored,
        page=_page(request, expected.spared),
    )
