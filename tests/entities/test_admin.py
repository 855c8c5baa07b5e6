import pytest

from agents.models import Agent
from catalog.models import ItemState
from concepts.models import Facet
from entities.admin.base import admin_url
from entities.models import Attribute, Entity, EntityClass, Identifier, Language, Name, Term
from relations.models import RelationType
from tests.admin_pages import delete, errors, listed, offered, save, staff_client, submit

ONE_PREFERRED = "There can be only one preferred name in each language."


@pytest.fixture
def capek(db):
    return Agent.objects.create(label="Čapek, Karel")


def name(text, language="cze", **more):
    return {"text": text, "type": "name.personal_name", "language": language, **more}


def stored_names():
    return list(Name.objects.values_list("text", "language", "is_preferred"))


def test_a_cataloguer_needs_no_permission_on_the_details(client, django_user_model):
    staff_client(client, django_user_model, "add_agent", "delete_agent")
    save(
        client,
        Agent,
        label="Böll, Heinrich",
        date_text="1917-1985",
        in_languages=["ger", "cze", "ger"],
        notes=[{"text": "Nobel Prize"}],
    )
    agent = Agent.objects.get()
    assert (agent.entity_class_id, agent.first_year, agent.notes.get().text) == (
        "person",
        1917,
        "Nobel Prize",
    )
    assert [row.language_id for row in agent.language_rows.all()] == ["ger", "cze"]
    assert offered(client, Agent, "language", "cestina", inline="name")[0] == "čeština"

    assert delete(client, Agent, agent.pk).status_code == 302
    assert not Entity.objects.exists()
    assert not Name.objects.exists()


def test_a_picker_needs_the_permission_of_its_form(client, django_user_model):
    staff_client(client, django_user_model)
    assert client.get(admin_url(Agent, "choices", "agent", "in_languages")).status_code == 403


@pytest.mark.parametrize("wrong", [{"entity_class": "work"}, {"type": "work_type.text"}, {"label": "a\0"}])
def test_a_wrong_value_is_a_form_error(admin_client, wrong):
    assert len(errors(submit(admin_client, Agent, **{"label": "X"} | wrong))) == 1


def test_a_row_that_repeats_a_new_label_describes_it(admin_client):
    save(admin_client, Agent, label="Homér", names=[name("Homer", "eng", is_preferred="on"), name("Homér")])
    assert stored_names() == [("Homér", "cze", True), ("Homer", "eng", True)]
    assert Agent.objects.get().label == "Homér"


def test_two_preferred_names_in_one_language_are_refused(admin_client, capek):
    rows = [name("A", is_preferred="on"), name("B", is_preferred="on")]
    assert errors(submit(admin_client, Agent, capek.pk, names=rows)) == [ONE_PREFERRED]
    assert errors(submit(admin_client, Agent, label="C", names=rows)) == [ONE_PREFERRED]


def test_another_name_can_take_over_as_the_label(admin_client, capek):
    rows = [name("K. Č.", "und", is_preferred="on")]
    save(admin_client, Agent, capek.pk, names__0__is_preferred=[], names=rows)
    assert Agent.objects.get().label == "K. Č."


def test_the_last_preferred_name_stays(admin_client, capek):
    assert errors(submit(admin_client, Agent, capek.pk, names__0__DELETE="on")) == [
        "Mark one name as preferred."
    ]


def test_a_new_label_survives_an_edit_of_its_row(admin_client, capek):
    save(admin_client, Agent, capek.pk, label="Čapek, Josef", names__0__language="cze")
    assert stored_names() == [("Čapek, Josef", "cze", True)]
    assert Agent.objects.get().label == "Čapek, Josef"


def test_a_label_and_its_name_cannot_be_changed_differently(admin_client, capek):
    assert "differently" in errors(submit(admin_client, Agent, capek.pk, label="A", names__0__text="B"))[0]
    assert stored_names() == [("Čapek, Karel", "und", True)]


def test_lists_are_in_czech_order(admin_client):
    for number, label in enumerate(["Chalupa", "Čapek", "Hora", "Cyril", "Dyk"]):
        Agent.objects.create(label=label)
        Language.objects.create(code=f"test_{number}", label_cs=label, label_en="invented")
    expected = ["Cyril", "Čapek", "Dyk", "Hora", "Chalupa"]
    assert [row.label for row in listed(admin_client, Agent)] == expected
    assert [row.label_cs for row in listed(admin_client, Language, q="INVENTED")] == expected


@pytest.mark.parametrize("text", ["karel CAPEK", "čap", "jk01021023"])
def test_search_ignores_accents_and_finds_identifiers(admin_client, capek, text):
    Agent.objects.create(label="Hora, Josef")
    scheme = Term.objects.filter(code__startswith="identifier.").first()
    Identifier.objects.create(entity=capek, scheme=scheme, value="jk01021023")
    assert listed(admin_client, Agent, q=text) == [capek]


@pytest.mark.parametrize("parent", ["work", "serial_work"])
def test_a_node_cannot_go_below_itself(admin_client, parent):
    assert "under itself" in errors(submit(admin_client, EntityClass, "work", parent=parent))[0]


def test_a_code_is_fixed_and_unique(admin_client):
    save(admin_client, Language, "cze", code="xxx", label_en="Bohemian")
    assert Language.objects.get(label_en="Bohemian").code == "cze"
    assert "already exists" in errors(submit(admin_client, Language, code="cze", label_cs="jiná"))[0]


@pytest.mark.parametrize(
    ("model", "code"),
    [
        (EntityClass, "right"),
        (Term, "note.general"),
        (Language, "cze"),
        (RelationType, "author_of"),
        (ItemState, "withdrawn"),
    ],
)
def test_a_shipped_row_cannot_be_deleted(admin_client, model, code):
    assert delete(admin_client, model, code).status_code == 403
    action = {"action": "delete_selected", "_selected_action": code, "post": "yes"}
    admin_client.post(admin_url(model, "changelist"), action)
    assert model.objects.filter(code=code).exists()


def test_an_own_term_and_a_shipped_facet_can_be_deleted(admin_client):
    save(admin_client, Term, code="note.gift", parent="note", label_cs="dar", mappings="a:b\r\n\r\nc:d")
    assert Term.objects.get(code="note.gift").mappings == ["a:b", "c:d"]
    assert delete(admin_client, Term, "note.gift").status_code == 302

    action = {"action": "delete_selected", "_selected_action": ["tool", "method"], "post": "yes"}
    admin_client.post(admin_url(Facet, "changelist"), action)
    assert Facet.objects.get(code="entity").get_descendant_count() == 4


def test_an_attribute_is_given_to_a_class_once(admin_client):
    use = {"entity_class": "work"}
    response = submit(admin_client, Attribute, code="mood", label_cs="nálada", uses=[use, use])
    assert errors(response) == ["Two rows say the same. Remove one of them."]
    save(admin_client, Attribute, code="mood", label_cs="nálada", uses=[use])
    assert Attribute.objects.get(code="mood").uses.get().entity_class_id == "work"
