from itertools import combinations

import pytest
from django.template import Context, Template
from django.utils import translation
from lxml import html

from agents.models import Agent
from catalog.models import Work
from concepts.models import Concept
from entities.models import Entity
from relations.maps import neighbourhood
from relations.models import Relation
from tests.catalog.shelves import book, copy, named, relate, texts

pytestmark = pytest.mark.django_db


def drawn(entity):
    source = Template("{% load relation_map %}<div>{% relation_map entity %}</div>")
    return html.fromstring(source.render(Context({"entity": entity})))


def listed(page):
    return {texts(group, "span")[0]: texts(group, "ul/li") for group in page.xpath("//details/ul/li")}


def with_many_works(count):
    genre = named(Concept, "novels", entity_class_id="genre")
    rows = (
        Entity(kind="work", entity_class_id="work", label=f"Novel {n}", sort_key=b"%04d" % n)
        for n in range(count)
    )
    works = Entity.objects.bulk_create(rows)
    Relation.objects.bulk_create(Relation(subject=work, type_id="has_genre", object=genre) for work in works)
    relate(named(Concept, "prose", entity_class_id="genre"), "has_narrower", genre)
    return genre


@pytest.fixture
def translation_of_dante():
    work = book("Commedia", "ita", date_text="1472").expression.work
    edition = book("Božská komedie", work=work, date_text="2009")
    relate(named(Agent, "Dante"), "author_of", work)
    relate(named(Agent, "Mikeš, Vladimír"), "translator_of", edition.expression)
    relate(work, "has_subject", named(Concept, "hell"))
    copy(edition)
    return edition


def test_a_work_shows_its_editions_people_and_subjects(translation_of_dante, django_assert_max_num_queries):
    work = translation_of_dante.expression.work
    drawn(work)  # reads the ontology
    with django_assert_max_num_queries(3):
        page = drawn(work)
    assert listed(page) == {
        "Came out as": ["2009 · Božská komedie", "1472 · Commedia"],
        "Has author": ["Dante"],
        "Has translator": ["Vladimír Mikeš"],
        "Is about": ["hell"],
    }


def test_an_edition_leads_to_its_work_under_the_readers_title(translation_of_dante):
    with translation.override("cs"):
        assert list(listed(drawn(translation_of_dante)).values()) == [
            ["Božská komedie"],
            ["1472 · Commedia"],
            ["Dante"],
            ["Vladimír Mikeš"],
        ]
    assert listed(drawn(translation_of_dante))["Is an edition of"] == ["Commedia"]


def test_500_relations_stay_legible_and_both_pictures_say_what_the_list_says(django_assert_max_num_queries):
    genre = with_many_works(500)
    with django_assert_max_num_queries(3):
        page = drawn(genre)
    assert listed(page) == {
        "Is the genre of": [*(f"Novel {n}" for n in range(12)), "and 488 others"],
        "Broader terms": ["prose"],
    }
    links = page.xpath("//details//a/@href")
    assert f"/id/{genre.pk}/statements" in links
    assert len(page.xpath("//svg")) == 2
    for picture in page.xpath("//svg"):
        assert picture.xpath(".//a/@href") == links
        assert texts(picture, ".//a/text") == texts(page, "//details//a")
        width, height = map(int, picture.get("viewbox").split()[2:])
        boxes = [
            [int(box.get(side)) for side in ("x", "y", "width", "height")] for box in picture.iter("rect")
        ]
        assert all(0 <= x <= width - w and 0 <= y <= height - h for x, y, w, h in boxes)
        for (x, y, w, h), (x2, y2, w2, h2) in combinations(boxes, 2):
            assert x + w <= x2 or x2 + w2 <= x or y + h <= y2 or y2 + h2 <= y


def test_the_editions_that_do_not_fit_are_left_to_the_page_of_the_work(monkeypatch):
    monkeypatch.setattr(neighbourhood, "MOST_IN_A_GROUP", 1)
    work = named(Work, "Máj")
    for year in ("1836", "2010", "1905"):
        book("Máj", work=work, date_text=year)
    page = drawn(work)
    assert listed(page) == {"Came out as": ["2010 · Máj", "and 2 others"]}
    assert page.xpath("//details//a/@href")[-1] == f"/id/{work.pk}?editions=all"


def test_a_huge_group_is_not_counted_and_leaves_room_for_the_others(django_assert_max_num_queries):
    genre = with_many_works(1002)
    with django_assert_max_num_queries(5):
        groups = listed(drawn(genre))
    assert groups["Is the genre of"][-1] == "and many more"
    assert groups["Broader terms"] == ["prose"]


def test_a_symmetric_relation_is_one_group_from_either_end():
    first, second, third = (named(Agent, name) for name in "ABC")
    relate(first, "sibling_of", second)
    relate(second, "sibling_of", third)
    assert list(listed(drawn(second)).values()) == [["A", "C"]]


def test_a_long_name_is_cut_only_in_the_picture_and_markup_stays_text():
    title = "<script>{y}</script> " + "very " * 40 + "long"
    agent = named(Agent, "<b>Bold</b>")
    relate(agent, "author_of", named(Work, title))
    page = drawn(agent)
    assert not page.xpath("//script | //b | //*[@style]")
    assert texts(page, "//details//a") == [title]
    assert all(text.endswith("…") and len(text) < 45 for text in texts(page, "//svg//a/text"))


def test_an_entity_with_no_relations_has_no_map():
    assert not drawn(named(Agent, "Hermit")).xpath("*")
