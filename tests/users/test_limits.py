import pytest
from django.test import Client

from circulation.models import Policy, Reader
from circulation.readers.passwords import password_link
from tests.circulation.library import PASSWORD, clock, library  # noqa: F401
from users.models import Attempt
from users.signing_in import guessing
from users.signing_in.limits import Limit, TooOften, attempt, forget_old_attempts, network_of

pytestmark = pytest.mark.usefixtures("library")
ACCOUNT, ADMIN = "/account/sign-in/", "/admin/login/"


def browser(address="192.0.2.1"):
    return Client(REMOTE_ADDR=address, HTTP_ACCEPT_LANGUAGE="en")


def sign_in(client, name="manager", password=PASSWORD, page=ACCOUNT):
    return client.post(page, {"username": name, "password": password})


def guess(client, times, name="manager", page=ACCOUNT):
    return [sign_in(client, name, "wrong", page).status_code for _ in range(times)]


@pytest.mark.parametrize("page", [ACCOUNT, ADMIN])
def test_five_failures_mean_a_wait_that_trying_does_not_lengthen(clock, page):  # noqa: F811
    assert guess(browser(), 3) + guess(browser(), 3, "MANAGER", ADMIN) == [200] * 5 + [429]
    clock("2026-03-02 12:10:30")
    refusal = sign_in(browser(), page=page)
    assert "Try again in 5 minutes." in refusal.text
    assert 240 < int(refusal["Retry-After"]) <= 300
    clock("2026-03-02 12:16")
    assert sign_in(browser(), page=page).status_code == 302
    clock("2026-03-02 13:30")
    forget_old_attempts()
    assert not Attempt.objects.exists()


def test_others_at_the_address_and_the_owner_elsewhere_get_in():
    guess(browser(), 6)
    assert sign_in(browser(), "desk").status_code == 302
    assert sign_in(browser("192.0.2.2")).status_code == 302


def test_success_is_not_counted_and_forgives_slips():
    for _ in range(2):
        assert guess(browser(), 4) == [200] * 4
        assert sign_in(browser()).status_code == 302


@pytest.mark.parametrize(("limit", "names"), [("NAME", ["manager"] * 2), ("ADDRESS", ["one", "two"])])
def test_strangers_cannot_keep_a_known_browser_out(monkeypatch, limit, names):
    monkeypatch.setattr(guessing, limit, getattr(guessing, limit)._replace(times=2))
    own, colleagues = browser(), browser()
    sign_in(own)
    own.post("/account/sign-out/")
    sign_in(colleagues, "desk")
    for number, name in enumerate(names):
        guess(browser(f"198.51.100.{number}" if limit == "NAME" else "192.0.2.1"), 1, name)
    assert [sign_in(one).status_code for one in (browser(), colleagues, own)] == [429, 429, 302]
    assert guess(own, 6) == [200] * 5 + [429]


def test_a_password_link_lets_a_locked_out_reader_in(library):  # noqa: F811
    reader, own = library.reader(), browser()
    assert guess(own, 6, reader.card_number)[-1] == 429
    form = own.get(password_link(reader).partition(":8000")[2]).url
    own.post(form, {"new_password1": PASSWORD, "new_password2": PASSWORD})
    assert sign_in(own, reader.card_number).status_code == 302


def test_no_name_or_address_is_stored():
    guess(browser(), 1, "somebody@example.org")
    stored = str([*Attempt.objects.values_list()])
    assert (Attempt.objects.count(), "somebody" in stored, "192.0.2" in stored) == (3, False, False)


def test_registrations_from_one_address_are_limited(library, monkeypatch):  # noqa: F811
    monkeypatch.setattr("circulation.account.details.REGISTRATIONS", Limit("test", 1, minutes=60))
    policy = Policy.current()
    policy.allows_preregistration = True
    policy.save()
    form = {"given_name": "Eva", "born_on": "1990-01-01", "branch": library.main.pk, "language": "cs"}
    answers = [browser().post("/account/register/", form | {"name": name}) for name in "AB"]
    assert ([one.status_code for one in answers], Reader.objects.count()) == ([302, 429], 1)


def test_the_longest_wait_is_the_one_told():
    limits = {Limit("short", 1, minutes=1): "x", Limit("long", 1, minutes=7): "x"}
    attempt(limits)
    with pytest.raises(TooOften, match="7 minutes"):
        attempt(limits)


@pytest.mark.parametrize(
    ("proxies", "forwarded", "network"),
    [
        (0, "198.51.100.7", "127.0.0.1"),
        (1, "203.0.113.9, 198.51.100.7:4711", "198.51.100.7"),
        (1, "[2001:db8:1:2:3::4]:4711", "2001:db8:1:2::/64"),
        (2, "::ffff:203.0.113.9, 198.51.100.7", "203.0.113.9"),
    ],
)
def test_only_the_librarys_proxies_are_believed(rf, settings, proxies, forwarded, network):
    settings.REST_FRAMEWORK = settings.REST_FRAMEWORK | {"NUM_PROXIES": proxies}
    assert network_of(rf.get("/", HTTP_X_FORWARDED_FOR=forwarded)) == network
