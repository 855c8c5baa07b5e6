import pytest
from django.db import models
from django.forms import modelform_factory
from django.test.utils import isolate_apps
from lxml import html

from agents.models import Agent
from catalog.models import Manifestation
from entities.admin.base import admin_url
from entities.forms.attributes import AttributesForm
from entities.models import Attribute, EntityClass, Term, term_field
from tests.admin_pages import delete, errors, save, staff_client, submit
from tests.catalog.shelves import book, facts, named, queries, read
from tests.entities.test_attributes import atlas, define, stored

pytestmark = pytest.mark.django_db
GAME = "manifestation_type.game"


def shown(client, row):
    page = html.fromstring(client.get(admin_url(row, "change", row.pk)).text)
    return page.xpath("//*[@data-attribute][not(@hidden)]/@data-attribute")


def test_a_librarian_adds_a_type_with_ordered_attributes(admin_client):
    save(admin_client, Attribute, code="players", label_cs="Hráči", data_type="integer")
    save(admin_client, Attribute, code="weight", label_cs="Váha", data_type="decimal")
    uses = [{"attribute": "players", "position": 2}, {"attribute": "weight", "position": 1}]
    save(admin_client, Term, code=GAME, parent="manifestation_type", label_cs="hra", attribute_uses=uses)
    game = book("Dostihy")
    assert "players" not in shown(admin_client, game)

    refused = submit(admin_client, Manifestation, game.pk, type=GAME, attribute_players="many")
    assert errors(refused) == ["Hráči: “many” is not a whole number."]
    save(admin_client, Manifestation, game.pk, type=GAME, attribute_players="4", attribute_weight="1,50")

    assert shown(admin_client, game)[:2] == ["weight", "players"]
    rows = [row for row in facts(read(admin_client, game, "cs")).items() if row[0] in {"Hráči", "Váha"}]
    assert rows == [("Váha", ["1,50"]), ("Hráči", ["4"])]


def test_a_class_gets_an_attribute_and_its_agents_show_it(admin_client):
    save(admin_client, Attribute, code="motto", label_cs="Heslo", is_repeatable="on")
    save(admin_client, EntityClass, "person", attribute_uses=[{"attribute": "motto"}])
    agent = named(Agent, "Hus, Jan")
    save(
        admin_client,
        Agent,
        agent.pk,
        attribute_motto="A\r\n\r\n<b>",
        attribute_website="https://example.org/",
    )
    page = read(admin_client, agent)
    assert facts(page)["Heslo"] == ["A", "<b>"]
    assert page.xpath("//dd/a[@href='https://example.org/']")


def test_the_edition_page_shows_the_attributes_of_its_expression(client):
    edition = atlas()
    edition.expression.type_id = "expression_type.cartographic_image"
    edition.expression.attributes = {"scale": "1:500"}
    edition.expression.save()
    assert facts(read(client, edition))["Scale"] == ["1:500"]


def test_a_value_outlives_its_type_until_it_is_cleared(admin_client):
    edition = atlas(colour="colour.mixed")
    save(admin_client, Manifestation, edition.pk, type="manifestation_type.book")
    assert stored(edition) == {"colour": "colour.mixed"}
    assert shown(admin_client, edition)[-1] == "colour"
    save(admin_client, Manifestation, edition.pk, attribute_colour="")
    assert stored(edition) == {}
    assert "colour" not in shown(admin_client, edition)


def test_an_untouched_form_changes_no_value(admin_client):
    define("a", data_type="boolean")
    define("b", data_type="choice", is_repeatable=True)
    define("c", data_type="long_text", is_repeatable=True)
    values = {"a": False, "b": ["colour.mixed", "colour.colour"], "c": ["x\n\ny", "z"], "undefined": 1}
    edition = atlas()
    Manifestation.objects.filter(pk=edition.pk).update(attributes=values)
    save(admin_client, Manifestation, edition.pk)
    assert stored(edition) == values


def test_a_viewer_sees_values_and_no_fields(client, django_user_model):
    edition = atlas(manufacturer="Svoboda")
    staff_client(client, django_user_model, "view_manifestation")
    page = client.get(admin_url(edition, "change", edition.pk)).text
    assert "Svoboda" in page
    assert "attribute_manufacturer" not in page


def test_more_attributes_cost_no_more_queries(admin_client):
    url = admin_url(Manifestation, "change", atlas().pk)
    admin_client.get(url)
    few = queries(admin_client, url)
    for number in range(10):
        define(f"extra{number}", data_type="choice")
    admin_client.get(url)
    assert queries(admin_client, url) == few


def test_the_admin_names_the_records_in_the_way(admin_client):
    define(data_type="choice")
    Term.objects.create(code="colour.sepia", parent_id="colour", label_cs="sépie")
    atlas(extra="colour.sepia")
    assert "Atlas" in errors(submit(admin_client, Attribute, "extra", value_list="sound"))[1]
    for model, code in [(Attribute, "extra"), (Term, "colour.sepia")]:
        assert "Atlas" in delete(admin_client, model, code).text
        action = {"action": "delete_selected", "_selected_action": code, "post": "yes"}
        assert "Atlas" in admin_client.post(admin_url(model, "changelist"), action).text
        assert model.objects.filter(pk=code).exists()


@isolate_apps("tests")
def test_the_form_serves_a_model_with_only_a_type():
    class Card(models.Model):
        type = term_field("manifestation_type", "type")
        attributes = models.JSONField(default=dict)

        class Meta:
            app_label = "tests"

    define(owner="manifestation_type.kit", data_type="integer")
    make = modelform_factory(Card, AttributesForm, fields=["type"])
    form = make({"type": "manifestation_type.kit", "attribute_extra": "07"})
    assert (form.errors, form.instance.attributes) == ({}, {"extra": 7})
    assert list(make({"type": "manifestation_type.book", "attribute_extra": "7"}).errors) == [
        "attribute_extra"
    ]
