"""What imports did. It is evidence, so it can only be read."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html
from django.utils.http import content_disposition_header
from django.utils.translation import gettext_lazy as _

from entities.admin import ReadOnlyAdmin
from entities.admin.base import admin_url
from entities.admin.panels import entity_url
from entities.forms.finding import entity_matches
from entities.models import ImportBatch
from exchange.marc.field import FIELD_END, SUBFIELD
from exchange.models import ImportProblem, SourceRecord
from exchange.sources import admin as _sources  # noqa: F401


def readable_lines(data: str) -> list[str]:
    leader, *fields = data.split(FIELD_END)
    lines = [f"LDR {leader}"]
    for field in filter(None, fields):
        start, *subfields = field[3:].split(SUBFIELD)
        start = start.replace(" ", "#") if subfields else start  # a blank indicator must be seen
        lines.append(" ".join([field[:3], start, *(f"${part[:1]} {part[1:]}" for part in subfields)]))
    return lines


def link(url: str, text: Any) -> str:
    return format_html('<a href="{}">{}</a>', url, text)


@admin.register(ImportBatch)
class ImportBatchAdmin(ReadOnlyAdmin):
    list_display = [
        "file_name",
        "started_at",
        "created",
        "updated",
        "unchanged",
        "rejected",
        "undone_at",
        "report",
    ]
    search_fields = ["file_name"]
    ordering = ["-pk"]
    readonly_fields = ["report", "see_also"]
    change_list_template = "admin/uploads/batches.html"

    @admin.display(description=_("Report"))
    def report(self, batch: ImportBatch) -> str:
        return link(reverse("import_report", args=[batch.pk]), _("Report and undo"))

    @admin.display(description=_("Details of the import"))
    def see_also(self, batch: ImportBatch) -> str:
        links = (
            link(f"{admin_url(model, 'changelist')}?batch={batch.pk}", model._meta.verbose_name_plural)
            for model in (ImportProblem, SourceRecord)
        )
        return format_html("{} · {}", *links)


@admin.register(ImportProblem)
class ImportProblemAdmin(ReadOnlyAdmin):
    list_display = ["reason", "batch", "position", "control_number", "is_rejected", "download"]
    fields = ["batch", "position", "control_number", "reason", "is_rejected", "download"]
    list_select_related = ["batch"]
    list_filter = ["is_rejected"]
    search_fields = ["control_number", "reason"]
    ordering = ["-batch", "position", "pk"]

    def matching(self, rows: QuerySet[Any], text: str) -> QuerySet[Any]:
        return rows.filter(Q(control_number=text) | Q(reason__icontains=text))

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.download_view)
        return [path("<int:pk>/download/", view, name="exchange_importproblem_download"), *super().get_urls()]

    def download_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        problem = ImportProblem.objects.filter(pk=pk).first()
        if problem is None or not problem.data:
            raise Http404
        data = bytes(problem.data)
        name = f"record-{problem.position}.{'xml' if data.lstrip().startswith(b'<') else 'mrc'}"
        headers = {"Content-Disposition": content_disposition_header(True, name)}
        return HttpResponse(data, content_type="application/octet-stream", headers=headers)

    @admin.display(description=_("The record as it came"))
    def download(self, problem: ImportProblem) -> str:
        return link(admin_url(ImportProblem, "download", problem.pk), _("Download")) if problem.data else ""


@admin.register(SourceRecord)
class SourceRecordAdmin(ReadOnlyAdmin):
    list_display = ["__str__", "entity", "batch"]
    list_select_related = ["entity", "batch"]
    fields = ["catalogued_as", "source", "control_number", "batch", "lines"]
    search_fields = ["control_number"]
    ordering = ["-pk"]
    show_full_result_count = False

    def matching(self, rows: QuerySet[Any], text: str) -> QuerySet[Any]:
        return rows.filter(Q(control_number=text) | entity_matches(text, "entity"))

    @admin.display(description=_("Catalogued as"))
    def catalogued_as(self, record: SourceRecord) -> str:
        return link(entity_url(record.entity), record.entity)

    @admin.display(description=_("The record as it came"))
    def lines(self, record: SourceRecord) -> str:
        return format_html('<pre class="marc">{}</pre>', "\n".join(readable_lines(record.data)))
