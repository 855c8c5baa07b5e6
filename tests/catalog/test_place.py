import pytest

from catalog.models import Manifestation, Work
from entities.admin.base import admin_url
from tests.cataloguer import as_cataloguer
from tests.relations.builders import down_to_a_copy, expression, works

pytestmark = pytest.mark.once


def test_a_record_stands_among_its_siblings_however_many(db, client):
    work, other = works("AB")
    text, _edition, _copy = down_to_a_copy(work)
    down_to_a_copy(other)
    expression(work, "translation")
    editions = [Manifestation.objects.create(expression=text, label=f"e{number}") for number in range(10)]
    as_cataloguer(client)

    levels = client.get(admin_url(Manifestation, "change", editions[-1].pk)).context["levels"]
    assert [(level.total, len(level.lines)) for level in levels] == [(1, 1), (2, 2), (11, 8), (0, 0)]
    lines = [line for level in levels for line in level.lines]
    assert [line.text for line in lines if line.is_current] == ["e9"]
    assert [line.text for line in lines if line.is_above] == ["A", "text"]
    queries = ["", f"work={work.pk}", f"expression={text.pk}", f"manifestation={editions[-1].pk}"]
    assert [level.add_url.partition("?")[2] for level in levels] == queries

    levels = client.get(admin_url(Work, "change", work.pk)).context["levels"]
    assert [client.get(level.list_url).context["cl"].result_count for level in levels[1:]] == [2, 11, 1]
