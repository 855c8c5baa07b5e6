import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from users.setup import new_setup_path


def check(page, heading):
    expect(page.locator("h1")).to_contain_text(heading)
    page.wait_for_load_state()
    assert page.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()


@pytest.mark.parametrize(("width", "scheme"), [(360, "dark"), (1280, "light")])
def test_a_reader_finds_a_book_and_follows_its_links(page, sample, width, scheme):
    page.set_viewport_size({"width": width, "height": 800})
    page.emulate_media(color_scheme=scheme)
    page.goto(new_setup_path())
    check(page, "Vytvořte účet správce")
    page.goto("/")
    check(page, "Co si přečtete příště?")

    page.get_by_role("searchbox").fill("bozska komedie")
    page.keyboard.press("Enter")
    check(page, "bozska komedie")
    page.get_by_role("link", name="Božská komedie", exact=True).click()
    check(page, "Božská komedie")
    expect(page.locator("#availability h2")).to_contain_text("k půjčení")

    page.get_by_role("link", name="Praha: Academia, 2009").click()
    expect(page.locator("#copies tbody tr")).to_have_count(4)
    check(page, "Božská komedie")
    page.get_by_role("link", name="Vladimír Mikeš").click()
    check(page, "Vladimír Mikeš")

    page.goto(f"/id/{sample['eposy']}")
    check(page, "Eposy")
    page.get_by_role("button", name="English").click()
    expect(page.locator("h1")).to_contain_text("Epic")
