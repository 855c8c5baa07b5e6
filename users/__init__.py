"""Sign-in accounts, and the link that creates the first one."""

from core.moved import keep_old_names

keep_old_names()
