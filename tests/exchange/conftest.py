import pytest

from tests.exchange.marc import Library


@pytest.fixture
def library(db, tmp_path):
    return Library(tmp_path)
