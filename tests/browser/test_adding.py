from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from agents.models import Agent
from catalog.models import Expression, Item, Work
from entities.admin.base import admin_url
from tests.catalog.shelves import book
from tests.catalog.test_adding import signed_in
from tests.exchange.marc import roles


def test_a_new_translation_its_film_and_a_merge_taken_back(page, live_server):
    work = book("Válka s mloky").expression.work
    translator, double = (Agent.objects.create(label=name) for name in ("Čermák, Josef", "Čermák, J."))
    film = Work.objects.create(label="Mloci na plátně", type_id="work_type.moving_image")
    session = signed_in("eva").cookies["sessionid"].value
    page.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])
    page.goto("/admin/add/")

    page.keyboard.type("0-306-40615-2\n")
    expect(page.locator("#id_isbn")).to_have_value("9780306406157")
    page.fill("#q", "valka s mloky")
    page.locator("[data-level=work]").wait_for()
    page.check("[data-level=work]")
    expect(page.locator("#id_original_title")).to_be_hidden()
    page.locator("#id_translators + .select2 input").press_sequentially("cermak")
    page.get_by_role("option", name="Čermák, Josef").click()
    page.fill("#id_label", "War with the Newts")
    page.click("#attributes summary")
    details = page.locator("[data-attribute]:visible")
    of_a_book = details.count()
    page.select_option("#id_type", "manifestation_type.sound")
    assert details.count() != of_a_book
    page.select_option("#id_type", "manifestation_type.book")
    page.fill("#id_count", "2")
    page.press("#id_count", "Enter")
    assert Axe().run(page).response["violations"] == []
    page.press("#id_count", "Control+Enter")

    expect(page.locator(".done tbody tr")).to_have_count(2)
    expect(page.locator("#q")).to_be_focused()
    edition = Item.objects.latest("pk").manifestation
    assert (edition.expression.work, edition.identifiers.get().value) == (work, "9780306406157")
    assert roles(edition.expression) == [("translator_of", "Čermák, Josef")]

    page.goto(admin_url(Expression, "change", edition.expression_id))
    page.click("#relation-panel .addlink")
    page.click("dialog a[href$='phrase=has_adaptation']")
    # Its own work, and the other translation of it, are no adaptations.
    expect(page.locator("dialog button[name=target]")).to_have_count(1)
    page.click("dialog button[name=target]")
    expect(page.locator("#relation-panel li", has_text="Mloci na plátně")).to_be_visible()
    assert film.incoming.values_list("subject", "type").get() == (edition.expression_id, "has_adaptation")

    page.goto(admin_url(Agent, "change", double.pk))
    page.get_by_role("link", name="Sloučit").click()
    page.click(".select2-selection")
    page.get_by_role("option", name="Čermák, Josef").click()
    page.click("#content form[method=get] [type=submit]")
    page.click("#content form[method=post] [type=submit]")
    page.locator(".messagelist a").wait_for()
    assert roles(edition.expression) == [("translator_of", "Čermák, J.")]
    assert page.request.get(translator.get_absolute_url()).url.endswith(double.get_absolute_url())

    page.click(".messagelist a")
    page.click(".actions-row .button")
    page.click("#content form[method=post] [type=submit]")
    expect(page.locator(".messagelist .success")).to_be_visible()
    assert roles(edition.expression) == [("translator_of", "Čermák, Josef")]
    assert Agent.objects.count() == 2
