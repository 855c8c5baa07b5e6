from catalog.admin import holdings, levels  # noqa: F401
