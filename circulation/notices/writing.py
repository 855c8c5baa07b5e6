"""Writes notices into the outbox from the library's templates."""

from collections.abc import Iterable
from datetime import date

from django.conf import settings
from django.db.models import QuerySet
from django.utils import translation
from django.utils.translation import gettext as _

from circulation.models import Account, Hold, Loan, Notice, NoticeTemplate, Policy, Reader
from circulation.models.notices import PLACEHOLDER, PLACEHOLDERS  # noqa: F401
from circulation.money.amounts import in_words
from circulation.wording import short_date
from entities.models.vocabulary import in_user_language


def notify(
    reader: Reader,
    template_code: str,
    key: str,
    *,
    loans: QuerySet[Loan] | None = None,
    hold: Hold | None = None,
    day: date | None = None,
    by_post: bool = True,
) -> None:
    """Once for each key. Without an address of the reader's or the guardian's, it waits to be printed."""
    template = NoticeTemplate.objects.filter(pk=template_code).first()
    address = reader.email or (reader.guardian.email if reader.guardian else "")
    if template is None or not (address or by_post) or reader.notices.filter(key=key).exists():
        return
    policy = Policy.current()
    with translation.override(reader.language):
        values = {
            "name": str(reader),
            "titles": "\n".join(_titles(loans, hold)),
            "date": short_date(day) if day else "",
            "branch": str(hold.branch if hold else reader.branch),
            "debt": in_words(Account.objects.get(pk=reader.account_id).debt, policy.currency),
            "library": str(policy),
            "url": f"{settings.PUBLIC_URL}/account/",
        }
        subject, body = (
            PLACEHOLDER.sub(lambda found: values.get(found[1], found[0]), in_user_language(czech, english))
            for czech, english in (
                (template.subject_cs, template.subject_en),
                (template.body_cs, template.body_en),
            )
        )
    state = Notice.State.TO_SEND if address else Notice.State.TO_PRINT
    subject = " ".join(subject.split())  # a header is one line
    reader.notices.create(
        template=template, key=key, address=address, subject=subject, body=body, state=state
    )


def _titles(loans: QuerySet[Loan] | None, hold: Hold | None) -> Iterable[str]:
    if hold and hold.item:
        yield hold.item.manifestation.label
    for loan in () if loans is None else loans.select_related("item__manifestation").order_by("due_on", "pk"):
        yield _("%(title)s (due %(date)s)") % {
            "title": loan.item.manifestation.label,
            "date": short_date(loan.due_on),
        }


def addressee(reader: Reader) -> tuple[Reader, str]:
    """A child's letter goes to the guardian. Where one of the two has no address, the other's serves."""
    guardian = reader.guardian
    if guardian and (reader.category.needs_guardian or not reader.address):
        return guardian, guardian.address or reader.address
    return reader, reader.address
