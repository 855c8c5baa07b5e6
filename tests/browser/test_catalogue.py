from playwright.sync_api import expect

from tests.browser.accessibility import PHONE, check
from users.setup import new_setup_path


def test_a_reader_finds_a_book_and_follows_its_links(page, sample):
    page.set_viewport_size(PHONE)
    page.goto(new_setup_path())
    check(page, "Vytvořte účet správce")
    page.goto("/")

    page.locator("[role=search] [name=q]").fill("bozska komedie")
    page.keyboard.press("Enter")
    check(page, "bozska komedie")
    page.get_by_role("link", name="Božská komedie", exact=True).first.click()
    check(page, "Božská komedie")
    expect(page.locator("#availability h2")).to_contain_text("k půjčení")

    page.get_by_role("link", name="Praha: Academia, 2009").click()
    expect(page.locator("#copies tbody tr")).to_have_count(4)
    check(page, "Božská komedie")
    page.get_by_role("link", name="Vladimír Mikeš").first.click()
    check(page, "Vladimír Mikeš")

    page.goto(f"/id/{sample['eposy']}")
    check(page, "Eposy")
    page.get_by_role("button", name="English").click()
    expect(page.locator("h1")).to_contain_text("Epic")
