from django.utils.translation import gettext_lazy as _

from core import hooks


class AgentsConfig(hooks.AppConfig):
    name = "agents"
    verbose_name = _("Agents")
