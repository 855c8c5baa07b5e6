"""Builds small catalogues for the tests of the public pages, and reads those pages."""

from django.db import connection
from django.test.utils import CaptureQueriesContext
from lxml import html

from catalog.models import Branch, Expression, Item, Manifestation, Work
from entities.models import EntityLanguage, Name
from relations.models import Relation


def named(model, label, language="und", **fields):
    entity = model.objects.create(label=label, **fields)
    Name.objects.get_or_create(
        entity=entity, text=label, defaults={"type_id": "name.title", "is_preferred": True}
    )
    EntityLanguage.objects.create(entity=entity, language_id=language)
    return entity


def book(title, language="cze", work=None, **fields):
    expression = named(Expression, title, language, work=work or named(Work, title, language))
    return named(Manifestation, title, expression=expression, type_id="manifestation_type.book", **fields)


def copy(edition, branch="Main", **fields):
    branch = Branch.objects.get_or_create(code=branch, name=branch)[0]
    return Item.objects.create(manifestation=edition, branch=branch, **fields)


def relate(subject, relation, target):
    Relation.objects.create(subject=subject, type_id=relation, object=target)


def read(client, target, language="en"):
    url = target if isinstance(target, str) else target.get_absolute_url()
    response = client.get(url, headers={"accept-language": language})
    assert response.status_code == 200
    return html.fromstring(response.text)


def texts(page, path):
    return [" ".join(node.text_content().split()) for node in page.xpath(path)]


def facts(page):
    return {texts(row, "dt")[0]: texts(row, "dd") for row in page.xpath("//dl/div")}


def queries(client, target):
    read(client, target)  # lets the index catch up
    with CaptureQueriesContext(connection) as captured:
        read(client, target)
    return len(captured)
