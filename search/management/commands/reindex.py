from typing import Any

from django.utils.translation import gettext as _

from entities.command import LibraryCommand
from search.indexes.indexing import rebuild


class Command(LibraryCommand):
    help = "Build this server's search index again from the database."

    def run(self, **options: Any) -> None:
        self.stdout.write(_("Records in the search index: %(count)d") % {"count": rebuild()})
