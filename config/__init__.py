"""Settings, URLs and the commands that run the server."""

from core.moved import keep_old_names

keep_old_names()
