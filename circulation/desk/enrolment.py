"""The form that registers a reader, completes a pre-registration, or edits the details."""

from typing import Any

from django import forms
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from circulation import readers
from circulation.access import staff_page
from circulation.desk.pages import row, show
from circulation.desk.verdicts import Verdict
from circulation.models import Reader
from circulation.operations import Actor, may
from circulation.readers.details import USUAL_CATEGORY, guardian_with_card, probable_duplicates
from circulation.readers.sign_ins import has_staff_role
from circulation.wording import short_date
from core.db.locks import lock_for
from core.errors import Refused, add_refusal
from entities.forms.attributes import PREFIX, AttributesForm
from entities.forms.versions import SecondEditor


class ReaderForm(AttributesForm):
    guardian_card = forms.CharField(label=gettext_lazy("Guardian's card"), max_length=100, required=False)
    card = forms.CharField(
        label=gettext_lazy("Card number"),
        max_length=100,
        required=False,
        help_text=gettext_lazy("Scan a new card, or leave it empty for the next free number."),
    )

    class Meta:
        model = Reader
        fields = [
            "name", "given_name", "born_on", "category", "type", "branch", "email", "phone", "language",
            "address", "staff_note", "keeps_history",
        ]  # fmt: skip
        widgets = {
            "name": forms.TextInput({"autofocus": True}),
            "born_on": forms.DateInput({"type": "date"}, "%Y-%m-%d"),
            "address": forms.Textarea({"rows": 2}),
            "staff_note": forms.Textarea({"rows": 2}),
        }

    def __init__(self, *args: Any, enrols: bool, **kwargs: Any) -> None:
        super().__init__(*args, label_suffix="", **kwargs)
        if not enrols:
            del self.fields["card"]
        if guardian := self.instance.guardian:
            self.initial["guardian_card"] = guardian.card_number
            self.fields["guardian_card"].help_text = str(guardian)
        # Whoever sets the address can reset the password.
        self.fields["email"].disabled = has_staff_role(self.instance)

    def own_fields(self) -> list[forms.BoundField]:
        return [field for field in self if not field.name.startswith(PREFIX)]

    def clean_guardian_card(self) -> str:
        number: str = self.cleaned_data["guardian_card"]
        if "guardian_card" in self.changed_data:
            self.instance.guardian = guardian_with_card(number, self.instance)
        return number


@staff_page("edit_reader")
def edit(request: HttpRequest, by: Actor, pk: int | None = None) -> HttpResponse:
    if request.method != "POST":
        return _edit(request, by, pk)
    with transaction.atomic():
        lock_for(Reader)
        return _edit(request, by, pk)


def _edit(request: HttpRequest, by: Actor, pk: int | None) -> HttpResponse:
    reader = Reader(branch=by.branch, category_id=USUAL_CATEGORY) if pk is None else row(Reader, pk)
    heading = _("New reader") if pk is None else str(reader)
    enrols = reader.expires_on is None and may(by.user, "registration")
    guard = SecondEditor(request, lambda data: ReaderForm(data, instance=reader, enrols=enrols))
    form, duplicates = guard.form, []
    if form.is_valid():
        registers = enrols and "only_save" not in request.POST
        if (pk is None or registers) and "is_another" not in request.POST:
            duplicates = probable_duplicates(reader)
        if not duplicates:
            try:
                _store(form, by, registers).keep(request)
                return redirect("desk:reader", reader.pk)
            except Refused as refusal:
                if refusal.code in {"card_taken", "card_is_a_barcode"}:
                    form.add_error("card", refusal)
                else:
                    add_refusal(form, refusal)
    return show(
        request,
        "edit",
        form=form,
        version=guard.version,
        heading=heading,
        pk=pk,
        enrols=enrols,
        duplicates=duplicates,
    )


def _store(form: ReaderForm, by: Actor, registers: bool) -> Verdict:
    if not registers:
        readers.save_reader(form.instance, by=by)
        return Verdict(_("The details are saved"))
    readers.enrol(form.instance, form.cleaned_data["card"], by=by)
    return Verdict(_("Registered until %(date)s") % {"date": short_date(form.instance.expires_on)})
