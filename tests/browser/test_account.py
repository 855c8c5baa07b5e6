from django.utils import timezone
from playwright.sync_api import expect

from circulation.models import Loan, Policy
from circulation.readers.passwords import password_link
from tests.browser.accessibility import PHONE, check
from tests.circulation.library import PASSWORD, Library, work_of


def test_a_reader_sets_a_password_holds_rates_and_renews(page, live_server, settings):
    settings.PUBLIC_URL = live_server.url
    library = Library()
    Policy.objects.update_or_create(pk=1, defaults={"iban": "CZ7801000000000000000123"})
    library.price("place_hold", 5)
    reader = library.reader("Novotná", given_name="Jana")
    library.reader("Novotný", given_name="Petr", guardian=reader)
    work = work_of(library.lend().item)
    library.copy(library.edition(library.expression(work, "eng"), "audiobook"))
    loan = library.lend(library.copy(library.edition(library.expression(title="Hordubal"))), reader)
    Loan.objects.filter(pk=loan.pk).update(due_on=timezone.localdate())
    page.set_viewport_size(PHONE)

    page.goto("/account/register/")
    check(page, "Staňte se čtenářem")
    page.goto(password_link(reader))
    for name in ("new_password1", "new_password2"):
        page.fill(f"[name={name}]", PASSWORD)
    page.keyboard.press("Enter")
    check(page, "Přihlásit se")

    page.goto(work.get_absolute_url())
    page.get_by_role("link", name="Rezervovat", exact=True).click()
    page.get_by_label("Číslo průkazu nebo e-mail").fill(reader.card_number)
    page.get_by_label("Heslo").fill(PASSWORD)
    page.keyboard.press("Enter")
    check(page, "Rezervovat")
    page.get_by_role("button", name="Potvrdit rezervaci").click()
    expect(page.locator("#holds")).to_contain_text("1 z 1")
    check(page, "Jana Novotná")
    page.get_by_role("button", name="Prodloužit do").click()
    expect(page.locator(".message")).to_contain_text("Hordubal")

    page.goto(work.get_absolute_url())
    page.get_by_role("button", name="4 hvězdičky").first.click()
    expect(page.locator(".version").first).to_contain_text("4 z 5")
    check(page, "Krakatit")
    page.get_by_role("link", name="Moje konto").click()
    for name in ("Změnit rezervaci", "Poplatky", "Historie výpůjček", "Hodnocení", "Osobní údaje"):
        page.get_by_role("link", name=name, exact=True).click()
        check(page, "Jana Novotná")
