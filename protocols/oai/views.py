from django.db import OperationalError
from django.http import HttpRequest, HttpResponse, QueryDict
from django.utils import timezone

from protocols.oai.arguments import OaiError, checked
from protocols.oai.verbs import ANSWERS, OAI, NotReady, base_url, datestamp
from protocols.responses import escaped, located, protocol_view, xml_response


@protocol_view
def oai(request: HttpRequest, query: QueryDict) -> HttpResponse:
    now = timezone.now()
    arguments: dict[str, str] = {}  # stays empty after badVerb and badArgument, which echo nothing
    try:
        arguments = checked(query)
        verb = arguments["verb"]
        body = f"<{verb}>{ANSWERS[verb](arguments, now)}</{verb}>"
    except OaiError as error:
        body = "".join(f'<error code="{error.code}">{escaped(text)}</error>' for text in error.messages)
    except (NotReady, OperationalError):  # SQLite gave up waiting for a long write
        message = "The catalogue is busy with a large change. Ask again."
        return HttpResponse(message, "text/plain", 503, headers={"Retry-After": "1"})
    echo = "".join(f' {name}="{escaped(value)}"' for name, value in arguments.items())
    return xml_response(
        f'<OAI-PMH xmlns="{OAI}" {located(OAI, f"{OAI}OAI-PMH.xsd")}>'
        f"<responseDate>{datestamp(now)}</responseDate><request{echo}>{escaped(base_url())}</request>"
        f"{body}</OAI-PMH>"
    )
