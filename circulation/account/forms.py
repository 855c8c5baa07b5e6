from datetime import date, timedelta
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.models import Branch
from circulation.account.choices import Choices
from circulation.models import Policy, Reader
from core import limits
from entities.models.entity import INTERFACE_LANGUAGES
from users.models import User

PRINT = {f"manifestation_type.{code}" for code in ("book", "old_print", "serial", "article", "score", "map")}


def date_input(**attributes: Any) -> forms.DateInput:
    return forms.DateInput({"type": "date", **attributes}, format="%Y-%m-%d")


class PlainForm(forms.Form):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""


class PickupForm(PlainForm):
    branch = forms.ModelChoiceField(Branch.objects.none(), label=_("Pick up at"), empty_label=None)

    def __init__(self, data: Any, choices: Choices, branch_id: int) -> None:
        super().__init__(data, initial={"branch": branch_id})
        field: Any = self.fields["branch"]
        field.queryset = Branch.objects.filter(pk__in=[branch.pk for branch in choices.branches])


class HoldForm(PickupForm):
    needed_until = forms.DateField(
        label=_("Not needed after"), required=False, help_text=_("If no copy comes by then, the hold ends.")
    )

    def __init__(self, data: Any, choices: Choices, reader: Reader, is_work: bool) -> None:
        super().__init__(data, choices, reader.branch_id)
        today = timezone.localdate()
        self.latest = self.initial["needed_until"] = today + timedelta(Policy.current().hold_days)
        self.fields["needed_until"].widget = date_input(min=today.isoformat(), max=self.latest.isoformat())
        if is_work:
            own = {INTERFACE_LANGUAGES[reader.language]}
            self._ask("languages", _("Languages that you accept"), choices.languages, own)
            self._ask("types", _("Media that you accept"), choices.types, PRINT)
            self.order_fields(["languages", "types"])

    def _ask(self, name: str, label: Any, options: dict[str, str], usual: set[str]) -> None:
        self.fields[name] = forms.MultipleChoiceField(
            label=label,
            choices=list(options.items()),
            initial=[code for code in options if code in usual or len(options) == 1],
            widget=forms.CheckboxSelectMultiple,
            error_messages={"required": _("Choose at least one.")},
        )

    def clean_needed_until(self) -> date | None:
        day: date | None = self.cleaned_data["needed_until"]
        if day and day > self.latest:
            raise forms.ValidationError(gettext("A hold cannot wait that long. Choose an earlier day."))
        return day


class SuspensionForm(PlainForm):
    until = forms.DateField(
        label=_("Suspend until"),
        widget=date_input(),
        help_text=_("You keep your place, but copies go to others up to and including this day."),
    )


class ContactForm(forms.ModelForm[Reader]):
    class Meta:
        model = Reader
        fields = ["email", "phone", "address", "language"]
        widgets: dict[str, forms.Widget] = {"address": forms.Textarea({"rows": 3})}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""

    def clean_email(self) -> str:
        return str(self.cleaned_data["email"]).lower()


class DetailsForm(ContactForm):
    password = forms.CharField(
        max_length=limits.PASSWORD,
        label=_("Your password"),
        help_text=_("Needed only to change the e-mail."),
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )

    def __init__(self, data: Any, reader: Reader, user: User) -> None:
        super().__init__(data, initial={name: getattr(reader, name) for name in self.Meta.fields})
        self.user = user


class PreregistrationForm(ContactForm):
    class Meta(ContactForm.Meta):
        fields = ["given_name", "name", "born_on", "email", "phone", "address", "branch", "language"]
        labels = {"name": _("Surname")}
        widgets = {**ContactForm.Meta.widgets, "born_on": date_input()}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in ("given_name", "born_on"):
            self.fields[name].required = True
        for name in ("email", "phone", "address"):
            self.fields[name].help_text = _("Optional.")
        branch: Any = self.fields["branch"]
        branch.empty_label = None

    def clean_born_on(self) -> date:
        day: date = self.cleaned_data["born_on"]
        if not date(1900, 1, 1) <= day <= timezone.localdate():
            raise forms.ValidationError(gettext("Check the date of birth."))
        return day
