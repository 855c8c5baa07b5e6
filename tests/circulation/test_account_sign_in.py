import re
from smtplib import SMTPServerDisconnected

import pytest
from django.contrib.auth.models import Group

from circulation import readers
from circulation.models import Policy, Reader
from circulation.operations import SYSTEM
from circulation.readers.passwords import password_link
from tests.circulation.library import PASSWORD, again, refused

HOME = "family@example.org"


@pytest.fixture(autouse=True)
def mail_and_english(client, settings):
    client.cookies["django_language"] = "en"
    settings.SENDS_MAIL = True


def with_password(reader, password=PASSWORD):
    reader.user.set_password(password)
    reader.user.save()
    return reader


def sign_in(client, name, password=PASSWORD, **more):
    return client.post("/account/sign-in/", {"username": name, "password": password, **more})


def use(client, link):
    page = client.get(link[link.index("/account/") :], follow=True)
    if page.context["validlink"]:
        client.post(page.request["PATH_INFO"], {"new_password1": PASSWORD, "new_password2": PASSWORD})
    return page.context["validlink"]


def ask(client, address):
    return client.post("/account/password/reset/", {"email": address}, follow=True)


def links(message):
    return re.findall(r"https?://\S+", message.body)


def test_only_a_valid_card_signs_in(library, client):
    reader = with_password(library.reader())
    old, new = reader.card_number, readers.issue_card(reader, "AB12", by=SYSTEM).number
    for name, password in ((old, PASSWORD), (new, "wrong"), ("nobody", PASSWORD)):
        assert "do not match" in sign_in(client, name, password).text
    assert sign_in(client, "a\0b").status_code == 200
    assert sign_in(client, " ab12 ").url == "/account/"
    assert client.get("/account/sign-out/").status_code == 405
    client.post("/account/sign-out/")
    assert client.get("/account/").url == "/account/sign-in/?next=/account/"


def test_the_password_picks_the_member_of_a_family(library, client):
    with_password(library.reader("Mother", email=HOME))
    son = with_password(library.reader("Son", email=HOME), "another password")
    sign_in(client, HOME.upper(), "another password")
    assert client.get("/account/").context["reader"] == son
    with_password(son)
    assert "Sign in with your card number" in sign_in(client, HOME).text


def test_each_role_lands_on_its_own_page(library, client):
    library.employee("cataloguer")
    card = library.reader(user=library.desk.user).card_number
    assert [sign_in(client, name).url for name in ("desk", "cataloguer", card)] == [
        "/desk/",
        "/admin/",
        "/account/",
    ]
    assert sign_in(client, "desk", next="/search/").url == "/search/"
    assert sign_in(client, "desk", next="//example.org/").url == "/desk/"


def test_a_reset_sets_first_passwords_for_a_family_once(library, client, mailoutbox, settings):
    settings.PUBLIC_URL = "https://library.example.org"
    child = library.reader("Child", email="", guardian=library.reader("Mother", email=HOME))
    library.reader("Teenager", guardian=child.guardian)
    ask(client, HOME.upper())
    _, link = links(mailoutbox[0])
    assert link.startswith("https://library.example.org/account/")
    assert [use(client, link), use(client, link)] == [True, False]
    assert sign_in(client, child.card_number).url == "/account/"


def test_a_reset_answers_alike_for_any_address(library, client, mailoutbox, monkeypatch):
    library.reader(email=HOME)
    addresses = (HOME, "unknown@example.org")
    assert all("We have sent a message" in ask(client, one).text for one in addresses)
    assert [len(links(message)) for message in mailoutbox] == [1, 0]

    def fail(*arguments):
        raise SMTPServerDisconnected

    monkeypatch.setattr("django.core.mail.backends.locmem.EmailBackend.send_messages", fail)
    assert all("mail server did not take" in ask(client, one).text for one in addresses)


def test_a_reset_needs_a_mail_server_and_floods_nobody(library, client, mailoutbox, settings):
    assert "Try again in 60 minutes" in [ask(client, HOME) for _ in range(6)][-1].text
    settings.SENDS_MAIL = False
    assert "no mail server" in ask(client, "other@example.org").text
    assert len(mailoutbox) == 5


def test_a_readers_address_never_opens_a_sign_in_of_the_staff(library, client, mailoutbox):
    user = library.manager.user
    user.email = "Manager@example.org"
    user.save()
    reader = library.reader(user=user, email=HOME)
    ask(client, HOME)
    ask(client, "manager@example.org")
    assert [len(links(message)) for message in mailoutbox] == [0, 1]
    assert refused(password_link, reader) == "staff_sign_in"


def test_a_link_dies_with_a_new_role_a_new_address_or_time(library, client, clock):
    promoted, moved, late = (library.reader(email="") for _ in range(3))
    handed = [password_link(reader) for reader in (promoted, moved, late)]
    promoted.user.groups.add(Group.objects.get(name="desk"))
    Reader.objects.filter(pk=moved.pk).update(email=HOME)
    assert not any(use(client, link) for link in handed[:2])
    clock("2026-03-06")
    assert not use(client, handed[2])


def test_changing_the_password_needs_the_old_one(library, client):
    reader = with_password(library.reader())
    sign_in(client, reader.card_number)
    for old, is_changed in (("wrong", False), (PASSWORD, True)):
        data = {
            "old_password": old,
            "new_password1": "quite another one",
            "new_password2": "quite another one",
        }
        client.post("/account/password/", data)
        assert again(reader.user).check_password("quite another one") == is_changed


def test_preregistration_touches_and_reveals_no_reader(library, client):
    known = with_password(library.reader("Nová", given_name="Eva", email=HOME))
    data = {"name": "Nová", "given_name": "Eva", "born_on": "1990-05-01", "email": HOME.upper()}
    data |= {"branch": library.north.pk, "language": "en", "guardian": known.pk, "expires_on": "2030-01-01"}
    assert "Check the date" in client.post("/account/register/", data | {"born_on": "2099-01-01"}).text
    for _ in range(2):
        assert "Come to the desk" in client.post("/account/register/", data, follow=True).text
    new = Reader.objects.exclude(pk=known.pk).get()
    assert (new.expires_on, new.guardian, new.user.has_usable_password()) == (None, None, False)
    sign_in(client, HOME)
    assert client.get("/account/").context["reader"] == known

    Policy.objects.update_or_create(pk=1, defaults={"allows_preregistration": False})
    assert client.post("/account/register/", data | {"name": "Jiná"}).status_code == 403
    assert Reader.objects.count() == 2
