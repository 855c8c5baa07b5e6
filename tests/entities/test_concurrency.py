import pytest

from agents.models import Agent
from catalog.models import Expression, Item, Work
from concepts.models import Concept
from entities.models import Note
from entities.writing.merging import merge
from relations.models import Relation
from tests.admin_pages import delete, save
from tests.entities.editors import Tab, employee
from tests.races import race
from tests.relations.builders import down_to_a_copy

pytestmark = pytest.mark.django_db


@pytest.fixture
def anna():
    return employee("anna")


@pytest.fixture
def petr():
    return employee("petr")


@pytest.fixture
def agent():
    return Agent.objects.create(label="Čapek, K.")


def notes(entity):
    return list(Note.objects.filter(entity=entity.pk).order_by("pk").values_list("text", flat=True))


def test_the_second_person_is_told_and_saving_again_keeps_the_work_of_both(anna, petr, agent):
    tab = Tab(petr, agent)
    save(anna, Agent, agent.pk, label="Čapek, Karel")
    assert not tab.save(date_text="1890-1938")
    assert Agent.objects.get().date_text == ""
    assert "anna" in tab.text
    assert "Čapek, K. → Čapek, Karel" in tab.text
    assert "You both" not in tab.text
    assert tab.save()
    assert str(Agent.objects.get()) == "Čapek, Karel (1890-1938)"


def test_a_field_that_both_changed_is_marked_and_a_third_change_is_noticed(anna, petr, agent):
    tab = Tab(petr, agent)
    save(anna, Agent, agent.pk, date_text="1890")
    assert not tab.save(date_text="1891")
    assert "the saved value is “1890”" in tab.text
    assert tab.data["date_text"] == ["1891"]
    save(anna, Agent, agent.pk, date_text="1892")
    assert not tab.save()
    assert tab.save()
    assert Agent.objects.get().date_text == "1891"


def test_a_form_that_came_back_with_an_error_still_notices(anna, petr, agent):
    tab = Tab(petr, agent)
    assert not tab.save(label="")
    save(anna, Agent, agent.pk, date_text="1890")
    assert not tab.save(label="Čapek")
    assert tab.data["date_text"] == ["1890"]


def test_rows_added_changed_and_deleted_meanwhile(anna, petr, agent):
    for text in ("untouched", "edited", "two\nlines"):
        Note.objects.create(entity=agent, text=text)
    tab = Tab(petr, agent)
    kind = {"type": tab.data["notes-0-type"]} if "notes-0-type" in tab.data else {}
    theirs = {"notes__0__DELETE": "on", "notes__1__DELETE": "on", "notes__2__text": "Anna's edit"}
    save(anna, Agent, agent.pk, notes=[{"text": "Anna's", **kind}], **theirs)
    mine = {"notes__3__text": "Petr's", "notes__2__text": "two\r\nlines", "notes__TOTAL_FORMS": 4}
    assert not tab.save(notes__1__text="Petr's edit", notes__3__type=kind.get("type", ""), **mine)
    assert tab.text.count("Somebody deleted this row") == 1
    assert tab.save()
    assert notes(agent) == ["Anna's edit", "Anna's", "Petr's edit", "Petr's"]


def test_deleting_a_row_that_the_other_changed_is_marked(anna, petr, agent):
    Note.objects.create(entity=agent, text="old")
    tab = Tab(petr, agent)
    save(anna, Agent, agent.pk, notes__0__text="new")
    assert not tab.save(notes__0__DELETE="on")
    assert "You are deleting this row" in tab.text
    assert notes(agent) == ["new"]


def test_a_list_takes_the_other_s_value_and_a_new_level_below_does_not_nag(anna, petr, agent):
    work, genre = (
        Work.objects.create(label="Krakatit"),
        Concept.objects.create(label="román", entity_class_id="genre"),
    )
    Relation.objects.create(subject=work, type_id="has_genre", object=genre)
    tab = Tab(petr, work)
    save(anna, Work, work.pk, authors=[agent.pk])
    assert not tab.save(date_text="1924")
    Expression.objects.create(work=work, label="Krakatit")
    assert tab.save()
    assert work.incoming.get(type="author_of").subject_id == agent.pk


def test_a_new_state_of_a_copy_neither_nags_nor_is_overwritten(petr):
    down_to_a_copy(Work.objects.create(label="Krakatit"))
    copy = Item.objects.get()
    tab = Tab(petr, copy)
    Item.objects.update(state="on_loan")
    assert tab.save(shelf_mark="A 1")
    assert Item.objects.values_list("state", "shelf_mark").get() == ("on_loan", "A 1")


def test_a_record_deleted_meanwhile_shows_what_was_typed(anna, petr, agent):
    Note.objects.create(entity=agent, text="old")
    tab = Tab(petr, agent)
    delete(anna, Agent, agent.pk)
    assert not tab.save(date_text="1890", notes__0__text="<b>An hour's work")
    for said in ("it was deleted", "anna", "1890", "<b>An hour's work"):
        assert said in tab.text


def test_a_record_merged_meanwhile_points_to_the_survivor(petr, agent):
    tab = Tab(petr, agent)
    merge(agent, Agent.objects.create(label="Čapek, Karel"))
    assert not tab.save(date_text="1890")
    assert "Make your changes there: Čapek, Karel" in tab.text
    assert "1890" in tab.text


def test_an_unreadable_version_overwrites_nothing(anna, petr, agent):
    tab = Tab(petr, agent)
    save(anna, Agent, agent.pk, label="Čapek, Karel")
    assert not tab.save(_version="damaged")
    assert Agent.objects.get().label == "Čapek, Karel"


@pytest.mark.django_db(transaction=True)
def test_of_two_saves_at_once_only_one_goes_through(anna, petr, agent):
    first, second = Tab(anna, agent), Tab(petr, agent)
    saved = race(lambda: first.save(label="Čapek, Karel"), lambda: second.save(date_text="1890"))
    assert sorted(saved) == [False, True]
    assert (second if saved[0] else first).save()
    assert str(Agent.objects.get()) == "Čapek, Karel (1890)"
