from collections import defaultdict
from itertools import permutations

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from agents.models import Agent
from catalog.grouping import expressions
from catalog.models import Expression, Manifestation, Work
from core.db import batches
from entities.models import Entity, Redirect
from entities.writing import headings
from relations.models import Relation
from tests.exchange.marc import fixed, record

AUTHOR = "100 1_ $aBöll, Heinrich,$d1917-1985"
ORIGINAL = record("001 de", fixed("ger"), AUTHOR, "245 14 $aDer Engel schwieg")
FIRST = "700 1_ $aPrvní, Adam$4trl"
NAMED = record(
    "001 cs1",
    fixed(),
    "041 1_ $acze$hger",
    AUTHOR,
    "245 10 $aA anděl mlčel",
    FIRST,
    "765 0_ $t<<Der >>Engel schwieg",
)
UNNAMED = record("001 cs2", fixed(), AUTHOR, "245 10 $aA anděl mlčel :$bromán", FIRST)
RETRANSLATED = record(
    "001 cs3",
    fixed(),
    AUTHOR,
    "240 10 $aEngel schwieg.$lČesky",
    "245 10 $aMlčící anděl",
    "700 1_ $aDruhá, Bára$4trl",
)


def groups(level):
    found = {}
    for number, group in Manifestation.objects.values_list("source_records__control_number", level):
        found.setdefault(group, []).append(number)
    return sorted(map(sorted, found.values()))


@pytest.mark.parametrize("order", list(permutations([ORIGINAL, NAMED, UNNAMED])))
def test_translations_join_their_original_in_any_order(library, order):
    for one in [*order, RETRANSLATED]:
        library.take(one)
    assert groups("expression") == [["cs1", "cs2"], ["cs3"], ["de"]]
    work = Work.objects.get()
    assert (work.label, [language.code for language in work.languages.all()]) == (
        "Der Engel schwieg",
        ["ger"],
    )


def test_a_work_that_turns_out_to_be_a_translation_redirects(library):
    library.take(UNNAMED)
    former = Work.objects.get().pk
    library.take(NAMED)
    assert Redirect.objects.get(old_id=former).target_id == Work.objects.get().pk


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ([AUTHOR, "245 10 $aPaměti.$n1"], [AUTHOR, "245 10 $aPaměti.$n2"]),
        (
            [AUTHOR, "245 10 $aPaměti.$n1", "765 0_ $tMemoirs"],
            [AUTHOR, "245 10 $aPaměti.$n2", "765 0_ $tMemoirs"],
        ),
        ([AUTHOR, "245 10 $aBásně", "260 __ $bOdeon"], [AUTHOR, "245 10 $aBásně", "260 __ $bArgo"]),
        (
            [AUTHOR, "240 10 $aWorks.$kSelections", "245 10 $aJaro"],
            [AUTHOR, "240 10 $aWorks.$kSelections", "245 10 $aZima"],
        ),
        ([AUTHOR, "245 10 $aDomov"], ["100 1_ $aJiný, Autor", "245 10 $aDomov"]),
        (["245 00 $aPraha", "260 __ $bOrbis"], ["245 00 $aPraha", "260 __ $bOlympia"]),
        ([AUTHOR, "245 10 $aJazyk C"], [AUTHOR, "245 10 $aJazyk C++"]),
    ],
)
def test_different_works_stay_apart(library, one, other):
    library.take(record("001 a", *one), record("001 b", *other))
    assert groups("expression__work") == [["a"], ["b"]]


def test_an_audiobook_is_an_expression_and_a_film_a_work(library):
    lines = [fixed(), AUTHOR, "245 10 $aKlaun"]
    library.take(*(record(f"001 {kind}", *lines, kind=kind) for kind in ("am", "im", "gm")))
    assert groups("expression__work") == [["am", "im"], ["gm"]]
    assert Expression.objects.count() == 3


def test_an_import_joins_a_work_catalogued_by_hand(library):
    work = Work.objects.create(label="Der Engel schwieg")
    agent = Agent.objects.create(label="Böll, Heinrich", date_text="1917-1985")
    Relation.objects.create(subject=agent, type_id="author_of", object=work)
    library.take(NAMED)
    assert Manifestation.objects.get().expression.work == work


def test_queries_do_not_grow_with_the_records(library):
    def queries(numbers):
        records = [
            record(
                f"001 {n}",
                f"100 1_ $aAutor {n}",
                f"245 10 $aKniha {n}",
                f"650 07 $atéma {n}$2czenas",
                f"996 __ $b100{n}",
            )
            for n in numbers
        ]
        with CaptureQueriesContext(connection) as captured:
            library.take(*records)
        return len(captured)

    queries([0])
    # Only the reservations of ids and the entries for the index queue come in blocks.
    assert queries(range(100, 400)) < queries(range(1, 11)) + 40


def test_an_import_reads_neither_other_authors_works_nor_titles_that_sound_like_its_subject(
    library, monkeypatch
):
    """There may be thousands of each, and every batch would be slower than the last."""
    library.take(
        *(record(f"001 {one}", f"100 1_ $a{one}, Jan", "245 10 $aPraha") for one in ("Adam", "Beneš"))
    )
    read = defaultdict(set)

    def spied(module):
        def rows_where(rows, field, values, *columns):
            read[rows.model].update(values := set(values))
            return batches.rows_where(rows, field, values, *columns)

        monkeypatch.setattr(module, "rows_where", rows_where)

    spied(expressions)
    spied(headings)
    library.take(record("001 new", "100 1_ $aAdam, Jan", "245 10 $aPraha", "651 _4 $aPraha"))
    assert groups("expression__work") == [["Adam", "new"], ["Beneš"]]
    assert read[Expression] == {Work.objects.get(incoming__subject__label="Adam, Jan").pk}
    assert read[Entity] == {Agent.objects.get(label="Adam, Jan").pk}
