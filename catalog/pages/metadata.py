"""What a page tells search engines and link previews: schema.org as JSON-LD, and Open Graph."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from django.conf import settings
from django.utils.safestring import SafeString, mark_safe

from catalog.citations.source import Source, language_tag
from catalog.covers.models import LARGE, cover_url
from catalog.pages.availability import Stock
from catalog.pages.credits import Credit
from catalog.pages.outline import Edition, Outline, Version
from core.text import truncated
from entities.models import Language, Term

Data = dict[str, Any]

AGENT_TYPES = {"person": "Person", "corporate_body": "Organization", "family": "Organization"}
ROLES = {"author_of": "author", "translator_of": "translator", "editor_of": "editor"}
# Properties that only some types have.
ROLES_BY_TYPE = {
    "Book": {"illustrator_of": "illustrator"},
    "Audiobook": {"illustrator_of": "illustrator", "narrator_of": "readBy"},
    "Movie": {"director_of": "director", "actor_in": "actor"},
    "MusicComposition": {"composer_of": "composer", "lyricist_of": "lyricist"},
}
NUMBERS_BY_TYPE = {"Book": "ISBN", "Audiobook": "ISBN", "Periodical": "ISSN"}
AVAILABILITY = {
    "available": "InStock",
    "in-house": "InStoreOnly",
    "online": "OnlineOnly",
    "out": "OutOfStock",
}
LENDING = "http://purl.org/goodrelations/v1#LeaseOut"
LONGEST_DESCRIPTION = 200
# Inside a script element only these could end the block or open a comment.
UNSAFE = re.compile("[<>&]")


class Metadata(NamedTuple):
    data: Data
    description: str

    @property
    def kind(self) -> str:
        return "book" if self.data["@type"] in {"Book", "Audiobook"} else "website"

    @property
    def json(self) -> SafeString:
        document = {"@context": "https://schema.org", **self.data}
        text = json.dumps(document, ensure_ascii=False)
        return mark_safe(UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", text))


def work_metadata(context: dict[str, Any]) -> Metadata:
    """Of the editions, only those on the page."""
    work: Outline = context["work"]
    data: Data = _work(work) | {
        "alternateName": work.original_title,
        "description": context["summary"],
        "image": _image(work.cover),
        "inLanguage": _languages(work.languages),
        "dateCreated": _year(work.record.first_year),
        "genre": [caption for _entity, caption in context["genres"]],
        "about": [{"@type": "Thing", "@id": one.uri, "name": name} for one, name in context["subjects"]],
        "offers": _offer(work.stock),
        "workExample": [
            _edition(section.version, edition)
            for section in context["sections"]
            for edition in section.editions
        ],
    }
    data |= _agents(work.credits, data["@type"])
    return Metadata(_filled(data), _description(context["summary"], work.byline, work.title, *work.media))


def edition_metadata(
    work: Outline, version: Version, edition: Edition, source: Source, summary: str
) -> Metadata:
    data: Data = _edition(version, edition) | {
        "alternativeHeadline": source.subtitle,
        "description": summary,
        "inLanguage": _languages(source.languages),
        "exampleOfWork": _work(work),
    }
    data |= _agents([*work.credits, *version.credits, *edition.credits], data["@type"])
    if (scheme := NUMBERS_BY_TYPE.get(data["@type"], "")) in source.numbers:
        data[scheme.lower()] = source.numbers[scheme]
    data["identifier"] = [
        {"@type": "PropertyValue", "propertyID": name, "value": value}
        for name, value in source.numbers.items()
        if name != scheme
    ]
    return Metadata(_filled(data), _description(summary, work.byline, edition.record.label, edition.imprint))


def _work(work: Outline) -> Data:
    own = _type(work.record.type, "")
    # A text is a Book if any edition is, and otherwise what its editions are.
    types = [_type(term) for term in work.types] or ["CreativeWork"]
    kind = own or ("Book" if "Book" in types else types[0])
    return {"@type": kind, "@id": work.record.uri, "url": work.record.uri, "name": work.title}


def _edition(version: Version, edition: Edition) -> Data:
    record = edition.record
    kind, uri = _type(record.type), settings.PUBLIC_URL + record.get_absolute_url()
    return _filled(
        {
            "@type": kind,
            "@id": uri,
            "url": uri,
            "name": record.label,
            "image": _image(record.cover),
            "inLanguage": _languages(version.languages),
            "bookEdition": record.edition if kind in {"Book", "Audiobook"} else "",
            "datePublished": _year(record.first_year),
            "publisher": record.publisher and {"@type": "Organization", "name": record.publisher},
            "offers": _offer(edition.stock),
        }
    )


def _type(term: Term | None, default: str = "CreativeWork") -> str:
    """A library says in its value lists what its types are."""
    mappings = term.mappings if term else []
    return next((one.removeprefix("schema:") for one in mappings if one.startswith("schema:")), default)


def _agents(credited: Iterable[Credit], kind: str) -> Data:
    properties = ROLES | ROLES_BY_TYPE.get(kind, {})
    found: dict[str, dict[int, Data]] = defaultdict(dict)
    for role, agent, name in credited:
        key = properties.get(role.code, "creator" if role.role_level == "work" else "contributor")
        agent_type = AGENT_TYPES.get(agent.entity_class_id, "Thing")
        found[key][agent.pk] = {"@type": agent_type, "@id": agent.uri, "name": name}
    return {key: list(agents.values()) for key, agents in found.items()}


def _offer(stock: Stock) -> Data:
    if not (availability := AVAILABILITY.get(stock.code)):
        return {}
    return {
        "@type": "Offer",
        "businessFunction": LENDING,
        "availability": f"https://schema.org/{availability}",
        "inventoryLevel": {"@type": "QuantitativeValue", "value": stock.lendable + stock.in_house},
    }


def _languages(languages: list[Language]) -> list[str]:
    return [language_tag(language) for language in languages]


def _image(cover: str | None) -> str:
    return settings.PUBLIC_URL + cover_url(cover, LARGE) if cover else ""


def _year(year: int | None) -> str:
    return f"{year:04}" if year and year > 0 else ""


def _description(summary: str, *facts: str) -> str:
    text = " ".join((summary or " · ".join(filter(None, facts))).split())
    return truncated(text, LONGEST_DESCRIPTION)


def _filled(data: Data) -> Data:
    return {key: value for key, value in data.items() if value}
