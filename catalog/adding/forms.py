"""The four parts of “Add a book”. Only those below the chosen record are checked and saved."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.forms.utils import ErrorDict
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from agents.models import Agent
from catalog.adding.lookup import editions_with
from catalog.adding.names import TypedNames, all_genres, genre, person
from catalog.adding.stock import stock
from catalog.models import Branch, Manifestation
from catalog.services.copies import barcode_faults
from catalog.services.numbers import as_scanned, isbn13, isbn_digits, next_barcodes
from concepts.models import Concept
from core import limits
from entities.forms.attributes import PREFIX, AttributesForm
from entities.forms.base import picker_of
from entities.forms.pickers import SeveralField
from entities.models import Language, Term

MOST_COPIES = 100
BOOK = "manifestation_type.book"


class Part(forms.BaseForm):
    is_checked = False

    def __init__(self, request: HttpRequest, *args: Any, **kwargs: Any) -> None:
        kwargs.update(use_required_attribute=False, label_suffix="")
        super().__init__(*args, **kwargs)
        for name, field in self.fields.items():
            if picker := picker_of(field):
                picker.attrs["data-ajax--url"] = reverse("add_book_choices", args=[name])
            if isinstance(field, TypedNames):
                field.may_add = request.user.has_perm(field.permission)

    def full_clean(self) -> None:
        """A part that is not needed keeps what was typed, and has no errors."""
        if self.is_checked:
            super().full_clean()
        else:
            self._errors = ErrorDict()

    def shown(self) -> list[forms.BoundField]:
        return list(self)


def _people(label: Any) -> SeveralField:
    return SeveralField(Agent.objects.all(), label=label, required=False)


def _new_people(label: Any) -> TypedNames:
    return TypedNames(
        person, "agents.add_agent", label, _("One on each line, as in: Čapek, Karel, 1890-1938")
    )


class WorkPart(Part, forms.Form):
    original_title = forms.CharField(
        label=_("Original title"),
        max_length=limits.LINE,
        required=False,
        help_text=_("Only if it differs from the title of this edition."),
    )
    original_languages = SeveralField(
        Language.objects.all(),
        label=_("Original language"),
        required=False,
        help_text=_("Only if this is a translation."),
    )
    authors = _people(_("Authors"))
    new_authors = _new_people(_("Authors who are not on offer"))
    genres = SeveralField(Concept.objects.all(), label=_("Genres"), required=False)
    new_genres = TypedNames(
        genre, "concepts.add_concept", _("Genres that are not on offer"), _("One on each line.")
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field: Any = self.fields["genres"]
        field.queryset = all_genres()

    def clean(self) -> None:
        if self.cleaned_data.get("genres") == [] == self.cleaned_data.get("new_genres"):
            self.add_error("genres", gettext("A work needs a genre. Pick one, or type a new one."))


class TranslationPart(Part, forms.Form):
    languages = SeveralField(Language.objects.all(), label=_("Language of this book"))
    version = forms.CharField(
        label=_("Version"),
        max_length=limits.LINE,
        required=False,
        help_text=_("What tells it from the others when language and people do not."),
    )
    translators = _people(_("Translators"))
    new_translators = _new_people(_("Translators who are not on offer"))
    narrators = _people(_("Narrators"))
    new_narrators = _new_people(_("Narrators who are not on offer"))


class EditionPart(Part, AttributesForm):
    isbn = forms.CharField(label="ISBN", required=False, max_length=40)
    keeps_isbn = forms.BooleanField(label=_("Save this ISBN all the same"), required=False)
    field_order = ["label", "subtitle", "type", "isbn", "keeps_isbn"]

    class Meta:
        model = Manifestation
        fields = [
            "label",
            "subtitle",
            "type",
            "publisher",
            "place",
            "date_text",
            "edition",
            "extent",
            "series",
        ]
        labels = {"label": _("Title")}
        help_texts = {"label": _("If left empty, it is that of the work or translation above.")}
        widgets = dict.fromkeys(
            ["label", "subtitle", "publisher", "place", "edition", "extent"], forms.TextInput
        ) | {"series": forms.Textarea({"rows": 1})}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, instance=Manifestation(entity_class_id=Manifestation.DEFAULT_CLASS), **kwargs)

    def limit_choices(self) -> None:
        field: Any = self.fields["type"]
        field.queryset = Term.objects.filter(code__startswith="manifestation_type.")
        field.required, field.empty_label = True, None
        self.initial["type"] = BOOK

    def clean(self) -> Any:
        cleaned = super().clean()
        typed = cleaned.get("isbn")
        if typed and not cleaned.get("keeps_isbn"):
            if not isbn13(typed):
                message = gettext(
                    "This is not a valid ISBN. Compare it with the book; a misprinted one can be kept."
                )
                self.add_error("isbn", message)
            elif other := editions_with(typed).first():
                message = gettext(
                    "The edition “%(edition)s” already has this ISBN. Look it up above to add copies to it."
                )
                self.add_error("isbn", message % {"edition": other})
        return cleaned

    def number(self) -> tuple[str, bool]:
        """The ISBN as it is stored, and whether it is valid."""
        valid = isbn13(self.cleaned_data["isbn"])
        return valid or isbn_digits(self.cleaned_data["isbn"]), bool(valid)

    def shown(self) -> list[forms.BoundField]:
        asks = "isbn" in self.errors or self["keeps_isbn"].value()
        return [one for one in self if not one.name.startswith(PREFIX) and (asks or one.name != "keeps_isbn")]

    def has_attributes(self) -> bool:
        return any(row.field.value() for row in self.attribute_rows())


class PriceField(forms.DecimalField):
    widget = forms.TextInput({"inputmode": "decimal"})

    def to_python(self, value: Any) -> Any:
        return super().to_python("".join((value or "").split()).removesuffix(",-").replace(",", "."))


class CopiesPart(Part, forms.Form):
    count = forms.IntegerField(label=_("How many copies"), min_value=0, max_value=MOST_COPIES, initial=1)
    barcodes = forms.CharField(
        label=_("Barcodes, one on each line"),
        required=False,
        max_length=limits.TEXT,
        widget=forms.Textarea({"rows": 2}),
    )
    branch = forms.ModelChoiceField(Branch.objects.all(), label=_("Branch"), empty_label=None)
    shelf_mark = forms.CharField(label=_("Shelf mark"), required=False, max_length=limits.LINE)
    price = PriceField(
        label=_("Price of one copy"), required=False, min_value=0, max_digits=10, decimal_places=2
    )
    is_lendable = forms.BooleanField(
        label=_("Can be taken home"),
        required=False,
        initial=True,
        help_text=_("Otherwise it is for use in the library only."),
    )

    def __init__(self, request: HttpRequest, *args: Any, **kwargs: Any) -> None:
        super().__init__(request, *args, **kwargs)
        self.fields.update(stock().fields(request))
        branches = list(Branch.objects.all()[:2])
        self.usual_branch = stock().branch(request) or next(iter(branches), None)
        self.initial["branch"] = self.usual_branch
        if len(branches) < 2:
            del self.fields["branch"]

    def shown(self) -> list[forms.BoundField]:
        branch = vars(self).get("cleaned_data", {}).get("branch") or self.usual_branch
        hint = gettext(
            "Scan your own, or leave it empty for the next free ones: %(branch)s now continues with %(code)s."
        )
        about = {"code": next_barcodes(1, branch)[0], "branch": branch or Branch(code=Branch.MAIN)}
        self["barcodes"].help_text = hint % about
        return super().shown()

    def clean_barcodes(self) -> list[str]:
        codes = [
            as_scanned(line.strip()) for line in self.cleaned_data["barcodes"].splitlines() if line.strip()
        ]
        if len(codes) > MOST_COPIES:
            raise ValidationError(gettext("Add at most %(most)d copies at a time.") % {"most": MOST_COPIES})
        if faults := barcode_faults(codes):
            raise ValidationError(faults)
        return codes

    def total(self) -> int:
        """Every scanned barcode is a copy, also when the count was left as it was."""
        return int(max(self.cleaned_data["count"], len(self.cleaned_data["barcodes"])))
