from datetime import timedelta

import pytest
from django.db import connection, transaction
from django.db.models import Count

from catalog.models import Branch, Expression, Work
from catalog.services.branches import branches
from core.db.prepared import MOST_KEYS_FOR_ONE_PLAN, prepared
from entities.models import Term
from entities.vocabularies import revision
from entities.vocabularies.vocabulary import labels

pytestmark = pytest.mark.django_db


@prepared
def versions(work, label, since):
    found = Expression.objects.filter(work=work, label=label, created_at__gte=since)
    return found.select_related("work").annotate(edition_count=Count("manifestations"))


@prepared
def codes(wanted, parent):
    return Term.objects.filter(code__among=wanted, parent=parent).values_list("code", flat=True)


def test_instances_come_decoded_with_their_related_rows(django_assert_num_queries):
    work = Work.objects.create(label="Válka s mloky")
    version = Expression.objects.create(work=work, label="100% mloci")
    with django_assert_num_queries(1):
        [found] = versions(work, "100% mloci", version.created_at)
        assert (found, found.work.label, found.edition_count) == (version, "Válka s mloky", 0)
        assert (found.attributes, found.created_at) == ({}, version.created_at)
    assert versions(work, "100% mloci", version.created_at + timedelta(seconds=1)) == []
    assert versions(10**30, "100% mloci", version.created_at) == []


def test_a_collection_of_codes_is_one_argument():
    assert codes({"note.general", "form.novel"}, "note") == ["note.general"]
    assert codes([], "note") == []


@prepared
def reductions(ids):
    return Work.objects.filter(pk__among=ids, label__contains="50% 'sleva' \\").values_list("pk", flat=True)


@pytest.mark.parametrize("others", [1, MOST_KEYS_FOR_ONE_PLAN + 1])
def test_constants_stay_text_with_few_keys_and_with_many(others):
    works = [Work.objects.create(label=f"{start} 'sleva' \\ dnes").pk for start in ("50%", "50 let")]
    assert reductions([*works, *range(-others, 0)]) == works[:1]


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite's driver keeps every statement")
def test_postgresql_plans_a_query_once():
    def plans():
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT generic_plans, custom_plans FROM pg_prepared_statements WHERE statement ~ 'sleva'"
            )
            return cursor.fetchall()

    reductions([1])
    [(used, _made)] = plans()
    reductions([2, 3])
    assert plans() == [(used + 1, 0)]


def test_a_request_reads_the_token_once(django_assert_num_queries):
    def view(request):
        return labels(), branches(), labels()

    view(None)
    with django_assert_num_queries(1):
        revision.read_once(view)(None)
    with django_assert_num_queries(3):
        view(None)


def test_a_request_sees_its_own_edit_until_that_is_rolled_back():
    def names():
        return [branch.name for branch in branches().values()]

    def view(request):
        before = names()
        with transaction.atomic():
            Branch.objects.create(code="lisen", name="Líšeň")
            during = names()
            transaction.set_rollback(True)
        return before, during, names()

    assert revision.read_once(view)(None) == ([], ["Líšeň"], [])
