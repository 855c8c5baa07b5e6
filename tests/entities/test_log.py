from contextlib import suppress
from decimal import Decimal

import pytest
from django.db import IntegrityError, connection, transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from agents.models import Agent
from catalog.models import Branch, Expression, Item, Work
from circulation.lending.holds import place_hold
from circulation.models import Hold
from concepts.models import Facet
from core.errors import Refused
from entities.log import tables, triggers
from entities.log.context import changing
from entities.log.reverting import revert
from entities.log.tables import logged_tables
from entities.models import Change, Identifier, Name, Note, Redirect
from entities.writing.merging import merge
from relations.models import Relation
from search.query import search
from tests.admin_pages import save
from tests.circulation.library import clock, library, work_of  # noqa: F401
from tests.exchange.marc import Library, record
from tests.relations.builders import concepts, down_to_a_copy, refusal, relate, works

pytestmark = pytest.mark.django_db


def grouped(action, *arguments):
    with changing() as group, transaction.atomic():
        action(*arguments)
    return group


def rename(entity, label):
    entity = type(entity).objects.get(pk=entity.pk)
    entity.label = label
    entity.save()


def test_the_admin_s_user_and_the_values_are_logged(admin_client, admin_user):
    agent = Agent.objects.create(label="Čapek, K.")
    save(admin_client, Agent, agent.pk, label="Čapek, Karel")
    change = Change.objects.of_entity(agent.pk).filter(table="entities_entity", old__isnull=False).first()
    assert (change.user, change.source) == (admin_user, "admin")
    assert (change.old["label"], change.new["label"]) == ("Čapek, K.", "Čapek, Karel")


def test_a_bulk_update_is_logged_and_a_mere_touch_is_not():
    copy = down_to_a_copy(*works("A"))[2]
    group = grouped(lambda: (Item.objects.update(shelf_mark="B 7"), Work.objects.get().save()))
    (change,) = Change.objects.filter(group=group)
    assert (change.entity_id, change.old["shelf_mark"], change.new["shelf_mark"]) == (copy.pk, "", "B 7")


def test_an_import_logs_only_what_it_does_to_older_records(tmp_path):
    last = Change.objects.order_by("pk").values_list("pk", flat=True).last() or 0
    Library(tmp_path).take(
        record("001 1", "100 1_ $aAutor", "245 10 $aKniha", "260 __ $bOld", "650 07 $atéma")
    )
    assert not Change.objects.filter(pk__gt=last).exists()
    Library(tmp_path).take(
        record("001 1", "100 1_ $aAutor", "245 10 $aKniha", "260 __ $bNew", "650 07 $atéma")
    )
    change = Change.objects.get(pk__gt=last, table="catalog_manifestation")
    assert (change.source, change.old["publisher"], change.new["publisher"]) == ("import", "Old", "New")


def test_the_log_cannot_be_edited_and_holds_no_password(django_user_model):
    user = django_user_model.objects.create_user("anna", password="secret")
    change = Change.objects.filter(table="users_user").last()
    assert change.new["username"] == "anna"
    assert user.password not in str(list(Change.objects.values_list("old", "new")))
    assert {refusal(one).code for one in (change.save, change.delete, Change.objects.all().delete)} == {
        "append_only"
    }
    with pytest.raises(IntegrityError), transaction.atomic():
        Change.objects.update(source="desk")


def test_a_later_change_of_the_same_field_conflicts_and_of_another_does_not():
    (work,) = works(["First"])
    renamed = grouped(rename, work, "Second")
    Work.objects.update(form="form.novel")
    again = grouped(rename, work, "Third")
    assert "was changed later" in str(refusal(revert, renamed))
    revert(again)
    revert(renamed)
    assert Work.objects.values_list("label", "form").get() == ("First", "form.novel")
    assert search("first", "work").ids == [work.pk]
    assert refusal(revert, renamed).code == "already_reverted"


def test_a_creation_is_not_reverted_under_what_depends_on_it():
    created = grouped(works, "A")
    Expression.objects.create(work=Work.objects.get(), label="later")
    assert refusal(revert, created).code == "conflict"


def test_a_deletion_is_not_reverted_into_a_cycle_or_onto_a_taken_barcode():
    a, b = concepts("AB")
    deleted = grouped(relate(a, "has_kind", b).delete)
    relate(b, "has_kind", a)
    assert "cycle" in str(refusal(revert, deleted))
    copy = down_to_a_copy(*works("A"))[2]
    Item.objects.update(barcode="1")
    deleted = grouped(Item.objects.all().delete)
    Item.objects.create(manifestation=copy.manifestation, branch=copy.branch, barcode="1")
    assert "barcode" in str(refusal(revert, deleted))


def test_reverting_a_merge_gives_the_holds_back(library):  # noqa: F811
    one, other = (work_of(library.copy()) for _ in range(2))
    place_hold(library.reader(), other, by=library.desk)
    revert(grouped(merge, other, one))
    assert (Hold.objects.get().target_id, Redirect.objects.count()) == (other.pk, 0)
    assert "reader_id" not in Change.objects.filter(table="circulation_hold").last().new


def everything():
    def rows(table):
        names = [table.fields[column].attname for column in table.watched]
        for row in table.model._base_manager.order_by("pk").values_list(*names):
            yield [bytes(value) if isinstance(value, memoryview) else value for value in row]

    tables = (table for table in logged_tables().values() if table.owners or table.model is Facet)
    return {table.name: list(rows(table)) for table in tables}


def test_any_change_followed_by_its_revert_restores_the_data():
    novels = works(["Krakatit", "Matka"])
    levels = [down_to_a_copy(work) for work in novels]
    agents = [
        Agent.objects.create(label=name, date_text=dates)
        for name, dates in [("Čapek", ""), ("Capek", "1890-")]
    ]
    topics = concepts("XYZ", facet_id="tool")
    for agent, work, topic in zip(agents, novels, topics, strict=False):
        relate(agent, "author_of", work)
        relate(work, "has_subject", topic)
        Identifier.objects.create(entity=agent, scheme_id="identifier.nkc", value="jk1")
    relate(topics[0], "has_kind", topics[1])
    kinds = [novels, agents, topics, *(list(level) for level in zip(*levels, strict=True))]

    def move_facet(one, other, text):
        facet = Facet.objects.get(code="tool")
        facet.parent_id, facet.label_cs = "process", text
        facet.save()

    actions = [
        lambda one, other, text: rename(one, text),
        lambda one, other, text: merge(one, other),
        lambda one, other, text: one.delete(),
        lambda one, other, text: relate(one, "associated_with", other),
        lambda one, other, text: Note.objects.create(entity=one, text=text),
        lambda one, other, text: Name.objects.create(
            entity=one, text=text, type_id="name.term", is_preferred=True
        ),
        lambda one, other, text: Relation.objects.filter(object=one.pk).delete(),
        lambda one, other, text: Item.objects.update(price=Decimal("0.10") * len(text), is_lendable=False),
        lambda one, other, text: Work.objects.create(label=text, attributes={"intended_audience": [text]}),
        move_facet,
    ]
    steps = st.tuples(
        st.sampled_from(actions), st.sampled_from(kinds), st.booleans(), st.text("ač'\"\\%1", min_size=1)
    )
    before, reverts = everything(), []

    @settings(max_examples=30, suppress_health_check=list(HealthCheck))
    @given(st.lists(steps, min_size=1, max_size=4))
    @transaction.atomic
    def holds(chosen):
        groups = []
        for action, kind, flip, text in chosen:
            rows = list(
                type(kind[0])
                .objects.filter(pk__in=[row.pk for row in kind])
                .order_by("-pk" if flip else "pk")
            )
            with suppress(Refused, IntegrityError):
                groups.append(grouped(action, rows[0], rows[-1], text) if rows else "")
        for group in reversed(groups):
            if group and Change.objects.filter(group=group).exists():
                reverts.append(revert(group))
        assert everything() == before
        assert [facet.code for facet in Facet.objects.get(code="process").get_descendants()] == [
            "processes",
            "event",
        ]
        transaction.set_rollback(True)

    holds()
    assert len(reverts) > 40


def test_the_triggers_follow_a_change_in_what_is_logged(db, monkeypatch):
    def is_logged(code):
        return Change.objects.filter(table="catalog_branch", row=Branch.objects.create(code=code).pk).exists()

    def start_again():
        if connection.vendor == "sqlite":
            triggers.remove()  # they end with the connection
        else:
            connection.check_constraints()
        triggers.install()

    try:
        with monkeypatch.context() as patch:
            patch.setattr(tables, "_options", dict(tables._options))
            tables.do_not_log("catalog.branch")
            start_again()
            assert not is_logged("first")
    finally:
        tables.logged_tables.cache_clear()
    start_again()
    assert is_logged("second")
