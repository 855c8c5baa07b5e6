from django.utils.translation import gettext_lazy as _

from exchange.tables.columns import ListKind, Meaning

BOOKS = ListKind(
    "books",
    _("books and copies"),
    {"title": Meaning(_("title"), "název")},
    (("title",),),
    lambda *given: None,
)
