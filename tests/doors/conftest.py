import pytest

from tests.circulation.library import clock  # noqa: F401
from tests.doors.doors import Town


@pytest.fixture
def town(db, clock, tmp_path):  # noqa: F811
    return Town(tmp_path)
