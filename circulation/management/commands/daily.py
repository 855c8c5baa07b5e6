from typing import Any

from django.db.models import Max, Sum
from django.utils.translation import gettext as _

from circulation import daily
from circulation.models import Hold, HoldState, LedgerEntry, Loan, Notice
from circulation.models.money import ZERO
from circulation.money.amounts import in_words
from circulation.notices import outbox
from entities.command import LibraryCommand


class Command(LibraryCommand):
    help = "Charge late fees, expire holds, forget old loans and send notices. Safe to repeat."

    def run(self, **options: Any) -> None:
        expired, unlinked = Hold.objects.filter(state=HoldState.EXPIRED), Loan.objects.filter(reader=None)
        expired_before, unlinked_before = expired.count(), unlinked.count()
        fees = LedgerEntry.objects.filter(is_late_fee=True, pk__gt=_last_id(LedgerEntry))
        written = Notice.objects.filter(pk__gt=_last_id(Notice))
        daily.run()
        self.say(_("Late fees charged"), in_words(ZERO - (fees.aggregate(sum=Sum("amount"))["sum"] or ZERO)))
        self.say(_("Holds expired"), expired.count() - expired_before)
        self.say(_("Loans unlinked from their readers"), unlinked.count() - unlinked_before)
        self.say(_("Notices written"), written.count())
        self.say(_("E-mails sent"), outbox.send_due()[Notice.State.SENT])
        self.say(_("E-mails waiting"), Notice.objects.filter(state=Notice.State.TO_SEND).count())
        self.say(_("Letters to print"), Notice.objects.filter(state=Notice.State.TO_PRINT).count())

    def say(self, what: str, amount: object) -> None:
        self.stdout.write(f"{what}: {amount}")


def _last_id(model: Any) -> int:
    return model.objects.aggregate(last=Max("pk"))["last"] or 0
