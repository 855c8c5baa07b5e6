"""An app adds to the apps below it in one place: `register()` in its `hooks.py`.

Importing a module never registers anything, so what runs does not depend on what happened to be imported.
"""

from importlib import import_module

from django import apps

_registered: set[str] = set()


class AppConfig(apps.AppConfig):
    def ready(self) -> None:
        # Django calls this again whenever a test overrides the list of apps.
        if self.name not in _registered:
            _registered.add(self.name)
            import_module(f"{self.name}.hooks").register()
