import pytest
from rdflib import SKOS, Graph

from concepts.models import Concept, OutsideLink, Scheme, SchemeMembership
from entities.models import Name, Note
from exchange.imports.pipeline import import_files
from relations.models import Relation
from tests.exchange.marc import counts, record, related

PREFIXES = """@prefix : <http://example.org/> .
@prefix s: <http://www.w3.org/2004/02/skos/core#> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
@prefix iso: <http://purl.org/iso25964/skos-thes#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix dct: <http://purl.org/dc/terms/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""
TREES = """
:v a s:ConceptScheme; dct:title "Trees"@en, "Stromy"@cs; s:hasTopConcept :tree .
:tree a s:Concept; s:prefLabel "Baum"@de, "tree"@en, "timber"@en-GB, "strom"@cs; s:narrower :oak;
  s:altLabel "dřevina"@cs; s:hiddenLabel "stron"@cs; s:notation "007"^^xsd:integer .
:oak a s:Concept; s:inScheme :v; s:broader :tree; s:related :elm;
  xl:prefLabel [xl:literalForm "oak"@en], [xl:literalForm "Eiche"@de];
  s:definition [rdf:value "It bears acorns."@en]; s:historyNote "Old" .
:elm s:prefLabel "elm"@en; s:broader :tree; iso:broaderGeneric :tree; s:related :oak .
:park a s:OrderedCollection; s:prefLabel "park"@en; s:memberList (:oak :elm); s:member :elm .
"""


@pytest.fixture
def take(db, tmp_path):
    def take(text, name="vocabulary", **options):
        (tmp_path / name).write_text(PREFIXES + text)
        return import_files([tmp_path / name], **options).as_json()

    return take


def concept(name):
    return Concept.objects.get(identifiers__value=f"http://example.org/{name}")


def labelled(*names):
    return "".join(f':{name} a s:Concept; s:prefLabel "{name}"@en .\n' for name in names)


def names(entity):
    return {(name.text, name.language_id, name.is_preferred) for name in entity.names.all()}


def relations():
    return set(Relation.objects.values_list("subject__label", "type_id", "object__label"))


def codes(report):
    return [problem["code"] for problem in report["problems"]]


def test_a_vocabulary_arrives_whole(take):
    assert counts(take(TREES)) == {"created": 4}
    tree, oak = concept("tree"), concept("oak")
    assert (tree.label, oak.label, concept("park").entity_class_id) == ("strom", "oak", "collection")
    assert names(tree) == {
        ("strom", "cze", True), ("tree", "eng", True), ("Baum", "ger", True),
        ("timber", "eng", False), ("dřevina", "cze", False), ("stron", "cze", False),
    }  # fmt: skip
    assert tree.names.get(text="stron").type_id == "name.hidden_term"
    assert set(oak.notes.values_list("type", "text", "language")) == {
        ("note.definition", "It bears acorns.", "eng"),
        ("note.history", "Old", None),
    }
    assert tree.notation == "007"
    assert set(SchemeMembership.objects.values_list("concept__label", "scheme__label", "is_top")) == {
        ("strom", "Stromy", True),
        ("oak", "Stromy", False),
    }
    assert relations() == {
        ("strom", "has_narrower", "oak"), ("strom", "has_kind", "elm"), ("elm", "associated_with", "oak"),
        ("park", "has_member", "oak"), ("park", "has_member", "elm"),
    }  # fmt: skip
    assert related(concept("park"), "has_member") == ["oak", "elm"]


@pytest.mark.parametrize(
    ("syntax", "name"),
    [("xml", "RDF/XML"), ("json-ld", "JSON-LD"), ("nt", "N-Triples")],
)
def test_every_syntax_says_the_same(take, library, syntax, name):
    text = TREES.replace('"007"^^xsd:integer', '"007"')
    take(text)
    report = library.take_bytes(
        Graph().parse(data=PREFIXES + text).serialize(format=syntax, encoding="utf-8")
    )
    assert (counts(report), report["files"][0]["format"]) == ({"unchanged": 4}, f"SKOS {name}")


def test_a_dry_run_saves_nothing(take):
    assert counts(take(TREES, dry_run=True)) == {"created": 4}
    assert not Concept.objects.exists()


def test_local_classes_and_properties_inherit_their_meaning(take):
    take(""":Term rdfs:subClassOf :Entry . :Entry rdfs:subClassOf s:Concept, :Term .
        :within rdfs:subPropertyOf iso:broaderPartitive . :holds owl:inverseOf :within .
        :a a :Term; rdfs:label "a"; :within :b . :b a :Term; s:prefLabel "b"; :holds :c .
        :c s:prefLabel "c" .""")
    assert relations() == {("b", "has_part", "a"), ("b", "has_part", "c")}


def test_a_cycle_is_reported_and_the_relation_tried_again_later(take):
    rest = labelled("z", "b", "a") + ":z s:topConceptOf :v; s:narrower :b . :a s:narrower :z . "
    report = take(rest + ":b s:narrower :a .")
    assert [problem["reason"] for problem in report["problems"]] == [
        "This would close a cycle: a → z → b → a."
    ]
    assert counts(report) == {"created": 3}
    assert codes(take(rest)) == []
    assert relations() == {("z", "has_narrower", "b"), ("a", "has_narrower", "z")}


def test_a_mapping_waits_on_the_page_for_its_target(take, client):
    take(labelled("a") + ":a s:narrowMatch :b; s:closeMatch <javascript:alert(1)> .")
    page = client.get(concept("a").get_absolute_url(), follow=True, headers={"accept-language": "en"}).text
    assert 'href="http://example.org/b"' in page
    assert concept("a").outside_links.get(type="broad_match").reading.capitalize() in page
    assert 'href="javascript' not in page
    take(labelled("b"), "other")
    assert relations() == {("b", "broad_match", "a")}
    assert OutsideLink.objects.get().type_id == "close_match"


def test_a_file_of_mappings_adds_and_takes_nothing_away(take):
    take(labelled("a", "b"))
    report = take(":a s:exactMatch :b . :x s:broadMatch :b . :y s:exactMatch :z .", "mappings")
    assert (counts(report), codes(report)) == ({"updated": 2, "rejected": 1}, ["unknown_concept"])
    assert relations() == {("a", "exact_match", "b")}
    assert concept("b").outside_links.get().is_incoming
    assert counts(take(labelled("a", "b"))) == {"unchanged": 2}


@pytest.mark.parametrize("name", ["vocabulary", "next-edition"])
def test_a_new_version_takes_back_the_old_and_keeps_hand_edits(take, name):
    take(TREES)
    Note.objects.create(entity=concept("oak"), text="Ours")
    Name.objects.get(text="dřevina").delete()
    Scheme.objects.filter(label="Stromy").update(label="Naše")
    changes = {
        '"strom"': '"stromy"', '"Stromy"': '"Les"', "s:narrower :oak;": "", '"007"': '"008"',
        "s:broader :tree; s:related": "s:broader :elm; s:related", '"Old"': '"New"; s:prefLabel "dub"@cs',
        "(:oak :elm)": "(:elm :oak)",
    }  # fmt: skip
    text = TREES
    for old, new in changes.items():
        text = text.replace(old, new)
    assert counts(take(text, name)) == {"updated": 3, "unchanged": 1}
    tree, oak = concept("tree"), concept("oak")
    assert (tree.label, tree.notation, tree.schemes.get().label) == ("stromy", "008", "Naše")
    assert not tree.names.filter(text__in=["strom", "dřevina"]).exists()
    assert (oak.label, oak.names.filter(is_preferred=True).count()) == ("dub", 3)
    assert {note.text for note in oak.notes.all()} == {"It bears acorns.", "Ours", "New"}
    assert {one for one in relations() if one[1] == "has_narrower"} == {("elm", "has_narrower", "dub")}
    assert related(concept("park"), "has_member") == ["elm", "dub"]
    assert counts(take(text, name)) == {"unchanged": 4}


def test_preferred_and_alternative_labels_can_swap(take):
    take(':a a s:Concept; s:prefLabel "x"@cs, "e"@en; s:altLabel "y"@cs .')
    take(':a a s:Concept; s:prefLabel "y"@cs, "e"@en; s:altLabel "x"@cs .')
    assert names(concept("a")) == {("y", "cze", True), ("x", "cze", False), ("e", "eng", True)}
    assert concept("a").label == "y"


def test_a_file_for_each_language_adds_up(take):
    for tag in ("en", "cs"):
        take(f':v a s:ConceptScheme . :a s:inScheme :v; s:prefLabel "in {tag}"@{tag} .', tag)
    assert names(concept("a")) == {("in en", "eng", True), ("in cs", "cze", True)}


@pytest.mark.parametrize("marc_first", [True, False])
def test_a_heading_and_a_concept_meet_by_their_id(take, library, marc_first):
    steps = [
        lambda: library.take(record("001 1", "245 00 $aT", "650 _0 $aOaks$0(DLC)sh123", "650 _0 $aElms")),
        lambda: take("""<http://id.loc.gov/authorities/subjects/sh123> a s:Concept; s:prefLabel "Oak"@en .
            <http://id.loc.gov/authorities/subjects/sh123-781> a s:Concept; s:prefLabel "Oak--Place"@en ."""),
    ]
    for step in steps if marc_first else steps[::-1]:
        step()
    assert Concept.objects.filter(entity_class="concept").count() == 3
    assert {name.text for name in Concept.objects.get(identifiers__value="sh123").names.all()} == {
        "Oak",
        "Oaks",
    }
    assert counts(take(':elms a s:Concept; s:prefLabel "Elms"@en .', "other")) == {"created": 1}


def test_a_heading_can_be_the_target_of_an_earlier_mapping(take, library):
    take(labelled("a") + ":a s:exactMatch <https://id.loc.gov/authorities/subjects/sh123> .")
    library.take(record("001 1", "245 00 $aT", "650 _0 $aOaks$0(DLC)sh123"))
    assert ("a", "exact_match", "Oaks") in relations()


def test_a_deprecated_stub_leaves_its_uri_to_its_replacement(take):
    report = take(
        labelled("a") + ':old rdfs:label "old"; s:inScheme :v; owl:deprecated true; dct:isReplacedBy :a .'
    )
    assert (counts(report), codes(report)) == ({"created": 1}, ["deprecated"])
    assert not concept("a").identifiers.get(value="http://example.org/old").is_valid


def test_odd_concepts_are_kept(take):
    text = ':bare a s:Concept . [] a s:Concept; s:prefLabel "nu\\u0000l"@qqq; s:broader :bare .'
    assert codes(take(text)) == ["unknown_language", "no_label"]
    assert counts(take(text)) == {"unchanged": 2}
    take(':bare a s:Concept; s:prefLabel "named"@de .', "other")
    assert relations() == {("named", "has_narrower", "nu\ufffdl")}


@pytest.mark.once
def test_the_public_vocabularies_load(db, corpus):
    stw = corpus / "skos" / "stw.ttl"
    assert counts(import_files([stw]).as_json()) == {"created": 6244}
    stored = Relation.objects.filter(
        type="has_narrower", subject__identifiers__is_valid=True, object__identifiers__is_valid=True
    ).values_list("object__identifiers__value", "subject__identifiers__value")
    assert set(stored) == {tuple(map(str, pair)) for pair in Graph().parse(stw).subject_objects(SKOS.broader)}
    others = sorted(set((corpus / "skos").rglob("*.ttl")) - {stw})
    assert all(batch.created and not batch.rejected for batch in import_files(others).batches)
    assert counts(import_files(others).as_json()).keys() == {"unchanged"}
