from django.utils.translation import gettext_lazy as _

from core import hooks


class SearchConfig(hooks.AppConfig):
    name = "search"
    verbose_name = _("Search")
