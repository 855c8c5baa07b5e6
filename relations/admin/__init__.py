from relations.admin import tables  # noqa: F401
