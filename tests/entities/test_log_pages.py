import pytest
from django.contrib.auth.models import Permission
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from agents.models import Agent
from catalog.models import Branch, Work
from circulation.models import Card, Price, Reader, ReaderCategory
from entities.admin.base import admin_url
from entities.admin.log_groups import group_url
from entities.log.context import changing, unlogged
from entities.models import Attribute, Change, Entity, ImportBatch, Note
from entities.writing.merging import merge
from relations.models import Relation
from tests.admin_pages import delete, save, staff_client, submit
from tests.entities.editors import employee, text_of

pytestmark = pytest.mark.django_db
LOG = "/admin/entities/change/"


@pytest.fixture
def anna():
    return employee("anna")


def added(label, model=Agent):
    with changing():
        return model.objects.create(label=label)


def last_group():
    return Change.objects.latest("pk").group


def revert_url(group):
    return reverse("admin:entities_change_revert", args=[group])


def headlines(client, url=LOG, **query):
    return [group.headline for group in client.get(url, query).context["groups"]]


def test_an_edit_is_told_in_words_and_the_message_links_to_it(anna):
    agent = added("Čapek, K.")
    response = submit(anna, Agent, agent.pk, label="Čapek, <Karel>", date_text="1890", in_languages=["cze"])
    assert f'<a href="{group_url(last_group())}">Review or undo' in anna.get(response.url).text
    text = text_of(anna.get(group_url(last_group())))
    for said in ("Edited “Čapek, <Karel>”", "anna · administration", "Čapek, K. → Čapek, <Karel>", "Czech"):
        assert said in text
    assert text.count("1890") == 1
    assert "key" not in text.lower()


def test_attributes_are_told_one_by_one(anna):
    agent = added("Čapek")
    Attribute.objects.create(code="pet", label_cs="zvíře", label_en="pet")
    with changing() as group:
        Entity.objects.filter(pk=agent.pk).update(attributes={"pet": ["Dášeňka"]})
    assert "Pet — → Dášeňka" in text_of(anna.get(group_url(group)))


def test_what_was_deleted_keeps_its_name_and_can_be_found_and_restored(anna):
    agent, work = added("Čapek"), added("Krakatit", Work)
    with changing() as related:
        Relation.objects.create(subject=agent, type_id="author_of", object=work)
    response = delete(anna, Work, work.pk)
    group = last_group()
    assert group_url(group) in anna.get(response.url).text
    assert "– Krakatit" in text_of(anna.get(group_url(related)))
    assert headlines(anna, record="krakat", deed="deleted", kind="catalog.work") == ["Deleted “Krakatit”"]
    assert "Will be restored Work: Krakatit" in text_of(anna.get(revert_url(group)))
    assert not Work.objects.exists()
    assert "Reverted: Deleted “Krakatit”" in text_of(anna.post(revert_url(group), follow=True))
    assert work.incoming.count() == 1
    undo, page = last_group(), anna.get(group_url(group)).text
    assert group_url(undo) in page
    assert revert_url(group) not in page
    anna.post(revert_url(undo))
    assert revert_url(group) in anna.get(group_url(group)).text


def test_a_refused_revert_says_why(anna):
    agent = added("A")
    save(anna, Agent, agent.pk, date_text="1890")
    group = last_group()
    save(anna, Agent, agent.pk, date_text="1891")
    assert "was changed later" in text_of(anna.post(revert_url(group)))
    assert Agent.objects.get().date_text == "1891"


def test_a_history_has_the_import_the_details_and_what_was_merged_in(anna):
    with unlogged():
        survivor = Agent.objects.create(label="Čapek", batch=ImportBatch.objects.create(file_name="nk.mrc"))
    duplicate = added("Capek")
    added("Somebody else")
    with changing(action="merge"):
        merge(duplicate, survivor)
    with changing():
        Note.objects.create(entity=survivor, text="A note")
    url = admin_url(Agent, "history", survivor.pk)
    assert headlines(anna, url) == ["Edited “Čapek”", "Merged “Capek” into “Čapek”", "Added “Capek”"]
    assert "Created by the import of nk.mrc" in text_of(anna.get(url))
    assert headlines(anna, deed="merged") == ["Merged “Capek” into “Čapek”"]


def test_a_cataloguer_sees_nothing_of_readers_users_or_prices(anna):
    manager = employee("boss", "manager")
    with changing(source="desk", user_id=manager.user.pk) as group:
        branch = Branch.objects.first() or Branch.objects.create(code="main", name="Main")
        reader = Reader.objects.create(name="Tajná", category=ReaderCategory.objects.first(), branch=branch)
        Card.objects.create(reader=reader, number="998877")
        Price.objects.create(service_id="registration", amount=4321, valid_from="2100-01-01")
    assert "998877" in text_of(manager.get(group_url(group)))
    assert "998877" in text_of(manager.get(admin_url(Reader, "history", reader.pk)))
    for secret in ("Tajná", "998877", "4321", "boss", "circulation.reader"):
        assert secret not in anna.get(LOG).text
    one = Change.objects.filter(group=group).last()
    for url in (group_url(group), revert_url(group), admin_url(Change, "change", one.pk)):
        assert anna.get(url).status_code == 404
    assert anna.get(admin_url(Reader, "history", reader.pk)).status_code == 403


def test_details_are_seen_and_reverted_with_the_permission_for_their_entity(client, django_user_model):
    agent, work = added("Čapek"), added("Krakatit", Work)
    with changing() as group:
        Note.objects.create(entity=work, text="A note")
    agent.delete()
    staff_client(client, django_user_model, "view_change", "revert_change", "view_work")
    assert headlines(client) == ["Upraveno: „Krakatit“", "Přidáno: „Krakatit“"]
    assert client.post(revert_url(group)).status_code == 403
    django_user_model.objects.get().user_permissions.add(Permission.objects.get(codename="change_work"))
    assert client.post(revert_url(group)).status_code == 302
    assert not Note.objects.exists()


def test_the_log_needs_its_permission(client, django_user_model):
    added("Krakatit", Work)
    group = last_group()
    staff_client(client, django_user_model, "view_work")
    assert [client.get(url).status_code for url in (LOG, group_url(group))] == [403, 403]


def test_filters_and_odd_input(anna):
    save(anna, Agent, added("A").pk, date_text="1890")
    assert headlines(anna, user=anna.user.pk) == headlines(anna, source="admin") == ["Edited “A”"]
    assert headlines(anna, deed="added", since="2000-01-01") == ["Added “A”"]
    assert headlines(anna, until="2000-01-01") == headlines(anna, kind="catalog.work") == []
    for name in ("record", "user", "since", "until", "entity", "before", "kind"):
        for value in ("9" * 30, "\0", "0001-01-01"):
            assert anna.get(LOG, {name: value}).status_code == 200
    assert anna.get(admin_url(Change, "change", 10**30)).status_code == 404


def test_pages_hold_each_group_once_and_cost_the_same_however_full(anna):
    def cost():
        with CaptureQueriesContext(connection) as queries:
            anna.get(LOG)
        # Django has no text of a statement that PostgreSQL has prepared.
        assert not any("COUNT(" in (query["sql"] or "") for query in queries)
        return len(queries)

    added("0")
    cost()
    few = cost()
    for number in range(1, 30):
        added(str(number))
    assert cost() <= few
    both = headlines(anna) + headlines(anna, before=anna.get(LOG).context["older"])
    assert both == [f"Added “{number}”" for number in reversed(range(30))]
