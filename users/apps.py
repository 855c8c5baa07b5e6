from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _

from core.db.locks import Lock, guard


class UsersConfig(AppConfig):
    name = "users"
    verbose_name = _("Users")

    def ready(self) -> None:
        guard("users", "auth", by=(Lock.SIGN_INS,))
