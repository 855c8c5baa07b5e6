"""The pages that no journey of the other browser tests passes, filled with the sample library."""

from playwright.sync_api import expect

from circulation.models import Hold, Loan
from sample.lending import SampleLending
from tests.browser.accessibility import check, faults
from tests.circulation.library import PASSWORD, Library, work_of
from users.models import User

PUBLIC = [
    "/", "/search/?q=capek", "/search/advanced/", "/browse/", "/browse/titles/?from=Ch", "/browse/new/",
    "/browse/facets/", "/browse/facets/subject/", "/account/password/reset/",
]  # fmt: skip
DESK = [
    "readers/{reader}/ledger/", "readers/{reader}/", "copies/{copy}/", "fetch/", "shelf/",
    "rules/", "notices/", "reports/", "reports/loans/", "stock/", "stock/stocktaking/",
]  # fmt: skip


def test_public_and_desk_pages_are_accessible(page, sample, client, live_server):
    SampleLending().load()
    loan = Loan.objects.filter(ended_on=None).earliest("due_on")
    found = []

    def visit(addresses):
        for address in addresses:
            assert page.goto(address).ok, address
            found.extend(faults(page))

    visit(PUBLIC)
    client.force_login(User.objects.get(username="sample-manager"))
    page.context.add_cookies(
        [{"name": "sessionid", "value": client.cookies["sessionid"].value, "url": live_server.url}]
    )
    visit(f"/desk/{path}".format(reader=loan.reader_id, copy=loan.item_id) for path in DESK)
    assert found == []


def test_an_error_page_is_accessible(browser, live_server, transactional_db):
    """In a tab of its own, because the browser reports the status in its console."""
    with browser.new_context(locale="cs") as context:
        page = context.new_page()
        page.goto(f"{live_server.url}/nowhere")
        check(page, "stránka")


def test_searching_and_placing_a_hold_need_no_javascript(browser, live_server, transactional_db):
    library = Library()
    reader, copy = library.reader(), library.lend().item
    reader.user.set_password(PASSWORD)
    reader.user.save()
    with browser.new_context(locale="cs", java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(live_server.url)
        page.locator("[role=search] [name=q]").fill("krakatit")
        page.keyboard.press("Enter")
        page.wait_for_url("**/search/?*")
        page.get_by_role("link", name="Krakatit", exact=True).click()
        page.get_by_role("link", name="Rezervovat", exact=True).first.click()
        page.get_by_label("Číslo průkazu nebo e-mail").fill(reader.card_number)
        page.get_by_label("Heslo").fill(PASSWORD)
        page.keyboard.press("Enter")
        page.get_by_role("button", name="Potvrdit rezervaci").click()
        expect(page.locator("#holds")).to_contain_text("Krakatit")
    assert (Hold.objects.get().reader, Hold.objects.get().target_id) == (reader, work_of(copy).pk)
