from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from circulation.inventory.codes import LONGEST_CODE
from circulation.models import Accession, Withdrawal
from circulation.statistics.forms import branch_field
from circulation.stock.sheets import CARD_SIZES, LABEL_SIZES, Size
from core import limits

MOST_LABELS = 1000


class PlainForm(forms.Form):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""


class CodesField(forms.CharField):
    """One barcode on each line."""

    widget = forms.Textarea({"rows": 6, "spellcheck": "false"})

    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=limits.TEXT, **options)

    def clean(self, value: Any) -> list[str]:
        return [line.strip() for line in super().clean(value).splitlines() if line.strip()]


def _code_field(**options: Any) -> forms.CharField:
    widget = forms.TextInput({"autofocus": True, "autocomplete": "off", "spellcheck": "false"})
    return forms.CharField(label=_("Barcode of the copy"), max_length=LONGEST_CODE, widget=widget, **options)


class AccessionForm(PlainForm):
    way = forms.ChoiceField(label=_("Way of acquisition"), choices=Accession.Way.choices)
    note = forms.CharField(
        label=_("Note"), required=False, max_length=500, help_text=_("For example the supplier and invoice.")
    )
    price = forms.DecimalField(
        label=_("Price"),
        required=False,
        min_value=0,
        max_digits=10,
        decimal_places=2,
        localize=True,
        help_text=_("Leave it empty to take the copy's own."),
    )
    code = _code_field()


class WithdrawalForm(PlainForm):
    ground = forms.ChoiceField(label=_("Ground for withdrawal"), choices=Withdrawal.Ground.choices)
    note = forms.CharField(label=_("Note"), required=False, max_length=500)
    code = _code_field(required=False)
    # The copy that was scanned last, and waits to be confirmed.
    pending = forms.CharField(required=False, max_length=LONGEST_CODE, widget=forms.HiddenInput)


class StartForm(PlainForm):
    department = forms.CharField(
        label=_("Department"),
        required=False,
        max_length=limits.LINE,
        widget=forms.TextInput({"list": "department-list"}),
    )
    location = forms.CharField(
        label=_("Location"),
        required=False,
        max_length=limits.LINE,
        widget=forms.TextInput({"list": "location-list"}),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["prefix"] = forms.CharField(
            label=_("Shelf marks that begin with"), required=False, max_length=100
        )
        self.fields["branch"] = branch_field()
        self.order_fields(["branch"])


class ScanForm(PlainForm):
    codes = CodesField(strip=False)


class SheetForm(PlainForm):
    sizes: dict[str, Size]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        choices = [(code, size.name) for code, size in self.sizes.items()]
        self.fields["size"] = forms.ChoiceField(label=_("Sheet"), choices=choices)
        self.fields["position"] = forms.IntegerField(
            label=_("First free position"), min_value=1, initial=1, help_text=_("Counted along the rows.")
        )

    def clean(self) -> None:
        size = self.sizes.get(self.cleaned_data.get("size", ""))
        if size and self.cleaned_data.get("position", 1) > size.places:
            self.add_error(
                "position", gettext("The last position on this sheet is %(last)d.") % {"last": size.places}
            )


class LabelsForm(SheetForm):
    sizes = LABEL_SIZES

    codes = CodesField(label=_("Barcodes, one on each line"), required=False)
    newest = forms.IntegerField(
        label=_("Or this many of the newest copies at this branch"),
        required=False,
        min_value=1,
        max_value=MOST_LABELS,
    )

    def clean(self) -> None:
        super().clean()
        codes = self.cleaned_data.get("codes", [])
        if not self.errors and bool(codes) == bool(self.cleaned_data["newest"]):
            self.add_error(None, gettext("Either scan barcodes or give a number of the newest copies."))
        if len(codes) > MOST_LABELS:
            self.add_error(
                "codes", gettext("Print at most %(most)d labels at a time.") % {"most": MOST_LABELS}
            )


class CardForm(SheetForm):
    sizes = CARD_SIZES


class BlankCardsForm(CardForm):
    first = forms.RegexField(
        r"^\D*[0-9]+\Z",
        label=_("First card number"),
        max_length=30,
        strip=True,
        error_messages={"invalid": _("Enter digits, which may follow letters: 8000001 or C0001.")},
    )
    count = forms.IntegerField(label=_("Number of cards"), min_value=1, max_value=MOST_LABELS, initial=10)
