from argparse import ArgumentParser
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _

from entities.command import LibraryCommand
from users import tokens
from users.models import User


class Command(LibraryCommand):
    help = "Print a new API token that has the user's permissions."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="USER", help="a user name, or a reader's card number")
        parser.add_argument("--read-only", action="store_true")
        parser.add_argument("--label", default="", help="what the token is for")

    def run(self, *, name: str, read_only: bool, label: str, **options: Any) -> None:
        active = User.objects.filter(is_active=True)
        by_card = active.filter(reader__cards__number=name, reader__cards__is_valid=True)
        if not (user := active.filter(username=name).first() or by_card.first()):
            raise CommandError(_("There is no active user “%(name)s”.") % {"name": name})
        self.stdout.write(tokens.issue(user, label=label[:200], is_read_only=read_only)[1])
