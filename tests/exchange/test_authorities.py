import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from agents.models import Agent
from catalog.models import Expression, Work
from concepts.models import Concept
from entities.models import Entity, Name, NameRelation
from exchange.imports.pipeline import import_files
from relations.models import Relation
from tests.exchange.marc import counts, fixed, record, related


def authority(number, *lines, status="n", source="CZ PrNK"):
    result = record(f"001 {number}", f"003 {source}", "040 __ $aABA001$bcze$erda", *lines, kind="z ")
    result.leader.record_status = status
    return result


def book(number, title, *lines):
    return record(f"001 {number}", fixed(), f"245 10 $a{title}", *lines)


def state():
    def shown(entity):
        return f"{entity.kind} {entity}"

    return (
        sorted((shown(one), one.entity_class_id) for one in Entity.objects.all()),
        sorted(
            (shown(one.entity), one.text, one.language_id) for one in Name.objects.filter(is_preferred=True)
        ),
        sorted(
            (one.type_id, *(sorted if one.type.is_symmetric else list)(map(shown, (one.subject, one.object))))
            for one in Relation.objects.all()
        ),
    )


def in_both_orders(library, books, authorities):
    with transaction.atomic():
        library.take(*authorities)
        library.take(*books)
        expected = state()
        transaction.set_rollback(True)
    library.take(*books)
    report = library.take(*authorities)
    assert counts(report) == {"created": len(authorities)}
    assert state() == expected
    assert counts(library.take(*authorities, *books)) == {"unchanged": len(authorities) + len(books)}
    return report


def agents():
    return sorted(map(str, Agent.objects.all()))


def codes(report):
    return [problem["code"] for problem in report["problems"]]


@pytest.fixture(params=[500, 1])
def any_batches(request, monkeypatch):
    monkeypatch.setattr("exchange.imports.pacing.RECORDS_PER_TRANSACTION", request.param)


def test_a_person_with_all_that_the_record_says(library):
    library.take(
        authority(
            "jk0001",
            "008 " + "000622 n acnnnaabn".ljust(32) + "bc",
            "010 __ $an 79021164$zn 111",
            "024 7_ $a0000 0001 2103 2683$2isni",
            "046 __ $f19010203$g1980",
            "100 1_ $aLesná, Eva",
            "370 __ $aBrno$cČesko",
            "374 __ $abásnířky$aučitelky",
            "375 __ $ažena",
            "400 1_ $iRodné jméno:$aPolní, Eva",
            "400 1_ $aЛесна, Ева",
            "678 0_ $aBásnířka.",
            "700 10 $aLesna, Eve$0(DE-588)1234-5",
            "856 42 $uhttps://example.org/lesna$ujavascript:alert(1)",
        )
    )
    person = Agent.objects.get()
    assert str(person) == "Lesná, Eva (1901-1980)"
    assert list(person.names.values_list("text", "type", "language", "is_preferred", "status", "script")) == [
        ("Lesná, Eva", "name.personal_name", "cze", True, "authorized", "script.latn"),
        ("Lesna, Eve", "name.personal_name", "eng", True, "authorized", "script.latn"),
        ("Polní, Eva", "name.birth_name", "und", False, "variant", "script.latn"),
        ("Лесна, Ева", "name.other_script", "und", False, "variant", "script.cyrl"),
    ]
    name = person.names.first()
    assert (name.rules_id, name.agency) == ("rules.rda", "ABA001")
    assert (name.establishment, name.is_undifferentiated) == ("provisional", True)
    assert set(person.identifiers.filter(is_valid=True).values_list("scheme", "value")) == {
        ("identifier.nkc", "jk0001"),
        ("identifier.lc", "n79021164"),
        ("identifier.isni", "0000000121032683"),
        ("identifier.gnd", "1234-5"),
    }
    assert person.attributes == {
        "place_of_birth": "Brno",
        "country": ["Česko"],
        "occupation": ["básnířky", "učitelky"],
        "gender": "gender.female",
    }
    assert list(person.dates.values_list("type", "first_year")) == [
        ("date.birth", 1901),
        ("date.death", 1980),
    ]
    assert person.notes.get().type_id == "note.biography"
    assert person.links.get().url == "https://example.org/lesna"
    assert person.source_records.count() == 1


def test_variant_forms_become_one_agent_work_and_expression(library, any_batches):
    books = [
        book(1, "Mlha", "100 1_ $aPolní, Eva", "700 1_ $aKos, Ivo$4trl"),
        book(2, "Mlha", "100 1_ $aLesná, E.$7jk0001", "700 1_ $aKos, Ivo$4trl"),
        book(3, "Déšť", "100 1_ $aLesna, Eva,$d1901-", "700 1_ $aKos, Ivo$4trl"),
        book(4, "Déšť", "100 1_ $aLesna, Eva,$d1901-", "700 1_ $aKos, Ivan$4trl"),
    ]
    authorities = [
        authority("jk0001", "100 1_ $aLesná, Eva,$d1901-1980", "400 1_ $aPolní, Eva"),
        authority("jk0002", "100 1_ $aKos, Ivan", "400 1_ $aKos, Ivo"),
    ]
    assert set(codes(in_both_orders(library, books, authorities))) == {"merged"}
    assert agents() == ["Kos, Ivan", "Lesná, Eva (1901-1980)"]
    assert (Work.objects.count(), Expression.objects.count()) == (2, 2)


def test_namesakes_and_short_variants_stay_apart(library, any_batches):
    names = ["Novák, J.", "Novák, Jan", "Novák, Josef,$d1800-1850"]
    books = [book(n, f"Kniha {n}", f"100 1_ $a{name}") for n, name in enumerate(names, 1)]
    authorities = [
        authority("jk0001", "100 1_ $aNovák, Jan,$d1900-1970", "400 1_ $aNovák, J."),
        authority("jk0002", "100 1_ $aNovák, Jan,$d1950-"),
        authority("jk0003", "100 1_ $aNovák, Josef,$d1930-"),
        authority("jk0004", "100 1_ $aNovák, Josef,$d1930-"),
    ]
    in_both_orders(library, books, authorities)
    assert Agent.objects.count() == 7


def test_concepts_join_by_id_variant_and_equivalent(library, any_batches):
    books = [
        book(1, "A", "650 _0 $aDogs"),
        book(2, "B", "650 07 $apes domácí$2czenas"),
        book(3, "C", "650 07 $aMorava$7ge0003$2czenas"),
    ]
    authorities = [
        authority("ph0001", "150 __ $apsi", "450 __ $apes domácí", "550 __ $wg$ašelmy", "750 _0 $aDogs"),
        authority("ph0002", "150 __ $ašelmy", "550 __ $wh$apsi"),
        authority("ge0003", "151 __ $aMorava (Česko)"),
    ]
    in_both_orders(library, books, authorities)
    assert related(Concept.objects.get(label="šelmy"), "has_narrower") == ["psi"]
    assert Concept.objects.get(label="psi").incoming.filter(type="has_subject").count() == 2
    assert Concept.objects.get(label="Morava (Česko)").entity_class_id == "place"


def test_references_are_typed_and_meet_later_records(library, any_batches):
    authorities = [
        authority("jk0001", "100 1_ $aLesná, Eva", "400 1_ $aBor, Jan", "500 1_ $wr$iPseudonym:$aBor, Jan"),
        authority("jk0002", "100 1_ $aBor, Jan", "500 1_ $wi$iSkutečné jméno:$aLesná, Eva"),
        authority("ko0003", "110 2_ $aNový spolek", "510 2_ $wa$aStarý spolek", "500 1_ $aLesná, Eva"),
    ]
    assert codes(in_both_orders(library, [book(1, "Mlha", "100 1_ $aBor, Jan")], authorities)) == []
    assert agents() == ["Bor, Jan", "Lesná, Eva", "Nový spolek", "Starý spolek"]
    assert related(Agent.objects.get(label="Lesná, Eva"), "has_pseudonym") == ["Bor, Jan"]
    assert related(Agent.objects.get(label="Starý spolek"), "succeeded_by") == ["Nový spolek"]
    assert Relation.objects.filter(type="related_agent").count() == 1


def test_a_cycle_is_reported_and_the_records_stay(library):
    report = library.take(
        authority("ph0001", "150 __ $avejce", "550 __ $wg$aslepice"),
        authority("ph0002", "150 __ $aslepice", "550 __ $wg$avejce"),
    )
    assert (counts(report), codes(report)) == ({"created": 2}, ["relation_refused"])


def test_a_local_tag_is_a_topic_with_a_second_language(library):
    library.take(authority("x1", "103 __ $aHonden$bDogs", "403 __ $bHounds", "503 __ $aKatten$bCats"))
    dogs = Concept.objects.get(label="Honden")
    assert [name.text for name in dogs.names.all()] == ["Honden", "Dogs", "Hounds"]
    assert related(dogs, "associated_with") == ["Katten"]


def test_a_changed_record_renames_and_keeps_hand_edits(library):
    old = ["100 1_ $aPolní, Eva,$d1901-", "370 __ $aBrno", "374 __ $aučitelky", "400 1_ $aChybná, Eva"]
    library.take(authority("jk0001", *old, "500 1_ $aKos, Ivo", "678 __ $aStará."))
    person = Agent.objects.get(label="Polní, Eva")
    person.attributes = {"place_of_birth": "Brno-Líšeň", "occupation": ["učitelky", "malířky"]}
    person.save()
    new = ["100 1_ $aLesná, Eva,$d1901-1980", "370 __ $aPraha", "374 __ $abásnířky", "678 __ $aNová."]
    assert counts(library.take(authority("jk0001", *new))) == {"updated": 1}
    person.refresh_from_db()
    assert str(person) == "Lesná, Eva (1901-1980)"
    assert dict(person.names.values_list("text", "status")) == {
        "Lesná, Eva": "authorized",
        "Polní, Eva": "variant",
    }
    assert person.attributes == {"place_of_birth": "Brno-Líšeň", "occupation": ["malířky", "básnířky"]}
    assert (person.notes.get().text, Relation.objects.count()) == ("Nová.", 0)
    person.label = "Lesná, Evička"
    person.save()
    library.take(authority("jk0001", "100 1_ $aHorská, Eva"))
    assert Agent.objects.get(pk=person.pk).label == "Lesná, Evička"
    assert person.names.filter(text="Horská, Eva").exists()


def test_relations_between_names_survive_a_new_label(library):
    library.take(book(1, "A", "650 _0 $aDogs"))
    dogs = Concept.objects.get(label="Dogs")
    other = Name.objects.create(entity=dogs, text="Hounds", type_id="name.term")
    NameRelation.objects.create(
        subject=dogs.names.first(), type_id="name_relation.other_variant", object=other
    )
    library.take(authority("ph0001", "150 __ $apsi", "750 _0 $aDogs"))
    assert dogs.names.filter(is_preferred=True).first().text == "psi"
    assert NameRelation.objects.get().subject.text == "Dogs"


def test_related_entities_are_not_merged(library):
    library.take(book(1, "A", "100 1_ $aLesná, Eva"), book(2, "B", "100 1_ $aPolní, Eva"))
    one, other = Agent.objects.all()
    Relation.objects.create(subject=one, type_id="sibling_of", object=other)
    report = library.take(authority("jk0001", "100 1_ $aLesná, Eva", "400 1_ $aPolní, Eva"))
    assert (codes(report), Agent.objects.count()) == (["merge_refused"], 2)


def test_two_agencies_describe_one_person(library):
    library.take(
        authority("jk0001", "100 1_ $aLesná, Eva,$d1901-1980"),
        authority("n123", "100 1_ $aLesna, Eve,$d1901-1980", "400 1_ $aLesná, Eva", source="DLC"),
    )
    assert agents() == ["Lesná, Eva (1901-1980)"]
    assert Agent.objects.get().source_records.count() == 2


@pytest.mark.parametrize(
    ("line", "status", "code"),
    [
        ("100 1_ $aLesná, Eva", "d", "deleted_heading"),
        ("100 1_ $aLesná, Eva$tMlha", "n", "unsupported_heading"),
        ("130 _0 $aBible", "n", "unsupported_heading"),
        ("670 __ $aSlovník", "n", "no_heading"),
        ("150 __ $apsi", "c", "changed_kind"),
    ],
)
def test_what_cannot_be_taken_is_reported_and_changes_nothing(library, line, status, code):
    library.take(authority("jk0001", "100 1_ $aLesná, Eva"))
    before = state()
    report = library.take(authority("jk0001", line, status=status))
    assert (counts(report), codes(report), state()) == ({"rejected": 1}, [code], before)


def test_queries_do_not_grow_with_the_batch(library):
    def queries(numbers):
        library.take(*(book(n, f"Kniha {n}", f"100 1_ $aAutor{n}, Jan") for n in numbers))
        lines = "100 1_ $aAutor{0}, Jan|400 1_ $aJiný{0}, Jan|500 1_ $aDruh{0}, Ivo|678 __ $aBásník."
        with CaptureQueriesContext(connection) as captured:
            library.take(*(authority(f"jk{n:04}", *lines.format(n).split("|")) for n in numbers))
        return len(captured)

    few = queries(range(1, 6))
    assert queries(range(100, 200)) < few + 30


def test_the_corpus_files(db, corpus):
    files = sorted((corpus / "marc/authorities").iterdir())
    assert counts(import_files(files).as_json()) == {"created": 1072}
    assert Agent.objects.count() == 6
    assert Concept.objects.filter(source_records__isnull=False).distinct().count() == 1066
    assert counts(import_files(files).as_json()) == {"unchanged": 1072}


@pytest.mark.parametrize(("lines", "outcome"), [([], "created"), (["260 __ $iviz$apsi"], "rejected")])
def test_a_reference_record_needs_more_than_its_code(library, lines, outcome):
    report = library.take(authority("ph0001", "008 000622 n b", "150 __ $ahafani", *lines))
    assert counts(report) == {outcome: 1}


def test_one_file_may_mix_both_kinds_under_one_number(library, any_batches):
    report = library.take(
        book("jk0001", "Mlha", "100 1_ $aPolní, Eva"),
        authority("jk0001", "100 1_ $aLesná, Eva", "400 1_ $aPolní, Eva"),
    )
    assert (counts(report), agents()) == ({"created": 2}, ["Lesná, Eva"])
    assert related(Agent.objects.get(), "author_of") == ["Mlha"]
