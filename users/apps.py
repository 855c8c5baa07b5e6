from django.utils.translation import gettext_lazy as _

from core import hooks


class UsersConfig(hooks.AppConfig):
    name = "users"
    verbose_name = _("Users")
