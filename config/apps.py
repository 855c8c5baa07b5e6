from core import hooks


class InstallationConfig(hooks.AppConfig):
    name = "config"
