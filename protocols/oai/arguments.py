"""Checks a request's arguments, and writes and reads resumption tokens."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime

from django.http import QueryDict

from exchange.harvest.datestamps import EPOCH, TICK

TOKEN = "resumptionToken"
_LISTS = ({"metadataPrefix"}, {"from", "until", "set", TOKEN})
# The required and the optional arguments. A token stands in for all others.
VERBS: dict[str, tuple[set[str], set[str]]] = {
    "Identify": (set(), set()),
    "ListMetadataFormats": (set(), {"identifier"}),
    "ListSets": (set(), {TOKEN}),
    "GetRecord": ({"identifier", "metadataPrefix"}, set()),
    "ListIdentifiers": _LISTS,
    "ListRecords": _LISTS,
}
_NAME = r"[A-Za-z0-9\-_.!~*'()]+"
_DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?"
_URI_PART = r"(?:[\w\-.~!$&'()*+,;=:@/?]|%[0-9A-Fa-f]{2})"
SYNTAX = {
    "metadataPrefix": _NAME,
    "set": rf"{_NAME}(?::{_NAME})*",
    "from": _DATE,
    "until": _DATE,
    "identifier": rf"[A-Za-z][A-Za-z0-9+.\-]*:(?:(?!//)|//[\w.\-]+(?::[0-9]+)?/){_URI_PART}+|[\w.\-]+",
    TOKEN: r"(?s).+",
}
_TOKEN = re.compile(
    rf"({_NAME}),({SYNTAX['set']})?,({_DATE})?,([0-9]{{1,17}}),([0-9]{{1,18}}),([0-9]{{1,12}})"
)


class OaiError(Exception):
    def __init__(self, code: str, *messages: str) -> None:
        self.code, self.messages = code, messages


def checked(query: QueryDict) -> dict[str, str]:
    verbs = query.getlist("verb")
    if len(verbs) != 1 or verbs[0] not in VERBS:
        raise OaiError("badVerb", f"Give exactly one verb, out of {', '.join(VERBS)}.")
    if faults := list(_faults(query, *VERBS[verbs[0]])):
        raise OaiError("badArgument", *faults)
    arguments = {name: values[0] for name, values in query.lists()}
    start, end = arguments.get("from", ""), arguments.get("until", "")
    for text in filter(None, (start, end)):
        try:
            _moment(text)
        except ValueError:
            raise OaiError("badArgument", f"There is no such date as {text}.") from None
    if start and end and len(start) != len(end):
        raise OaiError("badArgument", "The arguments from and until must have the same granularity.")
    if end and start > end:
        raise OaiError("badArgument", "The argument from is later than until.")
    return arguments


def _faults(query: QueryDict, required: set[str], optional: set[str]) -> Iterator[str]:
    names = query.keys() - {"verb"}
    for name in sorted(names):
        values = query.getlist(name)
        if name not in required | optional:
            yield f"This verb has no argument {name}."
        elif len(values) > 1:
            yield f"The argument {name} is repeated."
        elif not re.fullmatch(SYNTAX[name], values[0]):
            yield f"The value of {name} has an illegal syntax."
    if TOKEN not in names & optional:
        yield from (f"The argument {name} is missing." for name in sorted(required - names))
    elif len(names) > 1:
        yield "A resumptionToken goes with no other argument."


def _moment(text: str, time_of_a_day: str = "T00:00:00Z") -> datetime:
    whole = text if "T" in text else text + time_of_a_day
    return datetime.strptime(whole, "%Y-%m-%dT%H:%M:%SZ").replace(tzinfo=UTC)


@dataclass(frozen=True)
class Selection:
    """What is left of a list: the records after a datestamp and, within that one, after an edition."""

    prefix: str
    set_spec: str
    until: str
    at: datetime
    edition: int = 0
    cursor: int = 0

    @classmethod
    def read(cls, arguments: dict[str, str]) -> "Selection":
        if TOKEN in arguments:
            return cls._resumed(arguments[TOKEN])
        start = max(_moment(arguments["from"]), EPOCH) if "from" in arguments else EPOCH
        return cls(arguments["metadataPrefix"], arguments.get("set", ""), arguments.get("until", ""), start)

    @classmethod
    def _resumed(cls, token: str) -> "Selection":
        refusal = OaiError("badResumptionToken", "This repository did not issue that token.")
        if not (found := _TOKEN.fullmatch(token)):
            raise refusal
        prefix, spec, until, ticks, edition, cursor = found.groups("")
        try:
            if until:
                _moment(until)
        except ValueError:
            raise refusal from None
        return cls(prefix, spec, until, EPOCH + int(ticks) * TICK, int(edition), int(cursor))

    @property
    def end(self) -> datetime | None:
        return _moment(self.until, "T23:59:59Z").replace(microsecond=999_999) if self.until else None

    def after(self, at: datetime, edition: int, count: int) -> "Selection":
        return replace(self, at=at, edition=edition, cursor=self.cursor + count)

    @property
    def token(self) -> str:
        ticks = (self.at - EPOCH) // TICK
        return f"{self.prefix},{self.set_spec},{self.until},{ticks},{self.edition},{self.cursor}"
