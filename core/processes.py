"""Child processes on the same database and index. Each learns that its parent is gone from its input."""

import os
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from threading import Thread

import django
from django.conf import settings
from django.db import connection

from core import memory


def spawn(module: str, *arguments: str) -> subprocess.Popen[bytes]:
    """The module must begin with `join_parent`."""
    shared = [str(connection.settings_dict["NAME"]), str(settings.INDEX_DIR)]
    return subprocess.Popen([sys.executable, "-P", "-m", module, *shared, *arguments], stdin=subprocess.PIPE)


def join_parent(when_left: Callable[[], object]) -> list[str]:
    """Returns the arguments. `when_left` is called once the parent closes the input, also by its death."""

    def listen() -> None:
        os.read(sys.stdin.fileno(), 1)  # unbuffered, or its lock would keep the interpreter from ending
        when_left()

    memory.tune()
    Thread(target=listen, daemon=True).start()
    database, folder, *arguments = sys.argv[1:]
    settings.DATABASES["default"]["NAME"], settings.INDEX_DIR = database, Path(folder)
    django.setup()
    return arguments
