"""Asks SRU servers for records, within limits of time and size."""

import html
import re
import time
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

from django.utils.translation import gettext as _

from entities.values.isbns import as_isbn13, in_both_lengths
from exchange.marc.readers import marcxml
from exchange.marc.readers.encoding import Decoder
from exchange.marc.record import Record, Unreadable
from exchange.sources.models import SruSource

SECONDS = 10
LARGEST_ANSWER = 5 * 1024 * 1024
MOST_RECORDS = 10
_COUNT = re.compile(rb"numberOfRecords[^<>]{0,200}>\s*(\d{1,12})")
_DIAGNOSTIC = re.compile(rb"<(?:\w+:)?(?:message|details)(?:\s[^<>]{0,200})?>([^<]{1,200})")


@dataclass
class Answer:
    source: SruSource
    records: list[Record] = field(default_factory=list)
    count: int = 0
    problem: str = ""


class _TooLarge(Exception):
    pass


class _WithinTheHost(HTTPRedirectHandler):
    """A source may move to HTTPS or another path, but cannot send this server to a third."""

    def redirect_request(self, req: Request, fp: Any, code: int, msg: str, headers: Any, newurl: str) -> Any:
        old, new = urlsplit(req.full_url), urlsplit(newurl)
        is_same = (
            new.scheme in {old.scheme, "https"}
            and new.hostname == old.hostname
            and new.port in {old.port, None}
        )
        return super().redirect_request(req, fp, code, msg, headers, newurl) if is_same else None


def _quoted(text: str) -> str:
    return '"{}"'.format(re.sub(r'["\\*?^]', r"\\\g<0>", text))


def query_for(source: SruSource, title: str, author: str) -> str:
    """A title that is an ISBN is looked for in both lengths, since older records have only the short one."""
    if long := as_isbn13(title):
        return " or ".join(f"{source.isbn_index}={_quoted(number)}" for number in in_both_lengths(long))
    terms = [
        (source.title_index, title),
        *((source.author_index, word) for word in re.findall(r"\w{2,}", author)),
    ]
    return " and ".join(f"{index}={_quoted(text)}" for index, text in terms if text)


def look_up(sources: list[SruSource], title: str, author: str = "") -> list[Answer]:
    """All at once, so that a source that is down costs the others nothing."""
    pool = ThreadPoolExecutor(max(1, len(sources)))
    asked = [pool.submit(_fetch, _address(source, query_for(source, title, author))) for source in sources]
    wait(asked, SECONDS)
    pool.shutdown(wait=False)
    answers = []
    for source, request in zip(sources, asked, strict=True):
        try:
            answers.append(_read(source, request.result(0)))
        except (OSError, HTTPException, ValueError, _TooLarge) as error:
            answers.append(Answer(source, problem=_explain(error)))
    return answers


def _address(source: SruSource, query: str) -> str:
    parameters = {
        "version": source.version,
        "query": query,
        "maximumRecords": MOST_RECORDS,
        "recordSchema": source.schema,
    }
    if source.version != "2.0":
        parameters |= {"operation": "searchRetrieve", "recordPacking": "xml"}
    return f"{source.url}{'&' if '?' in source.url else '?'}{urlencode(parameters)}"


def _fetch(url: str) -> bytes:
    if urlsplit(url).scheme not in {"http", "https"}:
        raise ValueError(url.partition(":")[0])
    deadline, body = time.monotonic() + SECONDS, bytearray()
    request = Request(url, headers={"User-Agent": "Bibliograf"})
    with build_opener(_WithinTheHost).open(request, timeout=SECONDS) as response:
        while chunk := response.read1(65536):
            body += chunk
            if len(body) > LARGEST_ANSWER:
                raise _TooLarge
            if time.monotonic() > deadline:
                raise TimeoutError
    return bytes(body)


def _explain(error: Exception) -> str:
    cause = getattr(error, "reason", error)
    if isinstance(error, HTTPError):
        return _("It answered with the error %(code)d. Try later, or have its address checked.") % {
            "code": error.code
        }
    if isinstance(error, _TooLarge):
        return _("Its answer is larger than %(size)d MB. Ask more precisely.") % {
            "size": LARGEST_ANSWER >> 20
        }
    if isinstance(cause, TimeoutError):
        return _("It did not answer in time. Try again later.")
    return _("It is down or cannot be reached (%(reason)s). Try again later.") % {
        "reason": getattr(cause, "strerror", None) or cause
    }


def _read(source: SruSource, body: bytes) -> Answer:
    if b"searchRetrieveResponse" not in body[:2000]:
        return Answer(source, problem=_("It did not answer as an SRU service. Have its address checked."))
    counted = _COUNT.search(body)
    answer = Answer(source, count=int(counted[1]) if counted else 0)
    for piece in list(marcxml.split([body], LARGEST_ANSWER))[:MOST_RECORDS]:
        try:
            answer.records.append(marcxml.parse(piece, Decoder(None, bytes)))
        except Unreadable as problem:
            answer.problem = str(problem)
    if not answer.records and (said := _DIAGNOSTIC.findall(body)):
        reason = html.unescape(b": ".join(said[:2]).decode(errors="replace"))
        answer.problem = _("It refused the search: %(reason)s") % {"reason": reason}
    elif answer.count and not (answer.records or answer.problem):
        answer.problem = _("It did not send its records as MARCXML. Have its settings checked.")
    return answer
