from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from catalog.models import Branch, Work
from circulation.models import Reader
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.command import LibraryCommand
from entities.models import Entity
from sample.catalogue import BRANCHES, SampleCatalogue
from sample.lending import SampleLending, new_sign_ins
from search.indexes.indexing import catch_up


class Command(LibraryCommand):
    help = "Load the sample library into an empty database."

    def run(self, **options: Any) -> None:
        with transaction.atomic():
            lock(Lock.CATALOGUE)
            if not (Entity.objects.exists() or Reader.objects.exists()):
                SampleCatalogue().load()
                SampleLending().load()
            elif not Branch.objects.filter(name__in=BRANCHES.values()).exists():
                raise Refused(
                    "not_empty",
                    _("The catalogue is not empty. For the sample, set BIBLIOGRAF_HOME to a new folder."),
                )
        catch_up(wait=True)
        self.stdout.write(
            _("The sample library is ready. Works: %(count)d") % {"count": Work.objects.count()}
        )
        self.stdout.write(
            _("Sample sign-ins, at /account/sign-in/. Each run of this command replaces the passwords.")
        )
        for role, name, password in new_sign_ins():
            self.stdout.write(f"  {role:16}{name:24}{password}")
