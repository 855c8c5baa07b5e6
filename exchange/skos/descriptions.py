"""What a file says of each concept, as plain values that do not depend on its syntax or order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from hashlib import blake2s
from typing import Any

from entities.models import Language
from entities.models.vocabulary import UNDETERMINED
from entities.writing.records import IdentifierFact, NameFact, NoteFact
from exchange.skos import terms
from exchange.skos.claims import LONGEST_URI, Membership, Notation, Pointer, language_rank
from exchange.skos.statements import BLANK, Properties, Text, Value
from exchange.skos.terms import HIERARCHY, OWL, RDF, RDFS, XL, Meaning

TEXT_OF_A_NODE = (XL + "literalForm", RDF + "value", RDFS + "label", RDFS + "comment")
Roles = dict[Meaning, list[Value]]


@dataclass(eq=False)
class Description:
    uri: str
    position: int
    entity_class: str
    # False where the file only adds to a concept that is defined elsewhere, as a file of mappings does.
    is_defined: bool
    claims: set[Any] = field(default_factory=set)
    entity: int = 0


class Vocabulary:
    def __init__(self, about: dict[str, Properties]) -> None:
        self.about = about
        self.descriptions: dict[str, Description] = {}
        self.schemes: dict[str, str] = {}  # those that the file itself describes, with their titles
        self.languages: set[str] = set()
        self.unknown_tags: set[str] = set()
        self.retired: list[str] = []
        self._codes = {
            tag: row[0]
            for row in Language.objects.values_list("code", "terminology_code", "short_code")
            for tag in filter(None, row)
        }
        self._meaning = cache(self._find_meaning)
        self._class = cache(lambda uri: terms.inherited(uri, terms.CLASSES, RDFS + "subClassOf", about))
        self._read()

    def _find_meaning(self, uri: str) -> Meaning | None:
        if meaning := terms.inherited(uri, terms.PROPERTIES, RDFS + "subPropertyOf", self.about):
            # A local kind of preferred label, such as a singular form, must not displace the real one.
            is_local_label = meaning.role == "preferred" and uri not in terms.PROPERTIES
            return Meaning("label", "local") if is_local_label else meaning
        for inverse in _nodes(self.about.get(uri, {}).get(OWL + "inverseOf", ())):
            meaning = terms.inherited(inverse, terms.PROPERTIES, RDFS + "subPropertyOf", self.about)
            if meaning and meaning.role == "tie":
                return meaning._replace(is_incoming=not meaning.is_incoming)
        return None

    def _read(self) -> None:
        roles: dict[str, Roles] = {}
        for node, properties in self.about.items():
            own = roles.setdefault(node, defaultdict(list))
            for uri, values in properties.items():
                if meaning := self._meaning(uri):
                    own[meaning] += values
        for node, own in list(roles.items()):
            for top in _nodes(own.get(Meaning("has_top"), ())):
                roles.setdefault(top, defaultdict(list))[Meaning("top_of")].append(node)
        targets = {
            value
            for own in roles.values()
            for meaning, values in own.items()
            if meaning.code in HIERARCHY or meaning.code == "associated_with"
            for value in values
        }
        for node, own in roles.items():
            self._classify(node, own, node in targets)
        for node, one in self.descriptions.items():
            one.claims.update(self._claims(roles[node]))
        self._pass_on_retired_uris()
        self._name_blank_nodes()
        self._drop_implied_hierarchy()

    def _classify(self, node: str, own: Roles, is_target: bool) -> None:
        properties = self.about.get(node, {})
        types = _nodes(properties.get(RDF + "type", ()))
        classes = {self._class(uri) for uri in types}
        roles = {meaning.role for meaning in own}
        codes = {meaning.code for meaning in own}
        if "scheme" in classes or ("has_top" in roles and "concept" not in classes):
            kinds = (Meaning("title"), Meaning("preferred"), Meaning("label"))
            titles = (self._texts(own.get(kind, ())) for kind in kinds)
            ranked = (
                (language_rank(self._language(one.tag)), rank, one.text)
                for rank, some in enumerate(titles)
                for one in some
            )
            self.schemes[node] = min(ranked, default=(0, 0, ""))[2]
            return
        is_deprecated = Text("true") in properties.get(OWL + "deprecated", ())
        if is_deprecated and terms.SKOS + "Concept" not in types and not roles & {"preferred", "tie"}:
            if "concept" in classes or "scheme" in roles:
                self.retired.append(node)
            return
        is_collection = "collection" in classes or "members" in roles or "has_member" in codes
        is_typed = bool(classes & {"concept", "collection"})
        if "other" in classes and not is_typed:
            return
        is_implied = is_collection or is_target or bool(roles & {"scheme", "top_of"} or codes & HIERARCHY)
        is_implied = is_implied or {"preferred", "tie"} <= roles
        is_defined = is_typed or (is_implied and bool(roles & {"preferred", "label"}))
        if is_defined or roles - {"label", "title"}:
            entity_class = "collection" if is_collection and "concept" not in classes else "concept"
            self.descriptions[node] = Description(node, len(self.descriptions) + 1, entity_class, is_defined)

    def _language(self, tag: str) -> str:
        code = self._codes.get(tag.partition("-")[0]) if tag else UNDETERMINED
        if code is None:
            self.unknown_tags.add(tag)
        return code or UNDETERMINED

    def _texts(self, values: Iterable[Value]) -> list[Text]:
        """A SKOS-XL label or a structured note is a node that holds the text."""
        texts: list[Value] = []
        for value in values:
            if isinstance(value, Text):
                texts.append(value)
            else:
                properties = self.about.get(value, {})
                texts += next((properties[uri] for uri in TEXT_OF_A_NODE if uri in properties), [])
        return sorted({one for one in texts if isinstance(one, Text) and one.text}, key=lambda one: one[::-1])

    def _claims(self, own: Roles) -> Iterator[Any]:
        yield from self._names(own)
        notations = [one.text for one in self._texts(own.get(Meaning("notation"), ()))]
        yield from map(Notation, notations[:1])
        yield from (IdentifierFact("identifier.notation", text[:LONGEST_URI]) for text in notations[1:])
        tops = _nodes(own.get(Meaning("top_of"), ()))
        for scheme in {*tops, *_nodes(own.get(Meaning("scheme"), ()))}:
            if not scheme.startswith(BLANK) and len(scheme) <= LONGEST_URI:
                yield Membership(scheme, scheme in tops)
        order: dict[str, int] = {}
        for head in _nodes(own.get(Meaning("members"), ())):
            for member in self._list(head):
                order.setdefault(member, len(order) + 1)
        yield from (Pointer("has_member", uri, False, position) for uri, position in order.items())
        for meaning, values in own.items():
            if meaning.role == "note":
                yield from (note for value in values for note in self._notes(meaning.code, value))
            elif meaning.role == "tie":
                for uri in filter(None, map(_as_uri, values)):
                    if not (meaning.code == "has_member" and uri in order):
                        yield Pointer(meaning.code, uri, meaning.is_incoming)

    def _names(self, own: Roles) -> Iterable[NameFact]:
        preferred = self._texts(own.get(Meaning("preferred"), ()))
        local = self._texts(own.get(Meaning("label", "local"), ()))
        groups = [
            (preferred or local or self._texts(own.get(Meaning("label"), ())), "name.term", True),
            (local + self._texts(own.get(Meaning("alternative"), ())), "name.term", False),
            (self._texts(own.get(Meaning("hidden"), ())), "name.hidden_term", False),
        ]
        names: dict[tuple[str, str], NameFact] = {}
        led: set[str] = set()
        for texts, type_id, may_lead in groups:
            for text, tag in texts:
                text, language = " ".join(text.split()), self._language(tag)
                name = NameFact(text, type_id, language, may_lead and language not in led)
                names.setdefault((text, language), name)
                led.add(language)
        self.languages |= led
        return names.values()

    def _notes(self, type_id: str, value: Value) -> Iterator[NoteFact]:
        texts = self._texts([value])
        if isinstance(value, str) and not texts and not value.startswith(BLANK):
            yield NoteFact(type_id, value)
        see = _nodes(self.about.get(value, {}).get(RDFS + "seeAlso", ())) if isinstance(value, str) else []
        for text, tag in texts:
            text += "".join(f" → {self._caption(uri, tag)}" for uri in see if not uri.startswith(BLANK))
            language = self._language(tag)
            yield NoteFact(type_id, text, None if language == UNDETERMINED else language)

    def _caption(self, uri: str, tag: str) -> str:
        labels = self._texts(self.about.get(uri, {}).get(terms.SKOS + "prefLabel", ()))
        return min(labels, key=lambda label: label.tag != tag, default=Text(uri)).text

    def _list(self, node: str) -> Iterator[str]:
        seen = set()
        while node in self.about and node not in seen:
            seen.add(node)
            yield from _nodes(self.about[node].get(RDF + "first", ()))
            node = next(iter(_nodes(self.about[node].get(RDF + "rest", ()))), "")

    def _pass_on_retired_uris(self) -> None:
        for node in self.retired:
            for uri in _nodes(self.about[node].get(terms.DCT + "isReplacedBy", ())):
                if uri in self.descriptions and len(node) <= LONGEST_URI:
                    self.descriptions[uri].claims.add(IdentifierFact("identifier.uri", node, "", False))

    def _name_blank_nodes(self) -> None:
        """A parser names them anew each time, so they are known by their content and what leads to them."""
        marks: dict[str, list[str]] = {node: [] for node in self.descriptions if node.startswith(BLANK)}
        if not marks:
            return
        for node, one in self.descriptions.items():
            for claim in one.claims:
                if type(claim) is Pointer and claim.uri.startswith(BLANK):
                    if claim.uri in marks and node not in marks:
                        marks[claim.uri].append(node)
                elif node in marks:
                    marks[node].append(repr(claim))
        names = {
            node: BLANK + blake2s(repr(sorted(mark)).encode()).hexdigest() for node, mark in marks.items()
        }
        renamed: dict[str, Description] = {}
        for node, one in self.descriptions.items():
            one.uri = names.get(node, node)
            claims = {
                claim._replace(uri=names.get(claim.uri, claim.uri)) if type(claim) is Pointer else claim
                for claim in one.claims
            }
            one.claims = set()
            renamed.setdefault(one.uri, one).claims |= claims
        self.descriptions = renamed

    def _drop_implied_hierarchy(self) -> None:
        """A file that says "is a kind of" often says "broader" too."""
        exact = [
            (uri, claim)
            for uri, one in self.descriptions.items()
            for claim in one.claims
            if type(claim) is Pointer and claim.type_id in HIERARCHY and claim.type_id != "has_narrower"
        ]
        for uri, claim in exact:
            self.descriptions[uri].claims.discard(claim._replace(type_id="has_narrower"))
            if other := self.descriptions.get(claim.uri):
                other.claims.discard(Pointer("has_narrower", uri, not claim.is_incoming))


def _nodes(values: Iterable[Value]) -> list[str]:
    return sorted({value for value in values if isinstance(value, str)})


def _as_uri(value: Value) -> str:
    """Some files write a URI as a string."""
    if isinstance(value, str):
        return value
    return value.text if value.text.startswith(("http://", "https://", "urn:")) else ""
