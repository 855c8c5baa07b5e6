import pytest

from relations.models import Relation
from tests.exchange.marc import fixed, record

pytestmark = pytest.mark.once

AUTHOR = "100 1_ $aShakespeare, William,$d1564-1616"
PLAY = record(
    "001 p1",
    "003 CZ-Test",
    fixed("eng"),
    "020 __ $a0306406152",
    "022 __ $a0317-8471",
    "035 __ $a(OCoLC)ocm00123",
    AUTHOR,
    "245 10 $aHamlet",
)


def other(*lines):
    return record("001 o1", "003 CZ Test", fixed(), "245 00 $aOther", *lines)


def links():
    rows = Relation.objects.exclude(subject__kind="agent").exclude(object__kind__in=["agent", "concept"])
    return list(rows.values_list("subject__kind", "subject__label", "type", "object__label"))


@pytest.mark.parametrize("target_first", [True, False])
@pytest.mark.parametrize(
    ("field", "link"),
    [
        (
            "700 1_ $iAdaptation of (work):$aShakespeare, William,$d1564-1616.$tHamlet.",
            ("Hamlet", "has_adaptation", "Other"),
        ),
        ("700 12 $aShakespeare, William.$tHamlet.$lČesky", ("Other", "has_part", "Hamlet")),
        ("600 10 $aShakespeare, William,$d1564-1616.$tHamlet.", ("Other", "has_subject", "Hamlet")),
        ("773 0_ $tAnything$wp1", ("Hamlet", "has_part", "Other")),
        ("772 0_ $tAnything$w(OCoLC)123", ("Hamlet", "has_supplement", "Other")),
        ("780 00 $tAnything$x0317-8471$w(CZ-Test)p1", ("Hamlet", "has_succeeding_work", "Other")),
        ("785 00 $z978-0-306-40615-7", ("Other", "has_succeeding_work", "Hamlet")),
        ("770 0_ $aShakespeare, William, 1564-1616.$tHamlet", ("Other", "has_supplement", "Hamlet")),
    ],
)
def test_an_identified_target_gives_a_typed_relation_in_either_order(library, field, link, target_first):
    for one in [PLAY, other(field)][:: 1 if target_first else -1]:
        assert library.take(one)["problems"] == []
    assert links() == [("work", *link)]


@pytest.mark.parametrize(
    "field", ["787 0_ $tHamlet", "700 12 $aJiný, Autor.$tHamlet", "773 0_ $w(Elsewhere)p1"]
)
def test_a_guess_gives_none(library, field):
    library.take(PLAY, other(field))
    assert links() == []


def test_a_translation_links_expressions(library):
    library.take(
        PLAY, record("001 t", fixed(), AUTHOR, "245 10 $aPrinc dánský", "765 0_ $tHamlet$z0306406152")
    )
    assert links() == [("expression", "Hamlet", "has_translation", "Princ dánský")]


def test_a_link_against_the_rules_is_reported(library):
    report = library.take(PLAY, other("773 0_ $wp1", "774 0_ $wp1"))
    assert [(one["position"], one["reason"]) for one in report["problems"]] == [
        (2, "This would close a cycle: Other → Hamlet → Other.")
    ]


def test_a_dropped_field_takes_its_relation_and_a_removed_relation_stays_removed(library):
    library.take(PLAY, other("773 0_ $wp1"))
    library.take(other("772 0_ $wp1"))
    assert links() == [("work", "Hamlet", "has_supplement", "Other")]
    Relation.objects.filter(type="has_supplement").delete()
    library.take(other("772 0_ $wp1", "500 __ $aChanged"))
    assert links() == []
