from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from io import StringIO
from threading import Barrier

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import connection
from django.urls import reverse
from django.utils import timezone
from lxml import html

from circulation.models import Notice, OperationRecord, Policy
from circulation.notices import notify, outbox
from config.environment.mail import mail_settings
from tests.admin_pages import ENGLISH
from tests.circulation.library import Library, again
from tests.circulation.mail_server import mail_server  # noqa: F401


@pytest.fixture
def smtp(mail_server, settings):  # noqa: F811
    for name, value in mail_settings(mail_server.url, "library.example").items():
        setattr(settings, name, value)
    settings.SENDS_MAIL = True
    return mail_server


def notice(library, name="Vomáčka", **fields):
    reader = library.reader(name, **fields)
    notify(reader, "registration_ending", "test", day=reader.expires_on)
    return reader.notices.get()


def test_a_notice_is_sent_once(library, smtp):
    Policy(pk=1, name="Městská knihovna, Lhota", email="pult@example.org").save()
    sent = notice(library)
    assert [outbox.send_due(), outbox.send_due()] == [{"sent": 1}, {}]
    (message,) = smtp.messages
    assert (message["To"], message["Subject"]) == (sent.address, "Vaše registrace brzy skončí")
    assert message["From"] == '"Městská knihovna, Lhota" <pult@example.org>'
    assert "čtenáře Vomáčka" in message.get_content()


def test_notices_wait_longer_and_longer_while_the_server_is_down(library, smtp, clock, caplog):
    first, second = notice(library), notice(library)
    smtp.stop()
    waits = []
    for _ in range(9):
        assert [outbox.send_due(), outbox.send_due()] == [{"to_send": 2}, {}]
        due = again(second).next_attempt_at
        waits.append(round((due - timezone.now()) / timedelta(minutes=1)))
        clock(str(due + timedelta(seconds=1)))
    assert waits == [1, 2, 4, 8, 16, 32, 64, 120, 120]
    smtp.start()
    assert outbox.send_due() == {"sent": 2}
    assert [message["To"] for message in smtp.messages] == [first.address, second.address]
    logged = [one.getMessage() for one in caplog.records if one.name == "circulation.notices.outbox"]
    assert logged == ["The mail server cannot be used (ConnectionRefusedError). Notices wait."] * 9


@pytest.mark.parametrize(
    ("reply", "state", "error"),
    [
        ("550 5.1.1 No such user", "to_print", "refused 550"),
        ("450 4.2.0 Later", "to_send", "declined 450"),
        ("554 5.7.1 No relaying", "to_send", "declined 554"),
    ],
)
def test_a_refusal_holds_up_no_other_notice(library, smtp, reply, state, error):
    bad, good = notice(library), notice(library)
    smtp.refusals[bad.address] = reply
    outbox.send_due()
    assert (again(bad).state, again(bad).error, again(good).state) == (state, error, "sent")


def test_an_address_that_cannot_be_written_becomes_a_letter(library, smtp):
    notice(library, email="a@b\n@example.org")
    assert outbox.send_due() == {"to_print": 1}


def test_what_may_have_arrived_is_not_sent_again(library, smtp, clock):
    smtp.hangs_up = True
    notice(library)
    assert outbox.send_due() == {"to_print": 1}
    assert outbox._claim(notice(library))  # and then that server stops
    assert outbox.send_due() == {}
    clock("2026-03-02 12:20")
    assert outbox.send_due() == {"to_print": 1}
    assert len(smtp.messages) == 1


def test_with_no_mail_server_it_becomes_a_letter(library):
    notice(library)
    assert outbox.send_due() == {"to_print": 1}


def test_senders_at_once_send_each_notice_once(transactional_db, smtp):
    library, start = Library(), Barrier(4)
    addresses = sorted(notice(library).address for _ in range(20))

    def send(_):
        start.wait()
        try:
            return outbox.send_due()["sent"]
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert sum(pool.map(send, range(4))) == 20
    assert sorted(message["To"] for message in smtp.messages) == addresses


def test_daily_says_what_it_did_and_can_be_repeated(library, smtp, clock):
    library.price("late_fee", 2)
    library.lend()
    clock("2026-04-06")
    said = [StringIO(), StringIO()]
    for output in said:
        call_command("daily", stdout=output)
    assert {"Late fees charged: 14\xa0CZK", "E-mails sent: 1"} <= set(said[0].getvalue().splitlines())
    assert {"Late fees charged: 0\xa0CZK", "E-mails sent: 0"} <= set(said[1].getvalue().splitlines())
    assert len(smtp.messages) == 1


def test_the_mail_servers_address():
    found = mail_settings("smtp+tls://pult%40example.org:p%2Fw@mail.example.org", "x")
    names = ("EMAIL_PORT", "EMAIL_USE_TLS", "EMAIL_HOST_PASSWORD", "DEFAULT_FROM_EMAIL")
    assert [found[name] for name in names] == [587, True, "p/w", "pult@example.org"]


@pytest.mark.parametrize(
    "url", ["nonsense", "smtp://", "smtp://u:secret@host:port", "smtp://[", "consolemail://"]
)
def test_a_malformed_address_is_named_but_not_repeated(url):
    with pytest.raises(ImproperlyConfigured, match="EMAIL_URL") as caught:
        mail_settings(url, "x")
    assert "secret" not in str(caught.value)


def test_letters_are_addressed_printed_and_marked(library, client):
    mother = library.reader("Malá", given_name="Eva", email="", address="Lipová 1\nLhota")
    child = notice(library, "Malý", category="child", guardian=mother, email="", address="Internát 2")
    adult = notice(library, "<Čapek>", email="", address="Dlouhá 3")
    client.force_login(library.desk.user)
    ids = html.fromstring(client.get(reverse("desk:notices")).text).xpath("//*[@name='notice']/@value")
    assert ids == [str(adult.pk), str(child.pk)]
    page = html.fromstring(client.get(reverse("desk:letters"), {"notice": [*ids, "9" * 30, "x"]}).text)
    windows = [list(window.itertext()) for window in page.find_class("window")]
    assert windows == [["<Čapek>", "Dlouhá 3"], ["Eva Malá", "Lipová 1", "Lhota"]]
    assert again(child).state == "to_print"
    for _ in range(2):
        client.post(reverse("desk:settle_notices"), {"do": "printed", "notice": ids})
    assert set(Notice.objects.values_list("state", flat=True)) == {"printed"}
    assert OperationRecord.objects.filter(operation="print_notices").count() == 2


def test_a_stuck_notice_is_shown_tried_again_or_posted(library, smtp, client):
    first, second = notice(library), notice(library)
    smtp.stop()
    outbox.send_due()
    client.force_login(library.desk.user)
    page = client.get(reverse("desk:notices"), {"show": "stuck"}, headers=ENGLISH).text
    assert page.count("The mail server cannot be reached.") == 2
    client.post(reverse("desk:settle_notices"), {"do": "again", "notice": first.pk})
    client.post(reverse("desk:settle_notices"), {"do": "print", "notice": second.pk})
    smtp.start()
    outbox.send_due()
    assert (again(first).state, again(second).state) == ("sent", "to_print")
