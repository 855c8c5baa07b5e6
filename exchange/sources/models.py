from django.core.validators import RegexValidator, URLValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

_INDEX = [RegexValidator(r"^[\w.-]+\Z")]


class SruSource(models.Model):
    """None is shipped: the product contacts only the catalogues that an administrator names."""

    name = models.CharField(_("name"), max_length=200)
    url = models.URLField(
        _("address"),
        max_length=500,
        validators=[URLValidator(["http", "https"])],
        help_text=_("The base address of its SRU service, with the name of the database."),
    )
    version = models.CharField(
        _("SRU version"), max_length=3, default="1.2", choices=[(one, one) for one in ("1.1", "1.2", "2.0")]
    )
    schema = models.CharField(_("its name for MARCXML"), max_length=200, default="marcxml")
    isbn_index = models.CharField(_("index of ISBNs"), max_length=100, default="bath.isbn", validators=_INDEX)
    title_index = models.CharField(
        _("index of titles"), max_length=100, default="dc.title", validators=_INDEX
    )
    author_index = models.CharField(
        _("index of authors"), max_length=100, default="dc.creator", validators=_INDEX
    )
    is_enabled = models.BooleanField(_("in use"), default=True)

    class Meta:
        ordering = ["id"]
        verbose_name = _("source of records")
        verbose_name_plural = _("sources of records")

    def __str__(self) -> str:
        return self.name
