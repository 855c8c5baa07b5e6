from datetime import timedelta

import pytest
from django.db import transaction
from django.db.models import Count

from catalog.branches import branches
from catalog.models import Branch, Expression, Work
from entities import revision
from entities.models import Term
from entities.prepared import prepared
from entities.vocabulary import labels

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
