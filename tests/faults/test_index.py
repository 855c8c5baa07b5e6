"""The index is deleted or damaged."""

import shutil

import pytest

from search.indexes import index, indexing
from search.query import search
from tests.circulation.library import clock, library  # noqa: F401
from tests.config.test_command import eventually
from tests.faults.installation import on_sqlite

pytestmark = [pytest.mark.django_db, on_sqlite]
DAMAGE = {
    "missing": lambda data: None,
    "emptied": lambda data: b"",
    "truncated": lambda data: data[: len(data) // 2],
    "garbage": lambda data: b"\0\x7f" * (len(data) // 2),
    "garbage inside": lambda data: b"\xff" * (len(data) // 3) + data[len(data) // 3 :],
}


def spoil(folder, pattern, damage):
    paths = list(folder.rglob(pattern))
    assert paths
    for path in paths:
        data = DAMAGE[damage](path.read_bytes())
        path.unlink()  # a new file, as after a crash: this one may be mapped into memory
        if data is not None:
            path.write_bytes(data)


def restart():
    index._open.cache_clear()
    index._as_committed.cache_clear()


@pytest.mark.parametrize("damage", DAMAGE)
def test_any_damaged_file_is_mended_by_the_next_round(library, client, settings, damage):  # noqa: F811
    work = library.expression().work
    indexing.look_after_index()
    for pattern in ("current-*", "meta.json", "*.idx", "*.term", "*.store", "*.fast"):
        spoil(settings.INDEX_DIR, pattern, damage)
        restart()
        assert client.get("/search/?q=krakatit").status_code == 200, pattern
        indexing.look_after_index()
        assert search("krakatit", "work").ids == [work.pk], pattern


def test_a_running_server_lends_and_finds_after_its_index_is_deleted(server):
    visitor = server.visitor()
    eventually(lambda: visitor.finds("krakatit"))
    shutil.rmtree(server.installation.home / "index")
    assert visitor.give_back(visitor.lend(1)).status == 200
    eventually(lambda: visitor.finds("krakatit") == ["Krakatit"])
