"""Notices: written in the transaction that causes them, and sent afterwards."""

from circulation.notices.writing import *  # noqa: F403
