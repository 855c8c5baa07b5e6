"""What the databases must know of the data to choose good plans."""

from django.db import connection
from django.db.backends.utils import CursorWrapper

# Rows in the index, and rows for each value of its first columns.
USUAL_SHAPES = {"entity_alphabet": "1000000 200000 2", "concept_alphabet": "100000 100000 20000 1"}
# Distinct values for each row.
USUAL_VARIETY = {("relations_relation", "subject_id"): 0.3, ("relations_relation", "object_id"): 0.3}


def describe_data() -> None:
    with connection.cursor() as cursor:
        (_describe_indexes if connection.vendor == "sqlite" else _describe_columns)(cursor)


def _describe_indexes(cursor: CursorWrapper) -> None:
    """SQLite supposes that ten rows share a value, and would walk all entities of a kind to find a few.

    These are fixed rather than measured, so that a small catalogue and the tests get a large one's plans.
    """
    cursor.execute("ANALYZE sqlite_master")  # makes the table of statistics, and reads it
    for index, shape in USUAL_SHAPES.items():
        cursor.execute("DELETE FROM sqlite_stat1 WHERE idx = %s", [index])
        cursor.execute("INSERT INTO sqlite_stat1 VALUES ('entities_entity', %s, %s)", [index, shape])
    cursor.execute("ANALYZE sqlite_master")


def _describe_columns(cursor: CursorWrapper) -> None:
    """A few genres fill PostgreSQL's sample, and it would expect hundreds of relations of every entity."""
    for (table, column), variety in USUAL_VARIETY.items():
        cursor.execute(f"ALTER TABLE {table} ALTER {column} SET (n_distinct = {-variety})")


def refresh_statistics() -> None:
    """After many new rows PostgreSQL would plan for empty tables until it next looks at them itself."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SET default_statistics_target = 10; ANALYZE; RESET default_statistics_target")
