"""The `bibliograf` command."""

import os
import sys

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    try:
        from config import settings  # noqa: F401  Django would bury a wrong setting in a traceback.
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    execute_from_command_line(["bibliograf", *sys.argv[1:]])
