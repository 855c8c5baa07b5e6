"""What joins editions and what keeps them apart, whichever record comes first."""

from itertools import permutations

import pytest
from django.db import transaction

from catalog.grouping.statements import translators_in
from catalog.grouping.titles import respelt, title_key
from catalog.models import Manifestation, Work
from tests.exchange.marc import fixed, record, related
from tests.exchange.test_grouping import groups

pytestmark = pytest.mark.once

AUTHOR = "100 1_ $aBradbury, Ray"


def key(title):
    return respelt(title_key(title))


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("The illustrated man", "Ilustrated man, etc."),
        ("Filozofie dějin", "Philosophie dějin"),
        ("The colour of magic", "Color of magic. [A novel.]"),
        ("Pride & prejudice", "Pride and prejudice (Second edition)"),
        ("Paměti. Díl druhý", "Paměti II"),
        ("Paměti. 2. díl", "Paměti, sv. 2"),
        ("L'étranger", "Etranger"),
    ],
)
def test_spellings_of_one_title(one, other):
    assert key(one) == key(other)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Paměti I", "Paměti II"),
        ("Paměti 1-2", "Paměti 12"),
        ("Dějiny [1]", "Dějiny [2]"),
        ("Pes", "Les"),
        ("R 11", "R 1"),
    ],
)
def test_different_titles(one, other):
    assert key(one) != key(other)


@pytest.mark.parametrize(
    ("statement", "names"),
    [
        (
            "Ray Bradbury ; [z angličtiny přeložili Jarmila Emmerová a Josef Škvorecký]",
            ["Jarmila Emmerová", "Josef Škvorecký"],
        ),
        ("translated from the American English by Damion Searls", ["Damion Searls"]),
        ("aus dem Norwegischen von Hinrich Schmidt-Henkel", ["Hinrich Schmidt-Henkel"]),
        ("přeložil Jan Novák, ilustroval Adolf Born", ["Jan Novák"]),
        ("Karel Čapek ; ilustroval Josef Čapek", []),
    ],
)
def test_translators_in_a_statement(statement, names):
    assert translators_in(statement) == names


CASES = {
    "a translated title that two works share leads to neither": {
        "a": ["245 10 $aLéto", "765 0_ $tDandelion wine"],
        "b": ["245 10 $aLéto", "765 0_ $tFarewell summer"],
        "c": ["245 10 $aLéto"],
    },
    "a title that is another work's original is no translation": {
        "a": ["245 10 $aMars", "765 0_ $tThe Martian chronicles"],
        "b1": ["245 10 $aRudá planeta", "765 0_ $tMars"],
        "b2": ["245 10 $aMars"],
    },
    "a novel and its play": {
        "a1": ["245 10 $aSomething wicked :$ba novel"],
        "a2": ["245 10 $aSomething wicked"],
        "b": ["245 10 $aSomething wicked :$ba play in two acts"],
    },
    "a play takes its translation with it": {
        "a": ["245 10 $aSomething wicked :$ba novel"],
        "b1": ["245 10 $aTudy přijde :$bhra o 2 dějstvích", "765 0_ $tSomething wicked"],
        "b2": ["245 10 $aTudy přijde"],
    },
    "a play that does not always say so, and a dramatisation": {
        "a1": ["245 10 $aLeviathan :$ba play in 3 acts"],
        "a2": ["245 10 $aLeviathan"],
        "b": ["245 10 $aLeviathan /$czdramatizoval Jan Novák"],
    },
    "an authority number": {
        "a1": ["240 10 $aFahrenheit 451$0(viaf)1", "245 10 $a451 stupňů"],
        "a2": ["240 10 $aThe fireman$0(viaf)1", "245 10 $aHasič"],
        "a3": ["245 14 $aThe fireman"],
    },
}


@pytest.mark.parametrize("case", CASES)
def test_the_order_of_records_does_not_matter(library, case, monkeypatch):
    """Records whose numbers begin with the same letter are one work."""
    monkeypatch.setattr(
        "exchange.imports.pipeline.catch_up", lambda **options: None
    )  # indexing would double the time
    records = {number: record(f"001 {number}", AUTHOR, *lines) for number, lines in CASES[case].items()}
    expected = [
        [one for one in records if one[0] == letter] for letter in sorted({one[0] for one in records})
    ]
    for imports in [
        [records.values()],
        *([[one] for one in order] for order in permutations(records.values())),
    ]:
        with transaction.atomic():
            for some in imports:
                library.take(*some)
            assert (groups("expression__work"), Work.objects.count()) == (expected, len(expected))
            transaction.set_rollback(True)


def test_notes_name_the_original_but_a_language_is_no_title(library):
    notes = [
        "Přeloženo z: Dandelion wine",
        "Translation of: Dandelion wine. New York : Knopf, 1957",
        "Název originálu: Dandelion wine",
        "Přeloženo z anglického originálu Dandelion wine vydaného nakladatelstvím Knopf",
        "Přeloženo z angličtiny",
    ]
    library.take(
        *(
            record(f"001 {n}", AUTHOR, f"245 10 $aVíno {'abcde'[n]}x", f"500 __ $a{note}")
            for n, note in enumerate(notes)
        )
    )
    assert groups("expression__work") == [["0", "1", "2", "3"], ["4"]]
    assert "original title" in Manifestation.objects.get(label="Víno ax").grouping_reason


def test_a_translator_with_or_without_a_heading(library):
    title = "245 10 $aMarťanská kronika /$cRay Bradbury ; přeložila "
    library.take(
        record("001 a", fixed(), AUTHOR, f"{title}Jarmila Emmerová"),
        record("001 b", fixed(), AUTHOR, "245 10 $aMarťanská kronika", "700 1_ $aEmmerová, Jarmila$4trl"),
        record("001 c", fixed(), AUTHOR, f"{title}Jana Pavlíková"),
    )
    assert groups("expression") == [["a", "b"], ["c"]]


def test_a_collection_is_a_work_that_contains_the_others(library):
    library.take(
        record("001 a", AUTHOR, "245 10 $aDandelion wine"),
        record("001 b", AUTHOR, "245 10 $aFarewell summer"),
        record("001 c", AUTHOR, "245 10 $aDandelion wine ;$bFarewell summer"),
        record("001 d", AUTHOR, "245 10 $aGreen Town", "765 0_ $tFarewell summer", "765 0_ $tDandelion wine"),
    )
    assert groups("expression__work") == [["a"], ["b"], ["c", "d"]]
    collection = Work.objects.get(expressions__manifestations__label="Green Town")
    assert sorted(related(collection, "has_part")) == ["Dandelion wine", "Farewell summer"]


def test_selections_and_numbered_reports_stay_apart(library):
    poems = [AUTHOR, "245 10 $aSelected poems"]
    library.take(
        *(record(f"001 p{year}", *poems, f"260 __ $bFaber,$c{year}") for year in (1960, 1985)),
        *(
            record(f"001 r{n}", AUTHOR, "086 0_ $aC 13", "245 10 $aFire tests", f"490 0_ $aReport ;$v{n}")
            for n in (1, 2)
        ),
    )
    assert Work.objects.count() == 4
