"""Plain values that importers hand over. Each fact's fields are the columns of its table."""

from typing import Any, NamedTuple

from entities.models import EntityDate, EntityLanguage, Identifier, Link, Name, Note
from entities.models.vocabulary import UNDETERMINED


class NameFact(NamedTuple):
    text: str
    type_id: str
    language_id: str = UNDETERMINED
    is_preferred: bool = False
    nonfiling: int = 0
    status: str = ""


class AccessPoint(NamedTuple):
    """A name with all that an authority record says about it."""

    text: str
    type_id: str
    language_id: str = UNDETERMINED
    is_preferred: bool = False
    status: str = Name.Status.VARIANT.value
    script_id: str | None = None
    rules_id: str | None = None
    agency: str = ""
    cataloguing_language_id: str | None = None
    establishment: str = ""
    is_undifferentiated: bool = False
    source: str = ""


class IdentifierFact(NamedTuple):
    scheme_id: str
    value: str
    qualifier: str = ""
    is_valid: bool = True


class NoteFact(NamedTuple):
    type_id: str
    text: str
    language_id: str | None = None


class DateFact(NamedTuple):
    type_id: str
    date_text: str


class LinkFact(NamedTuple):
    url: str
    text: str = ""
    is_resource: bool = False


class LanguageFact(NamedTuple):
    language_id: str


Fact = NameFact | IdentifierFact | NoteFact | DateFact | LinkFact | LanguageFact

FACT_MODELS: dict[Any, Any] = {
    NameFact: Name,
    IdentifierFact: Identifier,
    NoteFact: Note,
    DateFact: EntityDate,
    LinkFact: Link,
    LanguageFact: EntityLanguage,
}


class Heading(NamedTuple):
    """An agent or a concept as a record names it."""

    kind: str
    entity_class: str
    text: str
    dates: str = ""
    identifiers: tuple[IdentifierFact, ...] = ()
    language: str = UNDETERMINED
    variants: tuple[NameFact, ...] = ()
    type: str | None = None
    scheme: str = ""
    notation: str = ""
