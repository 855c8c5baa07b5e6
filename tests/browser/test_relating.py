from playwright.sync_api import expect

from agents.models import Agent
from catalog.models import Work
from entities.admin.base import admin_url
from tests.cataloguer import as_cataloguer
from tests.relations.builders import concepts, relate, works


def test_an_author_added_beside_the_form_survives_its_saving_and_so_does_the_typing(
    page, client, live_server
):
    [work] = works(["Krakatit"])
    relate(work, "has_genre", concepts(["román"], entity_class_id="genre")[0])
    author = Agent.objects.create(label="Čapek, Karel")
    session = as_cataloguer(client).cookies["sessionid"].value
    page.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])
    page.goto(admin_url(Work, "change", work.pk))
    page.fill("#id_date_text", "1924")

    page.click("#relation-panel .addlink")
    page.click("dialog a[href$='phrase=-author_of']")
    expect(page.locator("dialog button[name=target]")).to_have_count(1)
    page.keyboard.type("capek")
    page.keyboard.press("Enter")
    expect(page.locator("dialog button[name=target]")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#relation-panel li", has_text="Čapek, Karel")).to_be_visible()

    page.click("[name=_save]")
    expect(page.locator(".messagelist .success")).to_be_visible()
    assert Work.objects.get().date_text == "1924"
    assert work.incoming.get().subject_id == author.pk
