"""Who else in the file bears a name, so that the outcome does not depend on where a batch ends."""

from collections import defaultdict
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from entities.writing.headings import spelling
from entities.writing.records import Heading
from exchange.marc.authorities.mapping import authority_of
from exchange.marc.identity import is_authority
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.readers.file import MarcFile
from exchange.marc.record import Record


class Bearer(NamedTuple):
    key: str
    is_preferred: bool
    dates: str


class Census:
    """The file is read a second time only when a name is first asked for."""

    def __init__(self, file: MarcFile | None, vocabulary: Vocabulary) -> None:
        """With no file, the records are stored ones, and each has its entity already."""
        self.file = file
        self.vocabulary = vocabulary

    def bearers(self, heading: Heading) -> list[Bearer]:
        return self._bearers.get((heading.entity_class, spelling(heading.kind, heading.text)), [])

    @cached_property
    def _bearers(self) -> dict[tuple[str, str], list[Bearer]]:
        found = defaultdict(list)
        for _data, record in self.file.read(lambda count: None) if self.file else ():
            if isinstance(record, Record) and is_authority(record):
                with suppress(Exception):  # the import reports the record when it gets to it
                    authority = authority_of(record, self.vocabulary)
                    heading = authority.heading
                    for name in authority.names:
                        bearer = Bearer(authority.key, name.is_preferred, heading.dates)
                        found[heading.entity_class, spelling(heading.kind, name.text)].append(bearer)
        return found
