"""Django's SQLite backend, with writers that take turns."""

from core.db.versions import is_checked

ENGINE = __name__ if is_checked() else "django.db.backends.sqlite3"
