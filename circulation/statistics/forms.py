from datetime import date
from itertools import islice
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.models import Branch
from circulation.statistics.frame import Question, Report

GROUPINGS = {"day": _("by day"), "month": _("by month"), "year": _("by year"), "whole": _("whole period")}
EARLIEST, LATEST = date(1900, 1, 1), date(2999, 12, 31)
MOST_PERIODS = 400


def branch_field(*, empty_label: Any = None, **options: Any) -> forms.TypedChoiceField:
    """Compares text, so that no odd id reaches the database."""
    branches = {str(branch.pk): branch for branch in Branch.objects.all()}
    choices = [*([("", empty_label)] if empty_label else []), *branches.items()]
    return forms.TypedChoiceField(
        label=_("Branch"), choices=choices, coerce=branches.get, empty_value=None, **options
    )


class FilterForm(forms.Form):
    first = forms.DateField(label=_("First day"), widget=forms.DateInput({"type": "date"}))
    last = forms.DateField(label=_("Last day"), widget=forms.DateInput({"type": "date"}))

    def __init__(self, report: Report, asked: QueryDict) -> None:
        today = timezone.localdate()
        first = today if report.period == "today" else today.replace(month=1, day=1)
        usual = {"first": str(first), "last": str(today), "grouping": next(iter(report.groupings), "")}
        super().__init__(
            usual | {name: value for name, value in asked.dict().items() if value}, label_suffix=""
        )
        if not report.period:
            self.fields.clear()
        self.fields["branch"] = branch_field(empty_label=_("all branches"), required=False)
        if report.groupings:
            choices = [pair for pair in GROUPINGS.items() if pair[0] in report.groupings]
            self.fields["grouping"] = forms.ChoiceField(label=_("Grouping"), choices=choices)

    def question(self) -> Question:
        today = timezone.localdate()
        asked: dict[str, Any] = {"first": today, "last": today, **self.cleaned_data}
        return Question(**asked)

    def clean(self) -> None:
        if self.errors:
            return
        question = self.question()
        if question.first > question.last:
            self.add_error(None, gettext("The period ends before it begins."))
        elif question.first < EARLIEST or question.last > LATEST:
            self.add_error(None, gettext("Choose dates between the years 1900 and 2999."))
        elif any(islice(question.periods(), MOST_PERIODS, None)):
            self.add_error(
                None, gettext("That is too many periods. Choose a coarser grouping or closer dates.")
            )
