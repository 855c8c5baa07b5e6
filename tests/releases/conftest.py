import gzip
from pathlib import Path

import pytest
from django.db import connection

from tests.faults.installation import copy_of

FORMAT_1 = Path(__file__).parent / "format_1"


@pytest.fixture(scope="package")
def upgraded(django_db_setup, django_db_blocker, tmp_path_factory):
    """The library that the first release made, opened by today's command."""
    home = tmp_path_factory.mktemp("upgraded")
    (backup := home / "old.backup").write_bytes(
        gzip.decompress((FORMAT_1 / "library.backup.gz").read_bytes())
    )
    with django_db_blocker.unblock():
        connection.close()
    with copy_of(connection.settings_dict["NAME"], home) as library:
        library.run("restore", backup, "--replace")
        yield library


@pytest.fixture
def own_copy(upgraded, tmp_path):
    with upgraded.copy(tmp_path / "home") as library:
        yield library
