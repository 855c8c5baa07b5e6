import pytest
from django.db import connection

from search import queue
from search.indexes.indexing import catch_up, rebuild


def queue_bytes():
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_relation_size('search_queueentry')")
        return cursor.fetchone()[0]


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite keeps no deleted rows")
@pytest.mark.parametrize("long_work", [lambda: catch_up(wait=True), rebuild], ids=["catch up", "rebuild"])
def test_long_work_leaves_no_deleted_entries_for_searches_to_read(transactional_db, long_work):
    catch_up(wait=True)
    queue.enqueue(range(10**9, 10**9 + 2000))
    assert queue_bytes() > 0
    long_work()
    assert queue_bytes() == 0
