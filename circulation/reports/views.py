from dataclasses import replace

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_safe

from circulation.access import View, staff_page
from circulation.models import Policy
from circulation.operations import Actor, may
from circulation.statistics.downloads import FORMATS, download
from circulation.statistics.forms import FilterForm
from circulation.statistics.frame import Report
from circulation.statistics.offered import REPORTS
from circulation.statistics.pages import shown


@staff_page(*sorted({code for report in REPORTS for code in report.operations}))
@require_safe
def index(request: HttpRequest, by: Actor) -> HttpResponseBase:
    reports = [report for report in REPORTS if any(may(by.user, code) for code in report.operations)]
    return render(request, "reports/index.html", {"reports": reports})


def view_of(report: Report) -> View:
    @staff_page(*report.operations)
    @require_safe
    def view(request: HttpRequest, by: Actor) -> HttpResponseBase:
        form = FilterForm(report, request.GET)
        context = {"report": report, "form": form, "policy": Policy.current()}
        if not form.is_valid():
            return render(request, "reports/report.html", context)
        question = form.question()
        if (extension := request.GET.get("format", "")) in FORMATS:
            days = dict.fromkeys(map(str, [question.first, question.last]))
            return download(report.answer(question), "_".join([report.code, *days]), extension)
        table = report.answer(replace(question, names_readers=may(by.user, "see_readers")))
        return render(
            request, "reports/report.html", context | shown(request, table) | {"question": question}
        )

    return view
