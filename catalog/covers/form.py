"""The cover on an edition's admin form."""

from typing import Any

from django import forms
from django.template.loader import render_to_string
from django.utils.translation import gettext_lazy as _

from catalog.covers.models import CoverPicture, cover_urls
from catalog.covers.pictures import picture_from, set_cover
from core.errors import Refused
from entities.admin import EntityForm
from entities.forms.form_state import Witness


class CoverInput(forms.ClearableFileInput):
    """Shows the present cover with a box that removes it."""

    template_name = "catalog/parts/cover_input.html"
    url = ""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> Any:
        # The renderer of forms does not look in the project's templates.
        return render_to_string(self.template_name, self.get_context(name, value, attrs) | {"url": self.url})


class CoverForm(EntityForm):
    cover = forms.FileField(
        label=_("Cover"),
        required=False,
        widget=CoverInput({"accept": "image/jpeg,image/png,image/webp,image/gif"}),
        help_text=_("A JPEG, PNG, WebP or GIF picture. If the form comes back unsaved, choose it again."),
    )

    # A file's input is empty when the form is loaded, so this tells whether somebody else has changed it.
    cover_digest = forms.CharField(label=_("Cover"), required=False, max_length=100, widget=Witness)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if (pk := self.instance.pk) and "cover" in self.fields:
            self.fields["cover"].widget.url = self.initial["cover_digest"] = cover_urls([pk]).get(pk, "")

    def clean_cover(self) -> CoverPicture | bool | None:
        """False removes the cover, and None leaves it."""
        upload = self.cleaned_data["cover"]
        try:
            return upload and picture_from(upload)
        except Refused as error:
            raise forms.ValidationError(str(error)) from None

    def save_lists(self) -> None:
        super().save_lists()
        if (picture := self.cleaned_data.get("cover")) is not None:
            set_cover(self.instance.pk, picture or None)
