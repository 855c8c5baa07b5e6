"""The inlines of an entity."""

from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from entities.admin.base import OwnedInline
from entities.forms.base import BaseForm, RowsFormSet
from entities.models import EntityDate, Identifier, Link, Name, Note
from entities.models.vocabulary import UNDETERMINED


class NameForm(BaseForm):
    def clean(self) -> None:
        super().clean()
        text = self.cleaned_data.get("text")
        if text and self.cleaned_data.get("nonfiling", 0) >= len(text):
            self.add_error("nonfiling", _("That would skip the whole name."))


class NameFormSet(RowsFormSet):
    """The label is the first preferred name, so one page can edit that name in two places."""

    label_row: Any = None  # the row of a new entity that describes its label

    def clean(self) -> None:
        super().clean()
        if any(self.errors):
            return
        implied = self._describe_new_label() if self.instance._state.adding else self._follow_label()
        names = [form.instance for form in self.kept_forms()]
        languages = implied + [name.language_id for name in names if name.is_preferred]
        if not languages:
            raise ValidationError(_("Mark one name as preferred."))
        if len(set(languages)) < len(languages):
            raise ValidationError(_("There can be only one preferred name in each language."))

    def _describe_new_label(self) -> list[str]:
        """Return the language of the name that saving the label will add, if no row stands for it."""
        rows = (form for form in self.kept_forms() if form.instance.text == self.instance.label)
        self.label_row = max(rows, key=lambda form: form.instance.is_preferred, default=None)
        if self.label_row is None:
            return [UNDETERMINED]
        self.label_row.instance.is_preferred = True
        return []

    def _follow_label(self) -> list[str]:
        first = next((form for form in self.initial_forms if form.initial.get("is_preferred")), None)
        if first is None:
            return [] if any(form.instance.is_preferred for form in self.kept_forms()) else [UNDETERMINED]
        label, before, name = self.instance.label, first.initial["text"], first.instance
        if label != before and first.has_changed():
            if first not in self.kept_forms() or not name.is_preferred or name.text not in {before, label}:
                raise ValidationError(
                    _("The heading and its row among the names were changed differently. Change only one.")
                )
            if "nonfiling" not in first.changed_data and not label.startswith(before[: name.nonfiling]):
                name.nonfiling = 0
            name.text = label
        return []

    def save(self, commit: bool = True) -> Any:
        if self.label_row:
            self.label_row.instance.pk = Name.objects.get(entity=self.instance.pk).pk
        return super().save(commit)


class NameInline(OwnedInline):
    model = Name
    form = NameForm
    formset = NameFormSet
    template = "admin/edit_inline/stacked.html"
    verbose_name_plural = _("Names and titles")
    classes = ["names"]
    fieldsets = [
        (None, {"fields": [("text", "type", "language", "is_preferred")]}),
        (
            _("Sorting and authority control"),
            {
                "fields": [
                    ("nonfiling", "status", "establishment", "is_undifferentiated"),
                    ("rules", "agency", "cataloguing_language", "source"),
                    ("script", "transliteration", "usage_scope", "usage_dates"),
                ],
                "classes": ["collapse"],
            },
        ),
    ]


class IdentifierInline(OwnedInline):
    model = Identifier


class NoteInline(OwnedInline):
    model = Note
    long_fields = ["text"]


class DateInline(OwnedInline):
    model = EntityDate
    fields = ["type", "date_text"]


class LinkInline(OwnedInline):
    model = Link


DETAILS: list[Any] = [IdentifierInline, NoteInline, DateInline, LinkInline]
