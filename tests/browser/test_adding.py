from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from agents.models import Agent
from catalog.models import Item
from tests.catalog.shelves import book
from tests.catalog.test_adding import signed_in
from tests.exchange.marc import roles


def test_a_new_translation_with_two_copies_in_one_submit(page, live_server):
    work = book("Válka s mloky").expression.work
    Agent.objects.create(label="Čermák, Josef")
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
