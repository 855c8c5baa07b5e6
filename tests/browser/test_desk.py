from decimal import Decimal

from playwright.sync_api import expect

from circulation.models import LedgerEntry, Reader
from tests.browser.accessibility import check
from tests.circulation.library import PASSWORD, Library, balance, clock, work_of  # noqa: F401


def sign_in(page, name):
    page.context.clear_cookies()
    page.goto("/account/sign-in/")
    page.locator("[name=username]").fill(name)
    page.locator("[name=password]").fill(PASSWORD)
    press(page, "Enter")


def press(page, key):
    with page.expect_navigation():
        page.keyboard.press(key)


def scan(page, text):
    expect(page.locator("#scan")).to_be_focused()
    page.keyboard.type(text)
    press(page, "Enter")


def test_from_registration_to_a_paid_fine(page, clock):  # noqa: F811
    # The browser keeps the real time, and would drop cookies that expired in the past.
    clock("2099-03-02")
    library = Library()
    library.price("late_fee", "2.50")
    copy, other = library.copy(barcode="1234567890"), library.reader("Malý", given_name="Petr")
    other.user.set_password(PASSWORD)
    other.user.save()
    signal = page.locator("#signal")

    sign_in(page, "desk")
    page.goto("/desk/")
    press(page, "Alt+N")
    check(page, "Nový čtenář")
    page.keyboard.type("Dvořáková")
    page.keyboard.press("Tab")
    page.keyboard.type("Žofie")
    press(page, "Enter")
    expect(signal).to_contain_text("01.03.2100")
    press(page, "Escape")
    check(page, "Výpůjční pult")
    scan(page, "zofie dvor")
    scan(page, "+ěščřžýáíé")
    expect(signal).to_contain_text("Půjčeno do 30.03.2099")
    check(page, "Žofie Dvořáková")

    sign_in(page, other.card_number)
    page.goto(work_of(copy).get_absolute_url())
    page.locator("#availability a[href*='/reserve/']").first.click()
    with page.expect_navigation():
        page.locator(".hold-form button").click()
    assert other.holds.open().count() == 1

    clock("2099-04-02")
    sign_in(page, "desk")
    page.goto("/desk/")
    press(page, "F4")
    scan(page, copy.barcode)
    expect(signal).to_contain_text("3 dny po termínu")
    expect(signal).to_contain_text("Odložte pro čtenáře: Petr Malý")
    check(page, "Vracení")
    press(page, "Alt+O")
    page.keyboard.press("Alt+P")
    expect(page.locator(":focus")).to_have_value("7,50")
    press(page, "Enter")
    page.reload()
    expect(page.locator("#balance")).to_have_text("Nic k úhradě")
    expect(page.locator("#scan")).to_be_focused()
    assert LedgerEntry.objects.get(kind="payment").amount == Decimal("7.50")
    assert balance(Reader.objects.get(name="Dvořáková")) == 0
