from functools import partial

import pytest

from circulation import daily
from circulation.lending.demand import copies_to_fetch, places_in_queue
from circulation.lending.holds import cancel_hold, change_pickup, place_hold, requeue, suspend
from circulation.lending.loans import check_out
from circulation.lending.returns import check_in, declare_lost
from circulation.models import Hold, OperationRecord
from entities.writing.merging import merge
from relations.models import Relation
from tests.circulation.library import again, balance, day, refused, work_of
from tests.races import race


def hold(library, target, reader=None, **options):
    return place_hold(reader or library.reader(), target, by=library.desk, **options)


def states(*holds):
    return [again(one).state for one in holds]


def test_hold_1_changing_the_pickup_branch_keeps_the_place(library):
    copy = library.lend().item
    a, b, c = (hold(library, target) for target in (copy, work_of(copy), copy.manifestation))
    change_pickup(b, library.north, by=library.desk)
    assert places_in_queue(Hold.objects.all()) == {a: (1, 3), b: (2, 3), c: (3, 3)}


def test_hold_2_any_copy_fulfils_the_hold_and_frees_the_one_set_aside(library):
    set_aside = library.lend().item
    a, b = hold(library, work_of(set_aside)), hold(library, work_of(set_aside))
    assert check_in(set_aside, by=library.desk).hold == a
    other = library.copy(library.edition(library.expression(work_of(set_aside), "eng")))
    granted = check_out(other, a.reader, by=library.desk)
    assert states(a, b) == ["fulfilled", "ready"]
    assert [(one.item, one.hold) for one in granted.released] == [(set_aside, b)]


def test_hold_3_a_translation_is_served_by_any_of_its_editions_only(library):
    czech = library.expression()
    first, second = (library.lend(library.copy(library.edition(czech))).item for _ in range(2))
    english = library.lend(library.copy(library.edition(library.expression(czech.work, "eng")))).item
    a = hold(library, first.manifestation.expression)
    assert check_in(english, by=library.desk).hold is None
    assert check_in(second, by=library.desk).hold == a


def test_a_hold_on_a_work_takes_only_the_accepted_language_and_medium(library):
    czech = library.expression()
    editions = [
        library.edition(library.expression(czech.work, "eng")),
        library.edition(czech, "audiobook"),
        library.edition(czech),
    ]
    copies = [library.lend(library.copy(edition)).item for edition in editions]
    a = hold(library, czech.work, languages=["cze"], types=["manifestation_type.book"])
    assert [check_in(copy, by=library.desk).hold for copy in copies] == [None, None, a]
    assert (
        refused(hold, library, czech.work, languages=["eng"], types=["manifestation_type.audiobook"])
        == "no_copy"
    )


def test_an_anthology_serves_a_hold_on_a_work_in_it(library):
    anthology, story = library.lend().item, library.expression(title="Povídka")
    Relation.objects.create(subject=story, type_id="embodied_in", object=anthology.manifestation)
    a = hold(library, story.work)
    assert check_in(anthology, by=library.desk).hold == a


@pytest.mark.django_db(transaction=True)
def test_hold_4_two_copies_come_back_at_once_for_one_hold(library):
    edition = library.edition()
    copies = [library.lend(library.copy(edition)).item for _ in range(2)]
    hold(library, edition)
    race(*(partial(check_in, copy, by=library.desk) for copy in copies))
    assert sorted(again(copy).state_id for copy in copies) == ["available", "on_hold_shelf"]


def test_hold_5_an_expired_hold_sends_the_copy_home(library, clock):
    copy = library.copy()
    a = hold(library, copy, branch=library.north)
    assert check_in(copy, by=library.desk).destination == library.north
    assert check_in(copy, by=library.north_desk).hold.pick_up_by == day("2026-03-09")
    clock("2026-03-09")
    daily.run()
    assert states(a) == ["ready"]
    clock("2026-03-10")
    daily.run()
    assert (states(a), again(copy).state_id) == (["expired"], "in_transit")
    assert copy.transfers.get(ended_at=None).destination == library.main
    assert OperationRecord.objects.filter(
        doer="system", item=copy, operation="transfer", branch=library.north
    ).exists()


def test_hold_6_a_requeued_hold_keeps_its_own_last_day(library, clock):
    clock("2026-12-12")
    copy = library.copy()
    a = hold(library, copy, needed_until=day("2026-12-30"))
    assert check_in(copy, by=library.desk).hold.expires_on == day("2026-12-19")
    requeue(a, by=library.desk)
    assert again(a).expires_on == day("2026-12-30")
    for today, state in [("2026-12-30", "waiting"), ("2026-12-31", "expired")]:
        clock(today)
        daily.run()
        assert states(a) == [state]


def test_hold_7_merged_works_have_one_queue(library):
    one, other = (work_of(library.lend().item) for _ in range(2))
    anna, bara, cyril = (library.reader(name) for name in "ABC")
    for work, reader in [(other, anna), (one, bara), (other, cyril), (one, anna)]:
        hold(library, work, reader)
    merge(other, one)
    assert [
        (one.reader.name, place)
        for one, place in sorted(places_in_queue(Hold.objects.open()).items(), key=lambda pair: pair[1])
    ] == [
        ("A", (1, 3)),
        ("B", (2, 3)),
        ("C", (3, 3)),
    ]


def test_a_suspended_hold_is_passed_by_and_keeps_its_place(library, clock):
    copy = library.lend().item
    a, b = hold(library, copy), hold(library, copy)
    suspend(a, day("2026-03-10"), by=library.desk)
    assert check_in(copy, by=library.desk).hold == b
    hold(library, copy)
    clock("2026-03-11")
    assert cancel_hold(b, by=library.desk).hold == a


def test_the_list_to_fetch_serves_as_many_as_it_can(library):
    edition = library.edition()
    wanted, other = library.copy(edition), library.copy(edition)
    a, b = hold(library, edition), hold(library, wanted)
    assert {one: copy.id for one, copy in copies_to_fetch().items()} == {a: other.pk, b: wanted.pk}


def test_hold_8_a_walk_in_reader_cannot_take_the_copy_that_a_hold_needs(library):
    copy = library.copy()
    a, b = hold(library, copy), hold(library, copy)
    assert refused(library.lend, copy) == refused(library.lend, copy, b.reader) == "wanted"
    library.lend(copy, a.reader)
    assert states(a, b) == ["fulfilled", "waiting"]


def test_a_copy_lost_from_the_pickup_shelf_puts_the_hold_back(library):
    copy = library.copy()
    a = hold(library, work_of(copy))
    check_in(copy, by=library.desk)
    declare_lost(copy, by=library.desk)
    assert states(a) == ["waiting"]


def test_a_hold_costs_its_price_and_tells_the_reader_once(library):
    library.price("place_hold", 5)
    copy = library.copy()
    a = hold(library, copy)
    assert refused(hold, library, copy, a.reader) == "already_held"
    check_in(copy, by=library.desk)
    check_in(copy, by=library.desk)
    assert balance(a.reader) == -5
    assert "Krakatit\n\nMísto vyzvednutí: Main. Rezervace počká do 09.03.2026." in a.reader.notices.get().body
