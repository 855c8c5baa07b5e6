"""The `bibliograf` command."""

import os
import sys

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, get_commands

from core import memory
from core.errors import WRONG_USAGE

BUILT_IN = {"help", "--help", "-h", "version", "--version"}


def main() -> None:
    memory.tune()
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    try:
        from config import settings  # noqa: F401  Django would bury a wrong setting in a traceback.
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    django.setup()
    if sys.argv[1:] and sys.argv[1] not in {*BUILT_IN, *get_commands()}:
        print(f"Unknown command {sys.argv[1]!r}. `bibliograf help` lists the commands.", file=sys.stderr)
        sys.exit(WRONG_USAGE)
    execute_from_command_line(["bibliograf", *sys.argv[1:]])
