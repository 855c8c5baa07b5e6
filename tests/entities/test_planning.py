import pytest
from django.contrib import admin
from django.db import connection

from catalog.models import Expression, Item, Manifestation, Work
from concepts.models import Concept
from entities.forms.finding import entity_matches
from entities.models import Entity, Kind
from relations.models import Relation


@pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL measures its tables")
def test_sqlite_walks_all_entities_of_a_kind_only_for_their_order(db):
    walk = "entity_alphabet (kind=?)"
    works = Entity.objects.filter(kind=Kind.WORK).order_by("sort_key")
    assert walk in works.explain()
    assert walk not in works.filter(entity_matches("krakatit")).explain()
    roles = Relation.objects.filter(subject__kind=Kind.AGENT, object__in=range(50))
    assert "entity_alphabet" not in roles.explain()


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite has fixed statistics")
def test_postgresql_expects_few_relations_of_an_entity_whatever_its_sample(db):
    genre = Concept.objects.create(label="Román")
    works = [Work.objects.create(label=f"Dílo {number}") for number in range(5)]
    Relation.objects.bulk_create(
        Relation(subject=work, type_id="has_subject", object=genre) for work in works
    )
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE relations_relation")
        cursor.execute(
            "SELECT n_distinct FROM pg_stats WHERE tablename = 'relations_relation' AND attname = 'object_id'"
        )
        assert cursor.fetchone()[0] == pytest.approx(-0.3)


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite seeks each side of an OR")
@pytest.mark.parametrize("model", [Work, Expression, Manifestation, Item, Concept, Relation])
def test_postgresql_starts_an_admin_search_from_what_fits_and_tests_no_row_against_it(db, model):
    rows = admin.site.get_model_admin(model).matching(model.objects.all(), "krakatit")
    assert "SubPlan" not in rows.explain()
