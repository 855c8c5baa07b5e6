"""The admin of a library's policy, people and records."""

from circulation.admin import policy, prices, readers, records, roles, staff  # noqa: F401
