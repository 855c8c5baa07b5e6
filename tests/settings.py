"""Tests never touch a real library: they get a home of their own, and Django makes them a database."""

import atexit
import os
import shutil
import tempfile

os.environ["BIBLIOGRAF_HOME"] = _home = tempfile.mkdtemp(prefix="bibliograf-tests-")
os.environ["BIBLIOGRAF_SECRET_KEY"] = "only for tests"
os.environ.pop("BIBLIOGRAF_URL", None)
os.environ.pop("EMAIL_URL", None)
atexit.register(shutil.rmtree, _home, ignore_errors=True)

from config.settings import *  # noqa: E402, F403
from config.settings import DATABASES, HOME  # noqa: E402
from core import memory  # noqa: E402

memory.tune()
# No test pulls the plug, so none waits for the disk.
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
    # A file, so that threads have real connections of their own.
    DATABASES["default"]["TEST"] = {"NAME": str(HOME / "test.sqlite3")}
else:
    DATABASES["default"]["OPTIONS"]["options"] = "-c synchronous_commit=off"
    DATABASES["default"]["TEST"] = {"NAME": f"test_bibliograf_{os.getpid()}"}
DATABASES["default"]["CONN_MAX_AGE"] = 0
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
RAISES_ON_LOCK_ORDER = True
