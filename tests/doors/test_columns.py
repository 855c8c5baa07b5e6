"""Every column of the four levels reaches MARC, RDF, the API and search, or is named here as left out.

A column reaches an outlet when changing it in the database changes what the outlet gives.
"""

import re
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.db import transaction
from django.db.models import CharField, TextField

from catalog.documents import work_documents
from catalog.models import Expression, Item, Manifestation, Work
from entities.models import ImportBatch, Name
from entities.models.entity import private_columns
from exchange.exporting import FORMATS, Options
from exchange.marc.export.records import records_of
from exchange.rdf.vocabularies import VOCABULARIES
from tests.circulation.library import Library
from users.models import User

pytestmark = pytest.mark.django_db
LEVELS = (Work, Expression, Manifestation, Item)
# They say which row it is and in which table, and so cannot change.
KEYS = {"id", "entity", "kind"}
GROUPING = (
    "manifestation.is_placed_by_hand manifestation.placed_by_key manifestation.placed_in_spite_of"
    " expression.maker_names"
)
LEFT_OUT = {
    "marc": {
        "this catalogue's own bookkeeping": f"entity.batch manifestation.placed_by {GROUPING}",
        "worked out from other columns": "entity.sort_key entity.last_year",
        "005 is the time of the last edit, and a loan renews this too": "entity.updated_at",
        "neither read nor written": "entity.entity_class manifestation.format manifestation.structure",
    },
    "rdf": {},
    "api": {
        "this catalogue's own bookkeeping": f"entity.batch {GROUPING}",
        "worked out from the label": "entity.sort_key",
    },
    "search": {
        "this catalogue's own bookkeeping": (
            f"entity.batch entity.created_at entity.updated_at manifestation.placed_by {GROUPING}"
        ),
        "worked out from other columns": "entity.sort_key entity.last_year",
        "for staff only": "item.accession_number item.price item.staff_note",
        "shown on the page, but neither searched nor a facet": (
            "entity.entity_class entity.attributes work.form expression.version manifestation.edition"
            " manifestation.extent manifestation.dimensions manifestation.medium manifestation.format"
            " manifestation.structure item.department item.location item.collection item.description"
            " item.year item.volume item.issue item.is_lendable"
        ),
    },
}


def left_out(outlet):
    return {name for names in LEFT_OUT[outlet].values() for name in names.split()}


def columns(model):
    return [field for field in model._meta.concrete_fields if field.name not in KEYS]


def name_of(field):
    return f"{field.model._meta.model_name}.{field.name}"


class Catalogue:
    """One book, and a second one to which a part of it can move."""

    def __init__(self, client):
        self.client, library = client, Library()
        item, other = library.copy(), library.copy(library.edition(library.expression(title="Matka")))
        edition = item.manifestation
        self.rows = dict(
            zip(LEVELS, [edition.expression.work, edition.expression, edition, item], strict=True)
        )
        self.administrator = User.objects.create_superuser("administrator")
        self.values = {
            "entity.attributes": {"is_test": True},
            "entity.batch": ImportBatch.objects.create(file_name="a").pk,
            "entity.created_at": datetime(2001, 2, 3, tzinfo=UTC),
            "entity.updated_at": datetime(2001, 2, 3, tzinfo=UTC),
            "entity.sort_key": b"z",
            "expression.work": other.manifestation.expression.work_id,
            "manifestation.expression": other.manifestation.expression_id,
            "item.manifestation": other.manifestation_id,
            "item.branch": library.north.pk,
            "item.state": "lost",
        }

    def candidates(self, row, field):
        """Other values than the stored one. Of a list's values, not each need have a code in MARC."""
        if name_of(field) in self.values:
            return [self.values[name_of(field)]]
        if field.choices:
            return [value for value, _label in field.choices]
        if field.is_relation:
            rows = field.related_model.objects.complex_filter(field.get_limit_choices_to())
            if field.name == "type":
                rows = rows.filter(code__startswith=f"{row.kind}_type.")
            elif field.name == "entity_class":
                rows = rows.filter(kind=row.kind)
            return list(rows.exclude(pk=getattr(row, field.attname)).values_list("pk", flat=True)[:4])
        if isinstance(field, CharField | TextField):
            return ["1987"]
        other = {"BooleanField": not getattr(row, field.attname), "DecimalField": Decimal("12.50")}
        return [other.get(field.get_internal_type(), 1987)]

    def reached(self, outlet, fields_of=columns):
        before, found = outlet(), set()
        assert before == outlet()
        for model, row in self.rows.items():
            for field in fields_of(model):
                for value in self.candidates(row, field) if name_of(field) not in found else ():
                    with transaction.atomic():
                        model.objects.filter(pk=row.pk).update(**{field.attname: value})
                        if field.name == "label":
                            Name.objects.filter(entity=row.pk).update(text=value)
                        is_shown = outlet() != before
                        transaction.set_rollback(True)
                    if is_shown:
                        found.add(name_of(field))
                        break
        return found

    def marc(self, is_public=False):
        """Without 005, which any edit renews."""
        [record] = records_of([self.rows[Manifestation].pk], is_public=is_public).values()
        return [record.leader, *(field for field in record.raw_fields if not field.startswith("005"))]

    def rdf(self):
        return b"".join(FORMATS["ntriples"].chunks(Options("native")))

    def api(self):
        return [self.client.get(f"/api/v1/{row.kind}s/{row.pk}/").json() for row in self.rows.values()]

    def search(self):
        return list(work_documents([self.rows[Work].pk]))

    def public(self):
        pages = [f"/id/{row.pk}?format=ntriples&vocabulary=" for row in self.rows.values()]
        pages = [page + name for page in pages for name in VOCABULARIES]
        pages += (f"/id/{self.rows[model].pk}" for model in (Work, Expression, Manifestation))
        answers = [{name: one[name] for name in one if name != "grouping_reason"} for one in self.api()]
        texts = [
            re.sub('name="csrfmiddlewaretoken" value="[^"]+"', "", self.client.get(page).text)
            for page in pages
        ]
        return texts, answers, self.marc(True), self.search()


@pytest.mark.parametrize("outlet", LEFT_OUT)
def test_a_column_is_mapped_or_named_as_left_out(client, outlet):
    catalogue = Catalogue(client)
    client.force_login(catalogue.administrator)
    missing = {name_of(field) for model in LEVELS for field in columns(model)}
    missing -= catalogue.reached(getattr(catalogue, outlet))
    assert missing ^ left_out(outlet) == set(), "Map the column, or give the reason in LEFT_OUT."


def test_a_column_that_is_not_declared_public_changes_nothing_public(client):
    def private(model):
        return [field for field in columns(model) if field.name in private_columns(model)]

    catalogue = Catalogue(client)
    assert {"price", "staff_note", "accession_number"} <= private_columns(Item)
    assert catalogue.reached(catalogue.public, private) == set()


def test_the_api_and_rdf_hide_a_column_as_soon_as_it_is_not_declared(client, monkeypatch):
    catalogue = Catalogue(client)
    Item.objects.update(location="Trezor")
    assert "Trezor" in str(catalogue.api())
    assert "Trezor" in catalogue.public()[0][-len(VOCABULARIES) - 3]
    monkeypatch.setattr(Item, "PUBLIC_COLUMNS", tuple(set(Item.PUBLIC_COLUMNS) - {"location"}))
    private_columns.cache_clear()
    try:
        assert "Trezor" not in str([catalogue.api(), catalogue.public()[0][:-3]])
    finally:
        private_columns.cache_clear()
