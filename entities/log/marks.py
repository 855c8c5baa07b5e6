"""Marks the entities that may no longer be as their source records describe them.

A trigger does it, so that no bulk update or merge passes it by. The marks outlive the entries of the log.
"""

from collections.abc import Iterable

from entities.models import EditMark, Entity, Kind

# Any change by hand to one of these shows in a record. Of an agent or a concept, only its heading does.
DESCRIBED = [Kind.WORK, Kind.EXPRESSION, Kind.MANIFESTATION]
HEADINGS = [Kind.AGENT, Kind.CONCEPT]
ENTITIES, REDIRECTS, RELATIONS = "entities_entity", "entities_redirect", "relations_relation"
OF_A_HEADING = [ENTITIES, "entities_name", "entities_identifier", "concepts_concept", REDIRECTS]
OF_LENDING = ["catalog_item", "circulation_hold", "circulation_rating"]
_LABEL = {"sqlite": """json_extract(NEW."{}", '$.label')""", "postgresql": """(NEW."{}" ->> 'label')"""}


def _listed(values: Iterable[str]) -> str:
    return "('" + "', '".join(values) + "')"


def trigger_parts(vendor: str) -> tuple[str, str]:
    """The condition and the statement for a new entry. An import counts if it renames or merges a heading."""
    old, new = map(_LABEL[vendor].format, ("old", "new"))
    condition = f"""NEW.entity_id IS NOT NULL AND NEW."table" NOT IN {_listed(OF_LENDING)}
        AND (NEW.batch_id IS NULL OR NEW."table" = '{REDIRECTS}'
            OR (NEW."table" = '{ENTITIES}' AND {old} <> {new}))"""
    statement = f"""INSERT INTO {EditMark._meta.db_table} (id, edited_at)
        SELECT id, NEW."at" FROM {Entity._meta.db_table}
        WHERE id IN (NEW.entity_id, CASE NEW."table" WHEN '{RELATIONS}' THEN NEW.other_id END)
        AND ((kind IN {_listed(DESCRIBED)} AND NEW.batch_id IS NULL)
            OR (kind IN {_listed(HEADINGS)} AND NEW."table" IN {_listed(OF_A_HEADING)}))
        ON CONFLICT (id) DO UPDATE SET edited_at = excluded.edited_at"""
    return condition, statement
