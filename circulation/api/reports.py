"""The reports as data. Like their downloads, they name no readers."""

from typing import Any

from django.http import Http404
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers

from circulation.api.access import Served, takes
from circulation.api.numbered import PAGING, NumberedPage, numbered_page, paged
from circulation.api.questions import check_form
from circulation.operations import may
from circulation.statistics.forms import GROUPINGS, FilterForm
from circulation.statistics.frame import Link
from circulation.statistics.offered import REPORTS
from entities.api.resources import CODE, resource

OPERATIONS = sorted({code for report in REPORTS for code in report.operations})
DAY = {"type": "string", "format": "date"}
QUESTION: dict[str, Any] = {
    "first": DAY,
    "last": DAY,
    "branch": int,
    "grouping": {"type": "string", "enum": [*GROUPINGS]},
}


class OfferedReport(serializers.Serializer):
    code = serializers.CharField()
    title = serializers.CharField()
    description = serializers.CharField()
    has_period = serializers.BooleanField()
    groupings = serializers.ListField(child=serializers.CharField())


class OfferedReports(NumberedPage):
    results = OfferedReport(many=True)


class ReportTable(NumberedPage):
    columns = serializers.ListField(child=serializers.CharField())
    results = serializers.ListField(child=serializers.ListField())
    total = serializers.ListField()


def _cell(value: Any) -> Any:
    if value is None or isinstance(value, int):
        return value
    return value.text if isinstance(value, Link) else str(value)


@resource("reports")
class Reports(Served):
    lookup_value_regex = CODE
    lookup_url_kwarg = "code"
    pagination_class = None
    is_one_answer = True
    parameters = {"retrieve": [*QUESTION, *PAGING]}

    @extend_schema(operation_id="reports_list")
    @takes(None, OfferedReports, *OPERATIONS)
    def list(self) -> Any:
        offered = [
            vars(report) | {"has_period": bool(report.period)}
            for report in REPORTS
            if any(may(self.user, code) for code in report.operations)
        ]
        return OfferedReports({"results": offered, "next": None}).data

    @paged
    @extend_schema(parameters=[OpenApiParameter(name, kind) for name, kind in QUESTION.items()])
    @extend_schema(parameters=[OpenApiParameter("code", str, "path", enum=[one.code for one in REPORTS])])
    @takes(None, ReportTable, *OPERATIONS)
    def retrieve(self) -> Any:
        report = next((one for one in REPORTS if one.code == self.kwargs["code"]), None)
        if report is None:
            raise Http404
        if not any(may(self.user, code) for code in report.operations):
            self.permission_denied(self.request, _("Your role does not allow this."))
        form = FilterForm(report, self.request.query_params)
        if unused := self.request.query_params.keys() - {*form.fields, *PAGING}:
            raise serializers.ValidationError(dict.fromkeys(sorted(unused), _("There is no such field.")))
        check_form(form)
        table = report.answer(form.question())
        rows, following = numbered_page(self.request, table.source)
        return {
            "columns": [str(column) for column in table.columns],
            "results": [[_cell(value) for value in row] for row in table.convert(rows)],
            "total": [_cell(value) for value in table.total],
            "next": following,
        }
