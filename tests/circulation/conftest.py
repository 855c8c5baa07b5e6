from tests.circulation.library import clock, library  # noqa: F401
