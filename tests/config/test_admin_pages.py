"""What must hold for every registered admin, including those added later."""

from datetime import date
from decimal import Decimal

from django.contrib import admin
from django.contrib.auth.models import Group, Permission
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from lxml import html

from catalog.models import Branch, Expression, Item, Manifestation, Work
from circulation.lending.loans import check_out
from circulation.models import (
    Closure,
    Employee,
    Hold,
    LedgerEntry,
    Loan,
    LoanRule,
    Notice,
    OperationRecord,
    Policy,
    Reader,
    ReaderCategory,
)
from circulation.money.ledger import pay
from circulation.notices import notify
from circulation.operations import Actor
from circulation.readers import enrol
from entities.admin.base import admin_url
from entities.models import (
    Attribute,
    AttributeUse,
    Change,
    EntityClass,
    ImportBatch,
    Name,
    NameRelation,
    Note,
    Term,
)
from exchange.models import ImportProblem, SourceRecord
from exchange.sources.models import SruSource
from jobs.models import Job
from relations.models import ClassPair, Relation, RelationType
from tests.admin_pages import save, staff_client
from users import tokens
from users.models import Token, User

MODELS = [model for model in admin.site._registry if model is not Job]  # it has one page, and its own tests
NEVER_ADDED = {Token, ImportBatch, ImportProblem, SourceRecord, Policy, Reader}
READ_ONLY = {Change, Loan, Hold, LedgerEntry, Notice, OperationRecord}


def fill_circulation():
    Policy.current().save()
    branch = Branch.objects.first()
    copies = Item.objects.filter(
        state="available", is_lendable=True, manifestation__type="manifestation_type.book"
    )
    for number, copy in enumerate(copies.filter(branch=branch)[:3]):
        user = User.objects.create_user(f"employee{number}")
        user.groups.add(Group.objects.get(name="manager"))
        Employee.objects.create(user=user, branch=branch)
        Closure.objects.create(branch=branch, first_day=date(2020, 1, number + 1))
        category = ReaderCategory.objects.create(code=f"category{number}", label_cs="Jiná")
        LoanRule.objects.create(category=category, branch=branch, type_id="manifestation_type.book")
        by = Actor(user, branch)
        reader, other = (enrol(Reader(name=name, category=category, branch=branch), by=by) for name in "AB")
        check_out(copy, reader, by=by, override="for the test")
        Hold.objects.create(reader=other, target=copy, branch=branch, needed_until=date(2100, 1, 1))
        pay(reader, Decimal(10), by=by)
        notify(reader, "overdue", "test")


def fill_other_tables():
    tokens.issue(User.objects.create(username="a program"))
    SruSource.objects.create(name="source", url="https://catalogue.example.org/sru")
    fill_circulation()
    names = list(Name.objects.all()[:4])
    relation = Term.objects.filter(code__startswith="name_relation.").first()
    for number, name in enumerate(names[1:]):
        Group.objects.create(name=f"group {number}")
        batch = ImportBatch.objects.create(file_name=f"{number}.mrc")
        ImportProblem.objects.create(batch=batch, position=1, reason="Broken", is_rejected=True, data=b"x")
        SourceRecord.objects.create(batch=batch, entity=name.entity, control_number=str(number), data="x")
        NameRelation.objects.create(subject=names[0], type=relation, object=name)


def queries(client, url):
    with CaptureQueriesContext(connection) as captured:
        assert client.get(url, follow=True).status_code == 200, url
    return len(captured)


def test_every_page_opens_with_no_inline_code_and_its_pickers_answer(sample, admin_client):
    fill_other_tables()
    for model in MODELS:
        urls = [admin_url(model, "changelist") + query for query in ("", "?q=čapek+%25")]
        urls.append(admin_url(model, "change", model.objects.first().pk))
        if model not in NEVER_ADDED | READ_ONLY:
            urls.append(admin_url(model, "add"))
        for url in urls:
            response = admin_client.get(url, follow=True)
            assert response.status_code == 200, url
            page = html.fromstring(response.content)
            assert not page.xpath("//style | //*[@style] | //script[not(@src)] | //*[@onclick]"), url
        for picker in set(page.xpath("//select/@data-ajax--url")):
            assert "results" in admin_client.get(picker, {"term": "a"}).json(), picker


def test_no_list_has_a_query_for_each_row(sample, admin_client, monkeypatch):
    fill_other_tables()
    for model in MODELS:
        url = admin_url(model, "changelist")
        many = queries(admin_client, url)
        monkeypatch.setattr(admin.site.get_model_admin(model), "list_per_page", 1)
        assert many <= queries(admin_client, url), model


def test_no_form_has_a_query_for_each_row(sample, admin_client):
    item = Item.objects.first()
    edition = item.manifestation
    work = edition.expression.work
    attribute, role = Attribute.objects.first(), RelationType.objects.get(code="author_of")
    classes = iter(EntityClass.objects.filter(kind="concept").exclude(attribute_uses__attribute=attribute))

    def grow():
        for entity in (work, edition.expression, edition, item):
            Name.objects.create(entity=entity, text="Other", type_id="name.title", language_id="ger")
            Note.objects.create(entity=entity, text="Note", language_id="cze")
            other = Work.objects.create(label="Other")
            Relation.objects.create(subject=entity, type_id="references", object=other)
            Relation.objects.create(subject=other, type_id="references", object=entity)
        Expression.objects.create(work=work, label="Other")
        Manifestation.objects.create(expression=edition.expression, label="Other")
        Item.objects.create(manifestation=edition, branch=item.branch)
        entity_class = next(classes)
        AttributeUse.objects.create(attribute=attribute, entity_class=entity_class)
        ClassPair.objects.create(type=role, domain=entity_class, range=entity_class)

    rows = [work, edition.expression, edition, item, attribute, role]
    urls = [admin_url(type(row), "change", row.pk) for row in rows]
    grow()
    before = [queries(admin_client, url) for url in urls * 2][len(urls) :]  # the first round fills caches
    grow()
    grow()
    admin_client.get(urls[0])  # the edits above emptied the cache of attributes
    assert [queries(admin_client, url) for url in urls] == before


def test_every_form_saves_as_it_is_shown(sample, admin_client):
    fill_other_tables()
    for model in MODELS:
        if model._meta.app_label not in {"users", "auth", "exchange"} and model not in {
            ImportBatch,
            *READ_ONLY,
        }:
            pk = model.objects.last().pk
            before = model.objects.filter(pk=pk).values().get()
            save(admin_client, model, pk)
            after = model.objects.filter(pk=pk).values().get()
            assert after | {"updated_at": None} == before | {"updated_at": None}


def test_a_viewer_can_open_every_record(sample, client, django_user_model):
    fill_other_tables()
    viewing = Permission.objects.filter(codename__startswith="view_").values_list("codename", flat=True)
    staff_client(client, django_user_model, *viewing)
    for model in MODELS:
        assert client.get(admin_url(model, "change", model.objects.first().pk)).status_code == 200


def test_the_index_starts_with_the_four_levels(admin_client):
    first = admin_client.get(reverse("admin:index")).context["app_list"][0]
    assert [row["model"] for row in first["models"][:4]] == [Work, Expression, Manifestation, Item]


def test_every_admin_passes_the_system_checks():
    assert admin.site.check(None) == []
