"""Answers with RDF when a request asks for it, by `Accept` or by `?format=`."""

from collections.abc import Collection, Iterable

from django.http import HttpRequest, HttpResponse
from django.utils.cache import patch_vary_headers
from django.utils.translation import gettext as _

from core.errors import Refused
from entities.api.problems import problem
from exchange.rdf.serializers import SERIALIZERS
from exchange.rdf.statements import describe
from exchange.rdf.triples import Triple
from exchange.rdf.vocabularies import VOCABULARIES

_BY_MEDIA_TYPE = {serializer.MEDIA_TYPE: name for name, serializer in SERIALIZERS.items()}
_USUAL_NAMES = {"text/html": "html", "application/json": "json"}


def asked_format(request: HttpRequest, usual: str) -> str | None:
    """None for the route's usual media type, which also wins a tie."""
    if name := request.GET.get("format"):
        if name == _USUAL_NAMES.get(usual):
            return None
        message = _("There is no format “%(name)s”. Choose one of: %(known)s.")
        return _one_of(SERIALIZERS, name, "unknown_format", message)
    accepted = _qualities(request.headers.get("Accept", "*/*"))

    def rank(media_type: str) -> tuple[float, int]:
        """The most specific range decides, and at equal quality a named type beats a wildcard."""
        ranges = (media_type, media_type.partition("/")[0] + "/*", "*/*")
        return next(((accepted[one], -index) for index, one in enumerate(ranges) if one in accepted), (0, 0))

    best = max([usual, *_BY_MEDIA_TYPE], key=rank)
    return _BY_MEDIA_TYPE.get(best) if rank(best)[0] > 0 else None


def _qualities(header: str) -> dict[str, float]:
    """Django would not match a range that has parameters, such as JSON-LD's `profile`."""
    found: dict[str, float] = {}
    for entry in header.lower().split(","):
        media_range, *parameters = (part.strip() for part in entry.split(";"))
        try:
            quality = next((float(one[2:]) for one in parameters if one.startswith("q=")), 1.0)
        except ValueError:
            quality = 1.0
        found[media_range] = max(found.get(media_range, 0), quality if 0 <= quality <= 1 else 1.0)
    return found


def _one_of(known: Collection[str], name: str, code: str, message: str) -> str:
    if name not in known:
        raise Refused(code, message % {"name": name[:80], "known": ", ".join(known)})
    return name


def rdf_response(file_format: str, triples: Iterable[Triple]) -> HttpResponse:
    serializer = SERIALIZERS[file_format]()
    charset = "; charset=utf-8" if serializer.MEDIA_TYPE.startswith("text/") else ""
    body = b"".join(serializer.chunks([triples]))
    return _open_to_all(HttpResponse(body, content_type=serializer.MEDIA_TYPE + charset))


def bad_request(refusal: Refused) -> HttpResponse:
    return _open_to_all(problem(400, str(refusal.code), str(refusal)))


def _open_to_all(response: HttpResponse) -> HttpResponse:
    response["Access-Control-Allow-Origin"] = "*"
    patch_vary_headers(response, ["Accept"])
    return response


def entity_as_rdf(request: HttpRequest, pk: int, usual: str) -> HttpResponse | None:
    """Always the public description, whoever asks."""
    try:
        file_format = asked_format(request, usual)
        message = _("There is no vocabulary “%(name)s”. Choose one of: %(known)s.")
        name = _one_of(VOCABULARIES, request.GET.get("vocabulary") or "native", "unknown_vocabulary", message)
    except Refused as refusal:
        return bad_request(refusal)
    return rdf_response(file_format, VOCABULARIES[name](describe([pk]))) if file_format else None
