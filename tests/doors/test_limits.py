"""Every text that can be sent has a stated limit."""

import json

import pytest
from django import forms
from django.apps import apps
from django.contrib import admin
from django.contrib.auth.forms import AuthenticationForm
from django.urls import get_resolver

from catalog.grouping.titles import title_key, with_plain_numbers
from catalog.models import Work
from circulation.lending.loans import check_out
from concepts.models import Concept
from core import limits
from core.errors import Invalid
from entities.models import Note
from tests.admin_pages import errors, submit
from tests.exchange.marc import as_xml, record
from tests.exchange.test_skos import PREFIXES

LONG = "x " * limits.LINE
# The passwords of Django's own forms are only hashed.
NOT_STORED = {"password", "password1", "password2", "old_password", "new_password1", "new_password2"}


def subclasses(cls):
    return [one for child in cls.__subclasses__() for one in (child, *subclasses(child))]


def test_every_field_of_a_form_has_a_limit(town, rf):
    get_resolver().url_patterns  # noqa: B018  # it imports every form
    own = tuple(app.name for app in apps.get_app_configs() if not app.name.startswith("django"))
    found = [form for form in subclasses(forms.BaseForm) if form.__module__.startswith(own)]
    (request := rf.get("/")).user, request.session = town.boss, {}
    for pages in admin.site._registry.values():
        found += [pages.get_form(request)] if pages.has_add_permission(request) else []
        found += [inline.get_formset(request).form for inline in pages.get_inline_instances(request)]
    texts = [
        (form, name, field)
        for form in found
        for name, field in getattr(form, "base_fields", {}).items()
        if isinstance(field, forms.CharField)
        and name not in NOT_STORED
        and not issubclass(form, AuthenticationForm)  # Django limits the name when the form is made
    ]
    assert len(texts) > 200
    assert {f"{form.__name__}.{name}" for form, name, field in texts if not field.max_length} == set()


def test_every_text_that_the_api_takes_has_a_limit(town):
    schemas = json.loads(town.api.get("/api/v1/schema/?format=json").content)["components"]["schemas"]
    texts = {
        (name, field): values.get("items", values)
        for name, schema in schemas.items()
        if name.endswith("Request") and name != "CreditRequest"  # credits are only read
        for field, values in schema.get("properties", {}).items()
    }
    keys = {field.name for model in apps.get_models() for field in model._meta.fields if field.is_relation}
    free = {
        place: text
        for place, text in texts.items()
        if text.get("type") == "string" and not {"format", "enum"} & text.keys() and place[1] not in keys
    }
    assert len(free) > 200
    assert [place for place, text in free.items() if "maxLength" not in text] == []


def test_a_long_title_is_refused_at_every_door_with_its_limit(town):
    work = town.book.expression.work
    told = [
        town.call("post", "works/", {"label": LONG}),
        town.call("patch", f"works/{work.pk}/", {"names": [{"text": LONG, "type": "name.title"}]}),
        " ".join(errors(submit(town.browser, Work, work.pk, label=LONG))),
        town.take("a.xml", as_xml(record("001 1", f"245 10 $a{LONG}"))),
        town.take("a.xml", as_xml(record("001 1", f"150 __ $a{LONG}", kind="z "))),
        town.take("a.ttl", f'{PREFIXES} :a a s:Concept; s:prefLabel "{LONG}" .'.encode()),
        town.take_row({"title": LONG, "author": "Čapek, Karel", "barcode": "8001"}),
    ]
    assert [str(limits.LINE) in one.replace(",", "") for one in told] == [True] * len(told), told
    assert (Work.objects.count(), Concept.objects.count()) == (1, 0)


def test_a_script_is_held_to_the_limits_too(town):
    Note.objects.create(entity=town.book, text="x" * limits.TEXT)
    with pytest.raises(Invalid, match="Text: the text has 100001 characters, and the limit is 100000"):
        Note.objects.create(entity=town.book, text="x" * (limits.TEXT + 1))


def test_an_attribute_and_a_reason_have_limits(town):
    attributes = {"attributes": {"intended_audience": LONG}}
    assert "the limit is" in town.call(
        "post", "works/", {"label": "A", "type": "work_type.text", **attributes}
    )
    town.first_copy.is_lendable = False
    town.first_copy.save()
    with pytest.raises(Invalid, match="the limit is 300"):
        check_out(town.first_copy, town.first_reader, by=town.manager, override=LONG)


def test_the_key_of_a_title_reads_each_word_a_few_times():
    class Counted(str):
        reads = 0

        def __hash__(self):
            Counted.reads += 1
            return super().__hash__()

    words = [Counted("x") for _word in range(2000)]
    assert with_plain_numbers(words) == ["x", *["10"] * 1999]
    assert Counted.reads < 10 * len(words)
    assert title_key("Mloci " + "(vydání" * 1400) == "mloci" + " vydani" * 1400
