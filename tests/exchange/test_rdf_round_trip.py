from contextlib import contextmanager
from decimal import Decimal

import pytest
from django.db import transaction
from rdflib import Graph

from agents.models import Agent
from catalog.covers.models import Cover, CoverPicture
from catalog.models import Branch, Expression, Item, ItemState, Manifestation, Work
from concepts.models import Concept, OutsideLink, Scheme, SchemeMembership
from core.errors import Refused
from entities import models
from exchange.exporting import FORMATS, Options
from exchange.imports.pipeline import import_files
from relations.models import ClassPair, Relation, RelationType
from sample.catalogue import SampleCatalogue
from tests.exchange.marc import fixed, record

pytestmark = pytest.mark.django_db
ODD = ' "Odd" \\ <&]]>\r\n\u2028😀 e\u0301 '
BOOK = record("001 n1", fixed(), "100 1_ $aČapek, Karel", "245 10 $aKrakatit", "996 __ $b1001")


def exported(name="ntriples"):
    return b"".join(FORMATS[name].chunks(Options()))


def statements(data):
    return set(data.splitlines())


@contextmanager
def taken_back():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def restore(tmp_path, data, **options):
    (path := tmp_path / "export").write_bytes(data)
    return import_files([path], **options).as_json()


def add_what_a_library_makes_itself():
    models.EntityClass.objects.create(code="zine", label_cs="zin", parent_id="work")
    models.Term.objects.create(code="note.smell", label_cs="vůně", parent_id="note")
    models.Term.objects.filter(code="note.general").update(label_en=ODD)
    models.Language.objects.get(code="zun").delete()
    ItemState.objects.create(code="at_binder", label_cs="u knihaře")
    RelationType.objects.create(code="mocks", label_cs="výsměch", parent_id="associated_with")
    ClassPair.objects.create(type_id="mocks", domain_id="zine", range_id="person")
    models.Attribute.objects.create(code="inks", label_cs="barvy", is_repeatable=True)
    models.AttributeUse.objects.create(attribute_id="inks", entity_class_id="zine")
    work = Work.objects.create(label=ODD, entity_class_id="zine", attributes={"inks": ["red", "blue"]})
    expression = Expression.objects.create(label="x", work=work)
    edition = Manifestation.objects.create(label="x", expression=expression)
    further = Expression.objects.create(label="y", work=Work.objects.create(label="y"))
    Relation.objects.create(subject=further, type_id="embodied_in", object=edition)
    branch = Branch.objects.create(code="u školy/2#", name=ODD)
    Item.objects.create(
        manifestation=edition, branch=branch, price=Decimal(0), is_lendable=False, state_id="at_binder"
    )
    CoverPicture.objects.create(digest="d1", thumbnail=b"\x00\xff", large=b"\xfe")
    Cover.objects.create(manifestation=edition, digest="d1")
    person = Agent.objects.create(label="Nikdo")
    Relation.objects.create(subject=work, type_id="mocks", object=person, position=2, note=ODD)
    name = models.Name.objects.create(entity=person, text="N.", type_id="name.initials", status="variant")
    kind = models.Term.objects.filter(parent="name_relation").first()
    models.NameRelation.objects.create(subject=name, type=kind, object=work.names.get())
    models.Note.objects.create(entity=work, type_id="note.smell", text="bell\x07", language_id="cze")
    models.Link.objects.create(entity=work, url="javascript:a b<")
    models.Redirect.objects.create(old_id=900_000, target=work)
    concept = Concept.objects.create(label="tisk", notation="007")
    scheme = Scheme.objects.create(code="http://example.org/a b#c", label="Ours")
    SchemeMembership.objects.create(concept=concept, scheme=scheme, is_top=True)
    OutsideLink.objects.create(concept=concept, type_id="exact_match", uri="http://example.org/a b", key="k")
    return work.pk


def test_the_sample_library_comes_back_the_same_and_can_be_searched(tmp_path, client):
    with taken_back():
        SampleCatalogue().load()
        add_what_a_library_makes_itself()
        keys = dict(models.Entity.objects.values_list("pk", "sort_key"))
        relations = set(Relation.objects.values_list("subject", "type", "object", "position", "note"))
        data = exported()
    assert restore(tmp_path, data)["created"] == len(keys)
    assert statements(exported()) == statements(data)
    assert dict(models.Entity.objects.values_list("pk", "sort_key")) == keys
    assert set(Relation.objects.values_list("subject", "type", "object", "position", "note")) == relations
    assert "Pride and Prejudice" in client.get("/search/?q=austen").text
    assert Agent.objects.create(label="Nový").pk > 900_000
    assert not models.Language.objects.filter(code="zun").exists()


def test_every_syntax_gives_the_same_catalogue_at_a_new_address(tmp_path, settings):
    settings.PUBLIC_URL = "https://old.example.org/books"
    with taken_back():
        work = add_what_a_library_makes_itself()
        files = [exported(name) for name in ("turtle", "jsonld", "rdfxml")]
        settings.PUBLIC_URL = "https://new.example.org"
        expected = statements(exported())
    for data in files:
        with taken_back():
            restore(tmp_path, data)
            assert statements(exported()) == expected
            assert Work.objects.values_list("label", "attributes").get(pk=work) == (
                ODD,
                {"inks": ["red", "blue"]},
            )


def test_later_imports_find_their_records_and_other_data_is_refused(tmp_path, library):
    with taken_back():
        library.take(BOOK)
        data = exported()
    # Another program's order and spelling of the same statements
    data = Graph().parse(data=data, format="nt").serialize(format="nt", encoding="utf-8")
    created = restore(tmp_path, data)["created"]
    assert restore(tmp_path, data)["unchanged"] == created == models.Entity.objects.count()
    library.take(BOOK, record("001 n2", fixed(), "100 1_ $aČapek, Karel", "245 10 $aKrakatit"))
    assert (Work.objects.count(), Manifestation.objects.count(), Item.objects.count()) == (1, 2, 1)
    with pytest.raises(Refused, match="already holds other data"):
        restore(tmp_path, data)


def test_a_damaged_export_imports_nothing(tmp_path):
    with taken_back():
        Agent.objects.create(label="Nikdo")
        data = exported()
    damaged = {
        "only a part": data[: data.rindex(b"\n<")],
        "line 3": b"\n".join([*data.splitlines()[:2], b"<http://example.org/cut"]),
        "missing or wrong: .*/id/": data.replace(b'#kind> "agent"', b'#kind> "ghost"'),
        "damaged export": data.replace(b"#name.personal_name> .", b"#name.unheard_of> ."),
    }
    for message, content in damaged.items():
        with pytest.raises(Refused, match=message):
            restore(tmp_path, content)
        assert not models.Entity.objects.exists()
