"""What the library holds before a fault. It runs as a program, on the library's own database."""

from datetime import timedelta

import django
from django.utils import timezone

CLIENTS = 50
TOKEN_FILE = "token"


def main():
    django.setup()
    from django.conf import settings
    from django.db import transaction

    from circulation.models import OperationRecord, Reader
    from entities.command import prepare_database
    from search.indexes.indexing import catch_up
    from tests.circulation.library import Library
    from users import tokens
    from users.models import User

    prepare_database()
    with transaction.atomic():
        library = Library()
        library.price("check_out", 2)
        edition = library.edition()
        for number in range(CLIENTS):
            library.reader().cards.update(number=f"R{number}")
            library.copy(edition, barcode=f"B{number}")
        leaving = library.reader(email="leaving@example.org")
        Reader.objects.filter(pk=leaving.pk).update(expires_on=timezone.localdate())
        # An import takes small steps while the desk is at work.
        OperationRecord.objects.update(at=timezone.now() - timedelta(days=1))
        (settings.HOME / TOKEN_FILE).write_text(tokens.issue(User.objects.create_superuser("head"))[1])
    catch_up(wait=True)


if __name__ == "__main__":
    main()
