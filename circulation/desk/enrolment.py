"""The form that registers a reader, completes a pre-registration, or edits the details."""

from typing import Any

from django import forms
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from circulation import readers
from circulation.access import staff_page
from circulation.desk.pages import row, show
from circulation.desk.verdicts import Verdict
from circulation.lending.scanning import as_new_number, find_card
from circulation.models import Reader
from circulation.operations import Actor, may
from circulation.readers.sign_ins import has_staff_role
from circulation.wording import short_date
from core.errors import Refused
from core.text import match_key
from entities.admin.attributes import PREFIX, AttributesForm

MOST_DUPLICATES = 10


def guardian_with_card(number: str, ward: Reader) -> Reader | None:
    if not number:
        return None
    card = find_card(number)
    if not (card and card.is_valid):
        raise Refused("unknown", _("No valid card has this number. Register the guardian first."))
    if card.reader_id == ward.pk:
        raise Refused("own_guardian", _("A reader cannot be their own guardian."))
    if card.reader.category.needs_guardian:
        raise Refused("guardian_is_ward", _("A reader who needs a guardian cannot be one."))
    return card.reader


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

    def clean_born_on(self) -> Any:
        if (born_on := self.cleaned_data["born_on"]) and born_on > timezone.localdate():
            raise Refused("unborn", _("The date of birth cannot be in the future."))
        return born_on

    def clean_card(self) -> str:
        return as_new_number(self.cleaned_data["card"])

    def clean_guardian_card(self) -> str:
        number: str = self.cleaned_data["guardian_card"]
        if "guardian_card" in self.changed_data:
            self.instance.guardian = guardian_with_card(number, self.instance)
        return number

    def clean(self) -> Any:
        cleaned = super().clean()
        category = cleaned.get("category")
        if category and category.needs_guardian and not self.instance.guardian and "guardian_card" in cleaned:
            self.add_error("guardian_card", _("A reader in this category needs a guardian."))
        return cleaned


def probable_duplicates(reader: Reader) -> list[Reader]:
    """The same name unless the dates of birth differ, or the same e-mail outside the guardian's family."""
    orders = [f"{reader.name} {reader.given_name}", f"{reader.given_name} {reader.name}"]
    same = Q(key__in=[match_key(name) for name in orders])
    if reader.born_on:
        same &= Q(born_on=reader.born_on) | Q(born_on=None)
    if reader.email and not reader.guardian_id:
        same |= Q(email=reader.email.lower(), guardian=None)
    found = Reader.objects.filter(same).exclude(pk=reader.pk).select_related("category")
    return list(found.prefetch_related("cards").order_by("sort_key")[:MOST_DUPLICATES])


@staff_page("edit_reader")
def edit(request: HttpRequest, by: Actor, pk: int | None = None) -> HttpResponse:
    reader = Reader(branch=by.branch, category_id="adult") if pk is None else row(Reader, pk)
    heading = _("New reader") if pk is None else str(reader)
    enrols = reader.expires_on is None and may(by.user, "registration")
    form = ReaderForm(request.POST if request.method == "POST" else None, instance=reader, enrols=enrols)
    duplicates = []
    if form.is_valid():
        registers = enrols and "only_save" not in request.POST
        if (pk is None or registers) and "is_another" not in request.POST:
            duplicates = probable_duplicates(reader)
        if not duplicates:
            try:
                _store(form, by, registers).keep(request)
                return redirect("desk:reader", reader.pk)
            except Refused as refusal:
                form.add_error("card" if refusal.code == "card_taken" else None, refusal)
    return show(request, "edit", form=form, heading=heading, pk=pk, enrols=enrols, duplicates=duplicates)


def _store(form: ReaderForm, by: Actor, registers: bool) -> Verdict:
    if not registers:
        readers.save_reader(form.instance, by=by)
        return Verdict(_("The details are saved"))
    readers.enrol(form.instance, form.cleaned_data["card"], by=by)
    return Verdict(_("Registered until %(date)s") % {"date": short_date(form.instance.expires_on)})
