"""Every export uses outside terms as their published ontologies define them."""

from itertools import product

import pytest

from catalog.services.branches import main_branch
from entities.models import Attribute, EntityDate, Identifier, Link, Name, NameRelation, Note, Term
from exchange.imports.pipeline import import_files
from exchange.rdf.owl import Owl
from exchange.rdf.statements import MODELS, describe
from exchange.rdf.triples import TYPE, Text, outside
from exchange.rdf.vocabularies import VOCABULARIES
from exchange.rdf.whole import batches
from relations.models import Relation
from relations.ontology import ontology
from tests.exchange.published import Ontologies

pytestmark = pytest.mark.once

VALUES = {"integer": 2, "boolean": True, "decimal": "1.5", "url": "https://example.org/a b"}
BASIC = {*MODELS, "person", "family", "corporate_body", "place", "event", "manifestation_singleton"}


def two_of_every_class():
    made = {}
    for code, row in ontology().classes.items():
        if row.kind:
            above = {"expression": "work", "manifestation": "expression", "item": "manifestation"}.get(
                row.kind
            )
            fields = {above: made[above][0]} if above else {}
            fields |= {"branch": main_branch()} if row.kind == "item" else {}
            fields |= {"entity_class_id": code, "label": code, "date_text": "1901-1950"}
            made[code] = [MODELS[row.kind].objects.create(**fields) for _twice in range(2)]
    return made


def relate_in_every_way(made, classes=BASIC):
    book, rows = ontology(), []
    for code, row in book.types.items():
        if not (row.stored_in or row.is_grouping or row.is_attribute):
            named = {one for pair in book.pairs(code) for one in pair}
            ends = product(made.keys() & (classes | named), repeat=2)
            rows += [
                Relation(subject=made[one][0], type_id=code, object=made[other][1])
                for one, other in ends
                if book.allows(one, code, other)
            ]
    Relation.objects.bulk_create(rows)


def give_every_detail(made):
    def codes(value_list):
        return list(Term.objects.filter(code__startswith=f"{value_list}.").values_list("code", flat=True))

    attributes = list(Attribute.objects.prefetch_related("uses"))
    for class_code in made.keys() & BASIC:
        entity, lineage = made[class_code][0], ontology().class_lineage[class_code]
        values = {
            row.code: codes(row.value_list_id)[0] if row.value_list_id else VALUES.get(row.data_type, "x")
            for row in attributes
            for use in row.uses.all()
            if use.entity_class_id in lineage or (use.type_id or "").startswith(f"{entity.kind}_type.")
        }
        type(entity).objects.filter(pk=entity.pk).update(attributes=values)
        details = {"status": "variant", "agency": "ABA001", "rules_id": codes("rules")[0]}
        names = Name.objects.bulk_create(
            Name(entity=entity, text=code, type_id=code, **details) for code in codes("name")
        )
        NameRelation.objects.bulk_create(
            NameRelation(subject=names[0], type_id=code, object=names[1]) for code in codes("name_relation")
        )
        Note.objects.bulk_create(Note(entity=entity, type_id=code, text="x") for code in codes("note"))
        EntityDate.objects.bulk_create(
            EntityDate(entity=entity, type_id=code, date_text="1920", first_year=1920)
            for code in codes("date")
        )
        Identifier.objects.bulk_create(
            Identifier(entity=entity, scheme_id=code, value="1") for code in codes("identifier")
        )
        Link.objects.bulk_create([Link(entity=entity, url="https://example.org/", is_resource=True)])
        entity.languages.add("cze")


def faults_of_every_export(corpus, own_space, single_ids=()):
    owl = list(Owl().whole())
    ontologies = Ontologies(corpus / "ontologies", own_space, owl)
    found = {"owl": ontologies.faults(owl)}
    for name, vocabulary in VOCABULARIES.items():
        found[name] = ontologies.faults(triple for batch in batches(name) for triple in batch)
        # A native answer says nothing of the classes of its neighbours.
        for pk in single_ids if name != "native" else ():
            found[name] += ontologies.faults(vocabulary(describe([pk])))
    return [f"{name}: {fault}" for name, faults in found.items() for fault in faults]


def test_every_export_keeps_to_the_published_ontologies(sample, corpus, settings):
    import_files([corpus / "marc/czech/union-catalogue.xml"])
    made = two_of_every_class()
    relate_in_every_way(made)
    give_every_detail(made)
    singles = [made[code][0].pk for code in ("work", "manifestation", "item", "family")]
    faults = faults_of_every_export(corpus, settings.PUBLIC_URL, singles)
    assert not faults, "\n".join(faults)


def test_the_check_finds_unknown_terms_and_wrong_ends(corpus):
    hub, book = "http://own/hub", "http://own/book"
    triples = [
        (hub, TYPE, outside("bf:Hub")),
        (hub, outside("bf:hasItem"), hub),
        (hub, outside("bf:summary"), Text("A text where a resource belongs")),
        (book, TYPE, outside("schema:Book")),
        (book, outside("schema:name"), Text("Inherited from Thing")),
        (book, outside("schema:issn"), Text("0000-0000")),
        (book, outside("dcterms:creator"), book),
        (book, outside("dcterms:isBasedOn"), hub),
    ]
    assert Ontologies(corpus / "ontologies", "http://own/", []).faults(triples) == [
        "creator: ['Book', 'CreativeWork', 'Thing'] is outside its range",
        "hasItem: ['Hub'] is outside its domain",
        "hasItem: ['Hub'] is outside its range",
        "http://purl.org/dc/terms/isBasedOn is not defined",
        "issn: ['Book', 'CreativeWork', 'Thing'] is outside its domain",
        "summary: a literal is outside its range",
    ]
