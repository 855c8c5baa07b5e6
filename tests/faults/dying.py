"""`dying.py FUNCTION N ARGUMENT...` is the command, killed when FUNCTION returns for the Nth time."""

import os
import pkgutil
import signal
import sys
from itertools import count

import django

from config import cli

if __name__ == "__main__":
    place, name = sys.argv.pop(1).rsplit(".", 1)
    last, calls = int(sys.argv.pop(1)), count(1)
    django.setup()
    owner = pkgutil.resolve_name(place)
    function = getattr(owner, name)

    def fatal(*args, **kwargs):
        result = function(*args, **kwargs)
        if next(calls) == last:
            os.kill(os.getpid(), signal.SIGKILL)
        return result

    setattr(owner, name, fatal)
    cli.main()
