"""Stored libraries have already run a release's migrations, so those never change."""

from hashlib import sha256
from pathlib import Path

import pytest
from django.conf import settings

RELEASED = [
    line.split() for path in Path(__file__).parent.glob("*/migrations.sha256") for line in path.open()
]


@pytest.mark.parametrize(("digest", "name"), RELEASED, ids=[name for _digest, name in RELEASED])
def test_a_released_migration_is_as_it_was(digest, name):
    text = (settings.ASSETS / name).read_text("utf-8")
    assert sha256(text.encode()).hexdigest() == digest, "Leave it, and add a new migration."
