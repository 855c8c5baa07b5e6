import pytest

from agents.models import Agent
from catalog.models import Expression, Item, Manifestation, Work
from catalog.services.branches import main_branch
from concepts.models import Concept, Scheme
from entities.admin.base import admin_url
from entities.models import Entity
from relations.models import Relation, RelationType
from tests.admin_pages import delete, errors, listed, offered, save, staff_client, submit


@pytest.fixture
def novel(db):
    return Concept.objects.create(label="román", entity_class_id="genre")


@pytest.fixture
def edition(db):
    expression = Expression.objects.create(label="Krakatit", work=Work.objects.create(label="Krakatit"))
    return Manifestation.objects.create(label="Krakatit", expression=expression)


def statements():
    rows = Relation.objects.order_by("type__code", "position")
    return list(rows.values_list("subject__label", "type", "object__label"))


def test_a_work_needs_a_genre(admin_client, novel):
    topic = Concept.objects.create(label="Romové")
    assert errors(submit(admin_client, Work, label="R.U.R.")) == ["This field is required."]
    assert errors(submit(admin_client, Work, label="R.U.R.", genres=[topic.pk]))
    assert offered(admin_client, Work, "genres", "ROM") == ["román"]


def test_the_work_form_keeps_its_authors_in_order(admin_client, novel):
    karel, josef = (Agent.objects.create(label=label) for label in ("Karel", "Josef"))
    save(admin_client, Work, label="Adam", genres=[novel.pk], authors=[josef.pk, karel.pk])
    assert statements() == [
        ("Josef", "author_of", "Adam"),
        ("Karel", "author_of", "Adam"),
        ("Adam", "has_genre", "román"),
    ]

    Relation.objects.filter(subject=karel).update(note="kept")
    drama = Concept.objects.create(label="drama", entity_class_id="genre")
    save(admin_client, Work, Work.objects.get().pk, genres=[drama.pk], authors=[karel.pk])
    assert statements() == [("Karel", "author_of", "Adam"), ("Adam", "has_genre", "drama")]
    assert Relation.objects.get(subject=karel).note == "kept"


def test_a_copy_is_added_from_its_edition(admin_client, edition):
    page = admin_client.get(admin_url(Manifestation, "change", edition.pk))
    query = f"?manifestation={edition.pk}"
    assert admin_url(Item, "add") + query in page.text
    assert "Vyjádření (FRBR: Provedení)" in page.text

    save(admin_client, Item, query=query, barcode="B1")
    item = Item.objects.get()
    assert (item.label, item.manifestation, item.branch) == ("B1", edition, main_branch())
    assert listed(admin_client, Item, q="b1") == listed(admin_client, Item, q="krakatit") == [item]
    assert errors(submit(admin_client, Item, query=query, barcode="B1")) == ["Another copy has this barcode."]


def test_an_edition_with_copies_says_why_it_stays(admin_client, edition):
    Item.objects.create(manifestation=edition, branch=main_branch(), barcode="B1")
    response = delete(admin_client, Manifestation, edition.pk)
    assert "protected" in response.text
    assert "B1" in response.text
    assert Manifestation.objects.exists()


def test_a_deleted_work_takes_its_relations_along(client, django_user_model, novel):
    work = Work.objects.create(label="Adam")
    Relation.objects.create(subject=work, type_id="has_genre", object=novel)
    staff_client(client, django_user_model, "delete_work")
    assert client.get(admin_url(Work, "delete", work.pk)).status_code == 200
    assert delete(client, Work, work.pk).status_code == 302
    assert [entity.label for entity in Entity.objects.all()] == ["román"]
    assert statements() == []


def test_a_relation_is_stated_once_and_shown_at_both_ends(admin_client, novel):
    work = Work.objects.create(label="Adam")
    ends = {"subject": work.pk, "type": "has_genre", "object": novel.pk}
    save(admin_client, Relation, position="", **ends)
    assert "má žánr" in admin_client.get(admin_url(Work, "change", work.pk)).text
    assert "je žánrem" in admin_client.get(admin_url(Concept, "change", novel.pk)).text
    assert len(listed(admin_client, Relation, object=novel.pk)) == 1

    grouping = RelationType.objects.filter(is_grouping=True).first()
    for wrong in ({}, {"object": work.pk}, {"type": grouping.pk}, {"subject": "x"}):
        assert errors(submit(admin_client, Relation, **ends | wrong))
    assert statements() == [("Adam", "has_genre", "román")]


def test_a_concept_gets_a_facet_and_schemes(admin_client):
    scheme = Scheme.objects.create(code="https://example.org/a,b", label="Own")
    save(admin_client, Concept, label="kladivo", facet="tool", in_schemes=[scheme.pk])
    concept = Concept.objects.get()
    assert (concept.facet_id, list(concept.schemes.all())) == ("tool", [scheme])
    save(admin_client, Concept, concept.pk, in_schemes=[])
    assert not concept.schemes.exists()


def test_the_question_before_deleting_a_genre_counts_its_relations_without_reading_each(
    admin_client, novel, django_assert_max_num_queries
):
    for number in range(40):
        Relation.objects.create(
            subject=Work.objects.create(label=f"K{number}"), type_id="has_genre", object=novel
        )
    with django_assert_max_num_queries(35):
        page = admin_client.get(admin_url(Concept, "delete", novel.pk))
    assert 40 in dict(page.context["model_count"]).values()


def test_a_list_counts_all_its_records_or_those_found(admin_client, novel):
    for title in ("Krakatit", "Hordubal"):
        Work.objects.create(label=title)
    pages = (admin_client.get(admin_url(Work, "changelist"), {"q": text}) for text in ("", "krak"))
    assert [page.context["cl"].result_count for page in pages] == [2, 1]
