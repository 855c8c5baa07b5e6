"""Merges, moves and splits: what follows, what a revert restores, and what later imports leave alone."""

import pytest
from django.contrib.auth.models import Group

from agents.models import Agent
from catalog.models import Expression, Item, Manifestation, Work
from catalog.services import moving
from catalog.services.merging import merge_records
from catalog.services.review import open_count, open_suggestions
from circulation.lending.holds import place_hold
from circulation.models import Hold, Rating
from concepts.models import Concept
from core.errors import Refused
from entities.log.reverting import revert
from entities.log.tables import logged_tables
from entities.models import Change, Identifier
from entities.writing.merging import merge
from tests.admin_pages import staff_client
from tests.catalog.shelves import book, copy, relate
from tests.circulation.library import clock, library, work_of  # noqa: F401
from tests.exchange.marc import Library, fixed, record

CAPEK = "100 1_ $aČapek, Karel,$d1890-1938"


@pytest.fixture
def take(db, tmp_path):
    return Library(tmp_path).take


@pytest.fixture
def cataloguer(client, django_user_model):
    user = django_user_model.objects.create_user("anna", is_staff=True)
    user.groups.add(Group.objects.get(name="cataloguer"))
    client.force_login(user)
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    return client


def marc(number, title, *lines, author=CAPEK, language="cze"):
    return record(f"001 {number}", "003 X", fixed(language), author, f"245 10 $a{title}", *lines)


def edition(number):
    return Manifestation.objects.get(source_records__control_number=str(number))


def work(number):
    return edition(number).expression.work


def stored():
    tables = (one for one in logged_tables().values() if one.model._meta.app_label != "users")
    return {
        table.name: list(
            table.model._base_manager.order_by("pk").values_list(
                *[table.fields[c].attname for c in table.watched]
            )
        )
        for table in tables
        if table.owners
    }


def translator(name):
    return f"700 1_ ${'a' + name}$4trl"


def test_every_decision_is_one_group_that_a_revert_takes_back(take):
    take(
        marc(1, "Krakatit", "650 _4 $aVýbušniny"),
        marc(2, "Krakatit", "250 __ $a2. vyd."),
        marc(3, "Matka", "650 _4 $aVálka", author="100 1_ $aČapek, K.,$d1891-"),
    )
    copies = [copy(edition(1), barcode=code) for code in "12"]
    agents, topics = Agent.objects.order_by("pk"), Concept.objects.exclude(entity_class="genre")
    capek = Agent.objects.get(label="Čapek, Karel")
    decisions = [
        ("merge", lambda: merge_records(*agents.all())),
        ("merge", lambda: merge_records(*topics.all())),
        ("merge", lambda: merge_records(work(3), work(1))),
        ("merge", lambda: merge_records(edition(3).expression, edition(1).expression)),
        ("merge", lambda: merge_records(edition(3), edition(1))),
        ("move", lambda: moving.move(edition(2), work(3))),
        ("move", lambda: moving.move(edition(3), edition(1).expression)),
        ("move", lambda: moving.move(edition(3).expression, work(1))),
        ("split", lambda: moving.split_editions(work(1), [edition(2).pk], "Jiný")),
        ("split", lambda: moving.split_editions(edition(1).expression, [edition(2).pk])),
        ("split", lambda: moving.split_copies(edition(1), [copies[0].pk])),
        ("split", lambda: moving.split_heading(capek, relations=[capek.outgoing.first().pk])),
    ]
    before = stored()
    for action, decide in decisions:
        last = Change.objects.latest("pk").pk
        group = decide().group
        assert set(Change.objects.filter(pk__gt=last).values_list("group", "action")) == {(group, action)}
        assert stored() != before
        revert(group)
        assert stored() == before


def test_the_preview_changes_nothing_and_the_merge_takes_everything_along(library, cataloguer):  # noqa: F811
    gone, kept = library.copy(), library.copy()
    one, other, old_work = gone.manifestation, kept.manifestation, work_of(gone)
    for row, publisher in ((one, "Aventinum"), (other, "Borový")):
        Manifestation.objects.filter(pk=row.pk).update(publisher=publisher)
    library.lend(gone)
    place_hold(library.reader(), old_work, branch=library.main, by=library.desk)
    Rating.objects.create(expression=one.expression, stars=4)
    before = stored()
    page = cataloguer.get(f"/admin/merge/{other.pk}/", {"other": one.pk}).text
    assert "<del>Aventinum</del>" in page
    assert page.count("Left empty") == 2
    assert stored() == before

    cataloguer.post(f"/admin/merge/{other.pk}/", {"other": one.pk})
    assert Item.objects.get(loans__isnull=False).manifestation == other
    assert Hold.objects.get().target_id == work_of(kept).pk
    assert Rating.objects.get().expression == other.expression
    assert cataloguer.get(old_work.get_absolute_url()).url == work_of(kept).get_absolute_url()
    revert(Change.objects.latest("pk").group)
    assert stored() == before


def test_a_merged_heading_leads_new_records_to_the_survivor_despite_its_dates(take):
    wrong = "100 1_ $aČapek, Karel,$d1809-1883"
    take(marc(1, "Krakatit"), marc(2, "Krakatit", author=wrong))
    outcome = merge_records(Agent.objects.get(first_year=1809), Agent.objects.get(first_year=1890))
    assert [gone.kind for gone, _kept in outcome.coinciding] == ["work", "expression"]
    take(marc(3, "Matka", author=wrong), marc(4, "Jiná", author="100 1_ $aČapek, Karel,$d1950-"))
    assert sorted(Agent.objects.values_list("date_text", flat=True)) == ["1890-1938", "1950-"]


def test_merged_works_and_expressions_are_found_by_new_records(take):
    take(marc(1, "Mloci", translator("Nová, Eva")), marc(2, "Válka s mloky", translator("Stará, Eva")))
    merge_records(edition(1).expression, edition(2).expression)
    take(marc(3, "Mloci", translator("Nová, Eva")), marc(4, "Válka s mloky", translator("Stará, Eva")))
    assert (Work.objects.get().label, Expression.objects.count()) == ("Válka s mloky", 1)


def test_the_record_of_a_merged_edition_does_not_damage_the_survivor(take):
    isbn = "020 __ $a9780306406157"
    take(marc(1, "Krakatit", isbn), marc(2, "Krakatit", isbn))
    merge_records(edition(2), edition(1))
    take(marc(2, "Krakatit II", "250 __ $aJiné"))
    kept = Manifestation.objects.get()
    assert (kept.label, kept.edition) == ("Krakatit", "")
    assert kept.identifiers.filter(value="9780306406157").exists()
    take(marc(1, "Krakatit", isbn, "250 __ $aPrvní"))
    assert Manifestation.objects.get().edition == "První"


def test_a_moved_edition_stays_when_its_record_changes(take):
    take(marc(1, "Krakatit"), marc(2, "Krakatit", language="eng"), marc(3, "Matka"))
    moving.move(edition(2), work(3))
    take(marc(2, "Krakatit", translator("Hyde, Lawrence"), language="eng"))
    assert work(2) == work(3) != work(1)
    assert [language.pk for language in edition(2).expression.languages.all()] == ["eng"]


def test_a_split_work_keeps_its_title_and_is_not_joined_again(take):
    original = ("240 10 $aKrakatit", "041 1_ $aeng$hcze")
    take(marc(1, "Krakatit"), marc(2, "Atomic phantasy", *original, language="eng"))
    new = moving.split_editions(work(1), [edition(2).pk]).result
    take(marc(3, "Atomic phantasy", *original, language="eng"), marc(4, "Atomic phantasy", language="eng"))
    assert work(2) == work(4) == new != work(1)
    with pytest.raises(Refused, match="they are two"):
        merge(new, work(1))
    merge_records(new, work(1))
    assert Work.objects.count() == 1


def test_an_authority_record_does_not_join_split_agents(take, cataloguer):
    take(marc(1, "Krakatit"), marc(2, "Matka"))
    capek = Agent.objects.get()
    data = {"relations": work(2).incoming.get().pk, "dates": "1890-1938"}
    assert cataloguer.post(f"/admin/split/{capek.pk}/", data).status_code == 302
    take(record("001 jk1", "003 X", CAPEK, kind="z "), marc(3, "Matka"))
    assert Agent.objects.count() == 2
    assert work(3) == work(2)
    assert work(2).incoming.get().subject_id != capek.pk


def test_a_move_that_strands_a_hold_asks_first(library, cataloguer):  # noqa: F811
    item, target = library.copy(), library.expression()
    library.edition(item.manifestation.expression)
    place_hold(library.reader(), work_of(item), branch=library.main, by=library.desk)
    url, data = f"/admin/move/{item.manifestation_id}/", {"expression": target.pk}
    assert "left with no copy: Krakatit (1×)" in cataloguer.post(url, data).text
    assert not target.manifestations.exists()
    cataloguer.post(url, data | {"despite_holds": "on"})
    assert target.manifestations.get() == item.manifestation


def test_the_queue_proposes_and_never_repeats_what_was_dismissed(take, cataloguer):
    isbn = "020 __ $a9780306406157"
    take(
        marc(1, "Krakatit", isbn),
        marc(2, "Krakatit", isbn),
        marc(3, "Krakatid"),
        marc(4, "Matka", author="100 1_ $aČapek, Karell,$d1890-1938"),
        marc(5, "Povídky 1", author="100 1_ $aČapek, Karel,$d1950-"),
        marc(6, "Povídky 2", author="100 1_ $aČapek, Karel,$d1950-"),
        marc(7, "Zahradníkův rok", "240 10 $aKrakatit"),
        marc(8, "Krakatit", author="700 1_ $aČapek, Karel,$d1890-1938$4aut"),
    )

    def decide(reason, decision):
        entry = open_suggestions().get(reason=reason).pk
        assert cataloguer.get("/admin/review/", {"from": entry}).context["entry"].pk == entry
        cataloguer.post("/admin/review/", {"entry": entry, "decision": decision})

    cataloguer.post("/admin/review/", {"decision": "look"})
    assert open_count() == 4
    decide("similar_name", "accept")
    decide("similar_title", "dismiss")
    decide("other_title", "accept")
    decide("same_isbn", "dismiss")
    cataloguer.post("/admin/review/", {"decision": "look"})
    assert (open_count(), Agent.objects.count()) == (0, 2)
    assert work(7).label == "Zahradníkův rok"


def test_a_grouping_by_translated_title_alone_is_doubted_until_dismissed(take, cataloguer):
    original = ("240 10 $aKrakatit", "041 1_ $aeng$hcze", translator("Hyde, Lawrence"))
    take(marc(1, "Phantasy", *original, language="eng"), marc(2, "Phantasy", language="eng"))
    cataloguer.post("/admin/review/", {"decision": "look"})
    entry = open_suggestions().get()
    assert (entry.reason, entry.one) == ("translated_title", edition(2).pk)
    cataloguer.post("/admin/review/", {"entry": entry.pk, "decision": "dismiss"})
    cataloguer.post("/admin/review/", {"decision": "look"})
    assert open_count() == 0


def test_quality_lists_count_what_is_missing(take, cataloguer):
    take(marc(1, "Krakatit", "020 __ $a9780306406158"), marc(2, "Matka", "655 _4 $adrama"))
    Identifier.objects.create(
        entity=edition(2), scheme_id="identifier.isbn", value="9780306406157", is_valid=False
    )
    Agent.objects.create(label="Nikdo")
    Work.objects.create(label="Prázdné")
    page = cataloguer.get("/admin/quality/", {"list": "isbn"})
    counts = {code: count for code, _name, count in page.context["tabs"]}
    assert [counts[code] for code in ("genre", "isbn", "works", "expressions", "agents")] == [2, 1, 1, 0, 1]
    assert "9780306406158" in page.text


def test_bad_input_is_answered_in_words(cataloguer):
    one, other = book("Krakatit"), book("Matka")
    relate(Agent.objects.create(label="Čapek"), "author_of", one.expression.work)
    assert "two different records" in cataloguer.get(f"/admin/merge/{one.pk}/", {"other": one.pk}).text
    for bad in ("x", "9" * 30, one.expression_id):
        assert "That record is not here" in cataloguer.get(f"/admin/merge/{one.pk}/", {"other": bad}).text
    assert cataloguer.get(f"/admin/split/{'9' * 30}/").status_code == 404
    assert "either a work or" in cataloguer.post(f"/admin/move/{one.pk}/").text
    assert (
        "leave at least one"
        in cataloguer.post(f"/admin/split/{one.expression_id}/", {"editions": one.pk}).text
    )
    selected = {"action": "merge_selected", "_selected_action": [one.pk, other.pk]}
    answer = cataloguer.post("/admin/catalog/manifestation/", selected)
    assert answer.url == f"/admin/merge/{one.pk}/?other={other.pk}"
    assert len(cataloguer.get("/admin/merge/choices/work.json", {"term": "matk"}).json()["results"]) == 1


def test_the_pages_need_permission(client, django_user_model):
    pk = book("Krakatit").pk
    staff_client(client, django_user_model, "view_manifestation")
    for page in (
        f"merge/{pk}/",
        f"move/{pk}/",
        f"split/{pk}/",
        "review/",
        "quality/",
        "merge/choices/work.json",
    ):
        assert client.post(f"/admin/{page}").status_code == 403
