"""Delivers notices. No lock or transaction is held while a mail server is being waited for.

A notice is e-mailed at most once. One that cannot be, or that may or may not have been, becomes a letter.
"""

import logging
import smtplib
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from datetime import timedelta
from email.utils import formataddr, make_msgid
from typing import Any

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from circulation.models import Notice, Policy
from circulation.operations import Actor, authorise, operation, record

logger = logging.getLogger(__name__)
State = Notice.State

FIRST_DELAY = timedelta(minutes=1)
LONGEST_DELAY = timedelta(hours=2)
CLAIM = timedelta(minutes=15)  # far longer than the timeouts of one message add up to

# A notice stores one of these codes. The server's own words would repeat the address.
SENDING = "sending"
ERRORS = {
    SENDING: _("It is being sent."),
    "no_server": _("No mail server is set up."),
    "unreachable": _("The mail server cannot be reached."),
    "sign_in": _("The mail server did not accept the library's name and password."),
    "declined": _("The mail server did not take the message."),
    "refused": _("The e-mail address or the message was refused for good."),
    "interrupted": _("Sending was interrupted, so the e-mail may not have arrived."),
}


def error_in_words(notice: Notice) -> str:
    code, _space, reply = notice.error.partition(" ")
    return f"{ERRORS.get(code, code)} (SMTP {reply})" if reply else str(ERRORS.get(code, code))


def _due() -> QuerySet[Notice]:
    return Notice.objects.filter(state=State.TO_SEND, next_attempt_at__lte=timezone.now())


def has_due() -> bool:
    return _due().exists()


def send_due() -> Counter[str]:
    """How many notices came to each state; `to_send` counts those that will be tried again."""
    due = _due()
    done: Counter[str] = Counter()
    if not due.exists():
        return done
    # A claim that has run out was left by a server that stopped.
    done[State.TO_PRINT] += due.filter(error=SENDING).update(state=State.TO_PRINT, error="interrupted")
    if not settings.SENDS_MAIL:
        done[State.TO_PRINT] += due.update(state=State.TO_PRINT, error="no_server")
        return +done
    policy, outage = Policy.current(), ""
    for pk in list(due.order_by("pk").values_list("pk", flat=True)):
        if notice := due.filter(pk=pk).first():
            connection = get_connection()
            try:
                outage = outage or _connect(connection)  # one timeout for the round, not one for each notice
                if _claim(notice):
                    state, error = (State.TO_SEND, outage) if outage else _send(notice, policy, connection)
                    _settle(notice, state, error)
                    done[state] += 1
            finally:
                with suppress(OSError):
                    connection.close()
    return +done


def _connect(connection: Any) -> str:
    try:
        connection.open()
    except (OSError, UnicodeError) as error:
        logger.error("The mail server cannot be used (%s). Notices wait.", type(error).__name__)
        return (
            "sign_in" if isinstance(error, smtplib.SMTPAuthenticationError | UnicodeError) else "unreachable"
        )
    return ""


def _claim(notice: Notice) -> bool:
    """Stored before the message leaves, so that neither a retry nor `bibliograf daily` sends it again."""
    unchanged = Notice.objects.filter(pk=notice.pk, state=State.TO_SEND, attempts=notice.attempts)
    notice.attempts += 1
    return bool(
        unchanged.update(attempts=notice.attempts, error=SENDING, next_attempt_at=timezone.now() + CLAIM)
    )


def _settle(notice: Notice, state: str, error: str) -> None:
    delay = min(FIRST_DELAY * 2 ** min(notice.attempts - 1, 10), LONGEST_DELAY)
    claimed = Notice.objects.filter(pk=notice.pk, state=State.TO_SEND)
    claimed.update(state=state, error=error, next_attempt_at=timezone.now() + delay)


def _send(notice: Notice, policy: Policy, connection: Any) -> tuple[str, str]:
    sender = policy.email or settings.DEFAULT_FROM_EMAIL
    try:
        headers = {"Auto-Submitted": "auto-generated", "Message-ID": make_msgid(domain=_domain(sender))}
        sender = formataddr((" ".join(policy.name.split()), f"{sender.rpartition('@')[0]}@{_domain(sender)}"))
        message = EmailMessage(notice.subject, notice.body, sender, [notice.address], headers=headers)
        is_sent = connection.send_messages([message])
    except smtplib.SMTPRecipientsRefused as error:
        return _verdict(*next(iter(error.recipients.values())))
    except smtplib.SMTPDataError as error:
        return _verdict(error.smtp_code, error.smtp_error)
    except smtplib.SMTPResponseException as error:
        return State.TO_SEND, f"declined {error.smtp_code}"
    except OSError:
        return State.TO_PRINT, "interrupted"
    except ValueError:  # an address that cannot be written in a message
        return State.TO_PRINT, "refused"
    return (State.SENT, "") if is_sent else (State.TO_PRINT, "refused")


def _domain(address: str) -> str:
    return address.rpartition("@")[2].encode("idna").decode()


def _verdict(code: int, reply: bytes | str) -> tuple[str, str]:
    """A refusal to relay (530, 5.7.x) is about the library's set-up, not the reader's address."""
    text = reply.decode(errors="replace") if isinstance(reply, bytes) else reply
    if code >= 500 and code != 530 and not text.startswith("5.7."):
        return State.TO_PRINT, f"refused {code}"
    return State.TO_SEND, f"declined {code}"


def stuck() -> QuerySet[Notice]:
    """Those that have failed, or that nothing has come for. Never one that is being sent."""
    waiting = Notice.objects.filter(state=State.TO_SEND).exclude(error=SENDING)
    return waiting.exclude(attempts=0, created_at__gt=timezone.now() - CLAIM)


@operation
def try_again(ids: Iterable[int], *, by: Actor) -> int:
    authorise(by, "print_notices")
    return stuck().filter(pk__in=ids).update(next_attempt_at=timezone.now())


@operation
def print_instead(ids: Iterable[int], *, by: Actor) -> int:
    authorise(by, "print_notices")
    return stuck().filter(pk__in=ids).update(state=State.TO_PRINT)


@operation
def mark_printed(ids: Iterable[int], *, by: Actor) -> int:
    authorise(by, "print_notices")
    letters = Notice.objects.filter(pk__in=ids, state=State.TO_PRINT)
    for reader_id in letters.values_list("reader_id", flat=True):
        record("print_notices", by, reader_id=reader_id)
    return letters.update(state=State.PRINTED)
