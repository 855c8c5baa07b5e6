"""The examples of FRBR, and every relationship that FRBR, FRAD and FRBRoo tabulate."""

import pytest

from entities.models import Name, NameRelation
from relations.models import Relation, RelationType
from relations.reasoning.inference import Basis
from tests.relations.examples import assert_read_from_both_ends, make, read, state

pytestmark = [pytest.mark.django_db, pytest.mark.once]

W, E, M, I = "work", "expression", "manifestation", "item"  # noqa: E741

# Creator and work: {expression: {manifestation as "publisher, year, carrier": [items]}}.
TREES = {
    "Gray: Anatomy of the human body": {"1st edition": {}, "2nd edition": {}, "3rd edition": {}},
    "Bach: The art of the fugue": {"organ score": {}, "for chamber orchestra": {}},
    ": Jules et Jim": {"French": {}, "English subtitles": {}},
    "Ellwanger: Tennis – bis zum Turnierspieler": {"German": {}, "English": {}},
    "Schubert: Trout quintet": {"score": {}, "Amadeus Quartet": {}, "Cleveland Quartet": {}},
    "Lindgren: Geometric dissections": {
        "original": {"Van Nostrand, 1964, volume": []},
        "Recreational problems": {"Dover, 1972, volume": []},
    },
    "Bach: Six suites for unaccompanied cello": {
        "Starker": {"Mercury, 1965, vinyl": [], "Mercury, 1991, audio_cd": []},
        "Ma": {"CBS Records, 1983, vinyl": [], "CBS Records, 1992, audio_cd": []},
    },
    "Jolivet: Vraie description des Gaules": {
        "original": {", 1570, sheet": [], "Hier et demain, 1974, sheet": []}
    },
    ": The Wall Street Journal": {
        "Eastern": {"East, , volume": [], "East, , microfilm": []},
        "Western": {"West, , volume": [], "West, , microfilm": []},
    },
    "Hayman: Playback": {"text": {"Davis-Poynter, 1964, volume": ["signed"]}},
    "Wakeman: Jabberwocky": {"game": {"Longman, 1974, object": ["lacks the teacher's notes"]}},
    ": Telč": {"text": {", , volume": ["one of a thousand"]}},
    "Dante: Božská komedie": {"Czech": {"Academia, 2009, volume": ["2570911899"]}},
}
# Work, its part, the relation, and the other part or "class name".
WITHIN_TREES = [
    ("Anatomy", "1st edition", "has_revised_edition", "2nd edition"),
    ("Anatomy", "2nd edition", "has_revised_edition", "3rd edition"),
    ("fugue", "organ score", "has_arrangement", "for chamber orchestra"),
    ("fugue", "for chamber orchestra", "has_arranger", "person Lewis, Anthony"),
    ("Jules", "French", "has_version", "English subtitles"),
    ("Tennis", "German", "has_translation", "English"),
    ("Tennis", "English", "has_translator", "person Gill, Wendy"),
    ("Trout", "Amadeus Quartet", "has_performer", "corporate_body Amadeus Quartet"),
    ("Trout", "Amadeus Quartet", "has_performer", "person Menuhin, Hephzibah"),
    ("Trout", "Cleveland Quartet", "has_performer", "corporate_body Cleveland Quartet"),
    ("Trout", "Cleveland Quartet", "has_performer", "person Ma, Yo-Yo"),
    ("Geometric", "original", "has_revision", "Recreational problems"),
    ("suites", "Starker", "has_performer", "person Starker, János"),
    ("suites", "Ma", "has_performer", "person Ma, Yo-Yo"),
    ("suites", "Mercury, 1965, vinyl", "has_alternate_format", "Mercury, 1991, audio_cd"),
    ("suites", "CBS Records, 1983, vinyl", "has_alternate_format", "CBS Records, 1992, audio_cd"),
    ("Gaules", ", 1570, sheet", "has_facsimile", "Hier et demain, 1974, sheet"),
    ("Journal", "East, , volume", "has_microreproduction", "East, , microfilm"),
    ("Journal", "West, , volume", "has_microreproduction", "West, , microfilm"),
    ("komedie", "Czech", "has_realizer", "person Mikeš, Vladimír"),
    ("komedie", "Czech", "has_translator", "person Mikeš, Vladimír"),
    ("komedie", "Academia, 2009, volume", "has_publisher", "corporate_body Academia"),
    ("komedie", "2570911899", "has_owner", "corporate_body ÚK FF MU"),
]
FROM_WORKS = [
    ("The pilgrim's progress", "has_adaptation", W, "for young readers"),
    ("Romeo and Juliet", "has_adaptation", W, "Zeffirelli's film"),
    ("Romeo and Juliet", "has_adaptation", W, "Luhrmann's film"),
    ("Božská komedie", "has_subject", "concept", "peklo"),
    ("Božská komedie", "has_subject", "concept", "očistec"),
    ("Božská komedie", "has_subject", "concept", "ráj"),
    ("Pražský hrad ve fotografii", "has_subject", "object", "Pražský hrad"),
    ("Information Ecology and Libraries", "has_subject", "event", "the conference"),
    ("Ekonometrický model", "has_subject", "place", "Brno"),
    *(
        ("A study", "has_subject", one, "its subject")
        for one in [W, E, M, I, "person", "family", "corporate_body"]
    ),
]

BETWEEN_WORKS = [(W, W), (E, E), (E, W), (W, E)]
REFERENTIAL, AUTONOMOUS = "referential", "autonomous"
# The codes without `has_`, the pairs that they join, and the dependence that they are tabulated under.
TABLES = [
    (
        "successor sequel supplement index concordance teachers_guide gloss appendix "
        "complement cadenza libretto choreography ending",
        BETWEEN_WORKS,
        REFERENTIAL,
    ),
    (
        "successor sequel succeeding_work supplement appendix complement incidental_music musical_setting "
        "pendant summary digest abstract adaptation paraphrase free_translation variation harmonization "
        "fantasy transformation dramatization novelization versification screenplay imitation "
        "parody travesty",
        BETWEEN_WORKS,
        AUTONOMOUS,
    ),
    (
        "part dependent_part segmental_part systemic_part chapter issue intellectual_part illustration "
        "sound_aspect",
        [(W, W), (E, E)],
        REFERENTIAL,
    ),
    ("table_of_contents amendment", [(E, E)], REFERENTIAL),
    ("part independent_part series_monograph article intellectual_part", [(W, W), (E, E)], AUTONOMOUS),
    ("reproduction microreproduction macroreproduction facsimile", [(M, M), (I, M), (I, I)], ""),
    ("reprint offset_reprint", [(M, M), (I, M)], ""),
    ("mirror_site alternate alternate_format simultaneous_edition", [(M, M)], ""),
    ("part volume separate_soundtrack embedded_soundtrack", [(M, M)], ""),
    ("reconfiguration extract part physical_component binding", [(I, I)], ""),
]
OF_ONE_WORK = (
    "abridgement condensation expurgation revision revised_edition enlarged_edition graphic_state "
    "translation literal_translation transcription arrangement"
)
# Domain, range and codes: the rest of FRBR's tables, FRAD's, FRBRoo's and Dublin Core's.
PAIRS = """
item item bound_with split_into
person person has_pseudonym has_secular_identity has_religious_identity has_official_identity
person person has_works_attributed_to collaborates_with sibling_of parent_of
person family member_of
person corporate_body member_of
family family has_descendant_family
family corporate_body founder_of owns_body
corporate_body corporate_body has_subordinate_body succeeded_by
work work equivalent_to based_on describes has_part accompanied_by has_successor shares_characteristic_with
work_conception person carried_out_by
work_conception work initiated
expression_creation place took_place_at
expression_creation expression created_expression
expression_creation performance_plan created_expression
expression_creation manifestation_singleton created_singleton
expression_creation work created_realization_of
expression_creation individual_work created_realization_of
expression_creation performance_work created_realization_of
recording_event event recorded
recording_event performance recorded
recording_event recording created_recording
recording_event recording_work realized_recording_work
publication_event publication_work realized_publication_work
publication_event publication_expression created_publication
performance performance_plan performed
carrier_production_event item produced
manifestation_product_type material should_consist_of
manifestation_product_type manifestation_product_type should_be_composed_of
manifestation_product_type right subject_to_right
manifestation_product_type corporate_body right_held_by
manifestation_product_type publication_expression should_carry
expression manifestation_product_type embodied_in
man_made_thing information_object carries
individual_work complex_work based_on
complex_work work has_member_work
complex_work complex_work has_member_work
serial_work design_or_procedure has_issuing_rule
expression self_contained_expression has_component
expression expression_fragment has_fragment
self_contained_expression expression incorporates
publication_expression self_contained_expression incorporates
performance_plan self_contained_expression incorporates
recording performance_plan incorporates
work work references requires
expression expression has_version
manifestation manifestation has_format
""".strip().splitlines()
BETWEEN_NAMES = (
    "earlier_name later_name alternative_linguistic_form other_variant expanded_name acronym "
    "conventional_name parallel_language alternate_script different_rules subject_term identifier"
)


def grow(heading):
    """Every part of the tree by its name, each read from the level above it and back."""
    creator, title = heading.split(": ")
    work = make(W, title)
    parts = {title: work}
    if creator:
        parts[creator] = make("person", creator)
        state(parts[creator], "author_of", work)
    for version, editions in TREES[heading].items():
        expression = parts[version] = make(E, title, above=work, version=version)
        assert_read_from_both_ends(work, "realized_through", expression)
        for name, copies in editions.items():
            publisher, year, carrier = name.split(", ")
            fields = {"publisher": publisher, "date_text": year, "medium_id": f"medium.{carrier}"}
            edition = parts[name] = make(M, title, above=expression, **fields)
            assert_read_from_both_ends(expression, "embodied_in", edition)
            for copy in copies:
                parts[copy] = make(I, title, above=edition, description=copy)
                assert_read_from_both_ends(edition, "exemplified_by", parts[copy])
    return parts


@pytest.mark.parametrize("heading", TREES)
def test_a_tree_is_stored_with_the_relations_inside_it(heading):
    parts = grow(heading)
    for word, one, code, other in WITHIN_TREES:
        if word in heading:
            state(parts[one], code, parts.get(other) or make(*other.split(" ", 1)))
    if creator := parts.get(heading.split(": ")[0]):
        lowest = list(parts.values())[-1]
        assert ("author_of", False, creator.pk, Basis.INHERITED) in read(lowest)


def test_each_relation_inside_a_tree_names_one_tree():
    assert {sum(row[0] in heading for heading in TREES) for row in WITHIN_TREES} == {1}


@pytest.mark.parametrize(("title", "code", "entity_class", "label"), FROM_WORKS)
def test_a_work_leads_to_another_entity(title, code, entity_class, label):
    state(make(W, title), code, make(entity_class, label))


def test_a_sequel_is_stated_between_expressions_or_from_the_work():
    first, second = make(W, "1"), make(W, "2")
    state(make(E, "2b", above=second), "successor_of", make(E, "1a", above=first))
    state(make(E, "2a", above=second), "successor_of", first)


@pytest.mark.parametrize(
    ("code", "pairs", "dependence"),
    [(f"has_{word}", pairs, dependence) for words, pairs, dependence in TABLES for word in words.split()],
)
def test_a_type_of_the_frbr_tables_joins_its_pairs(code, pairs, dependence):
    for domain, range_ in pairs:
        state(make(domain, "A"), code, make(range_, "B"), dependence=dependence)
    assert set(Relation.objects.values_list("dependence", flat=True)) == {dependence}
    assert RelationType.objects.get(code=code).dependence in {dependence, "either"}


@pytest.mark.parametrize("word", OF_ONE_WORK.split())
def test_a_type_joins_expressions_of_one_work(word):
    source = make(E, "A")
    state(source, f"has_{word}", make(E, "B", above=source.work))
    assert RelationType.objects.get(code=f"has_{word}").needs_same_work


@pytest.mark.parametrize("row", PAIRS)
def test_a_tabulated_pair_is_allowed(row):
    domain, range_, *codes = row.split()
    for code in codes:
        state(make(domain, "A"), code, make(range_, "B"))


@pytest.mark.parametrize("word", BETWEEN_NAMES.split())
def test_names_and_access_points_are_related(word):
    person = make("person", "A")
    one, other = (
        Name.objects.create(entity=person, text=text, type_id="name.personal_name") for text in "AB"
    )
    NameRelation.objects.create(subject=one, type_id=f"name_relation.{word}", object=other).full_clean()
    assert (one.outgoing.get().object, other.incoming.get().subject) == (other, one)
