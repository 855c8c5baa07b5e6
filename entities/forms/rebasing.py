"""Lays what a person typed over a record that has changed since their form was loaded."""

from typing import Any, NamedTuple

from django.http import QueryDict
from django.utils.translation import gettext as _

from entities.forms.form_state import Control, controls, row_key

MOST_ROWS = 2000  # as Django's formsets


class Mark(NamedTuple):
    prefix: str  # of the inline row, or empty
    field: str | None
    message: str


def posted_rows(data: QueryDict, formset: Any) -> list[str]:
    """Their prefixes."""
    total = data.get(f"{formset.prefix}-TOTAL_FORMS", "")
    count = min(int(total), MOST_ROWS) if total.isdecimal() and len(total) < 9 else 0
    return [f"{formset.prefix}-{number}" for number in range(count)]


def _at(prefix: str, name: str) -> str:
    return f"{prefix}-{name}" if prefix else name


class Rebased:
    """`data` is the post to go on with. The form and the formsets are unbound: they show what is stored."""

    def __init__(self, typed: QueryDict, loaded: dict[str, dict[str, str]], form: Any, formsets: Any) -> None:
        self.typed, self.loaded, self.data = typed, loaded, typed.copy()
        self.theirs: list[Control] = []  # fields that somebody else changed
        self.rows_differ = False
        self.marks: list[Mark] = []
        self._fields(form, loaded.get("", {}), "", "")
        for formset in formsets:
            if f"{formset.prefix}-TOTAL_FORMS" in typed:
                self._rows(formset)

    def _fields(self, form: Any, loaded: dict[str, str], source: str, target: str) -> None:
        for control in controls(form):
            before, stored = loaded.get(control.name, ""), control.digest(control.texts)
            mine = control.digest(self.typed.getlist(_at(source, control.name)))
            if stored in {before, mine}:
                continue
            self.theirs.append(control)
            if mine == before:
                self.data.setlist(_at(target, control.name), control.texts)
            else:
                message = _("You both changed this. Yours is shown; the saved value is “%(value)s”.")
                value = control.in_words(control.texts)
                self.marks.append(Mark(target, control.bound.name, message % {"value": value}))

    def _rows(self, formset: Any) -> None:
        """Django wants the stored rows first, so all are numbered anew."""
        pk_name, prefixes = formset.model._meta.pk.name, posted_rows(self.typed, formset)
        posted = {key: prefix for prefix in prefixes if (key := self.typed.get(f"{prefix}-{pk_name}"))}
        new_rows = [prefix for prefix in prefixes if prefix not in posted.values()]
        stale = set(prefixes)
        for name in [name for name in self.data if name.removeprefix("initial-").rpartition("-")[0] in stale]:
            del self.data[name]
        for row in formset.initial_forms:
            self._stored_row(formset, row, posted.pop(str(row.instance.pk), ""))
            self.data[f"{row.prefix}-{pk_name}"] = str(row.instance.pk)
        self.rows_differ |= any(f"{prefix}-DELETE" not in self.typed for prefix in posted.values())
        orphans = [prefix for key, prefix in posted.items() if self._was_edited(formset, key, prefix)]
        stored = len(formset.initial_forms)
        for number, source in enumerate(orphans + new_rows, stored):
            target = f"{formset.prefix}-{number}"
            self._copy(source, target)
            self.data[f"{target}-{pk_name}"] = ""
            if source in orphans:
                message = _("Somebody deleted this row while you were editing it. Saving adds it again.")
                self.marks.append(Mark(target, None, message))
        self.data[f"{formset.prefix}-INITIAL_FORMS"] = str(stored)
        self.data[f"{formset.prefix}-TOTAL_FORMS"] = str(stored + len(orphans) + len(new_rows))

    def _stored_row(self, formset: Any, row: Any, source: str) -> None:
        if not source:
            self.rows_differ = True
            for control in controls(row):
                self.data.setlist(_at(row.prefix, control.name), control.texts)
            return
        self._copy(source, row.prefix)
        known = len(self.theirs)
        self._fields(row, self.loaded.get(row_key(formset, row.instance.pk), {}), source, row.prefix)
        if len(self.theirs) > known and f"{source}-DELETE" in self.typed:
            message = _("You are deleting this row, and somebody has changed it meanwhile.")
            self.marks.append(Mark(row.prefix, None, message))

    def _was_edited(self, formset: Any, key: str, prefix: str) -> bool:
        loaded = self.loaded.get(row_key(formset, key), {})
        return f"{prefix}-DELETE" not in self.typed and any(
            one.digest(self.typed.getlist(_at(prefix, one.name))) != loaded.get(one.name, "")
            for one in controls(formset.empty_form)
        )

    def _copy(self, source: str, target: str) -> None:
        for name, texts in self.typed.lists():
            if name.removeprefix("initial-").startswith(f"{source}-"):
                self.data.setlist(name.replace(source, target, 1), list(texts))
