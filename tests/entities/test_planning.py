import pytest
from django.db import connection

from entities.admin.finding import entity_matches
from entities.models import Entity, Kind
from relations.models import Relation

pytestmark = pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL measures its tables")


def test_sqlite_walks_all_entities_of_a_kind_only_for_their_order(db):
    works = Entity.objects.filter(kind=Kind.WORK).order_by("sort_key")
    assert "entity_alphabet" in works.explain()
    assert "entity_alphabet" not in works.filter(entity_matches("krakatit")).explain()
    roles = Relation.objects.filter(subject__kind=Kind.AGENT, object__in=range(50))
    assert "entity_alphabet" not in roles.explain()
