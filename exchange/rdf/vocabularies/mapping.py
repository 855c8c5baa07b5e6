"""What the outside vocabularies share: choosing among the stored mappings by domain and range."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any, ClassVar

from entities.models import Attribute
from entities.models.details import STAFF_NOTES
from entities.vocabularies.revision import until_edited
from entities.vocabularies.vocabulary import labels
from exchange.rdf.statements import Description, Edge, End, Name, Note
from exchange.rdf.triples import TYPE, Text, Triple, language_tags
from exchange.rdf.vocabularies.parts import LABEL, LANGUAGES, Signature, Tags, Triples, fits, node, uri
from relations.namespaces import NAMESPACES
from relations.ontology import ontology

# The relation type that a level's foreign key stands for.
LEVEL_TYPES = {"expression": "realized_through", "manifestation": "embodied_in", "item": "exemplified_by"}
# These do not mean what the mappings of their parents say.
NOT_INHERITING = {"has_antonym", "has_genre"}


class Mapping:
    """Holds the ontology until it is edited. A mapping with no signature is taken on trust."""

    PREFIXES: ClassVar[tuple[str, ...]]
    SIGNATURES: ClassVar[dict[str, Signature]]
    # For a class that has no mapping of its own.
    CLASSES: ClassVar[dict[str, str]] = {}
    # The properties for each column. Those that fit are used.
    COLUMNS: ClassVar[dict[str, str]] = {}
    # For a note or an attribute that has no property of its own.
    NOTE: ClassVar[str] = "rdfs:comment"
    NAME: ClassVar[str] = "rdfs:label"

    def __init__(self) -> None:
        self.book, self.terms, self.languages = ontology(), labels().terms, labels().languages
        self.attributes = {row.code: row for row in Attribute.objects.all()}
        self.language_tags = language_tags()
        self.roles = {code: self.book.types[code] for code in self.book.family("agent_role")}
        self._choices: dict[tuple[Any, ...], Any] = {}

    @classmethod
    def vocabulary(cls) -> Callable[[list[Description]], Iterable[Triple]]:
        current = until_edited(cls)
        return lambda batch: dict.fromkeys(current().batch(batch))

    def batch(self, batch: list[Description]) -> Triples:
        inherited = self.inherited(batch)
        for one in batch:
            tags = self.tags(one.entity_class_id, one.type_id)
            yield from self.introduce(one.end, one.type_id)
            yield from self.entity(one, tags)
            yield from self._columns(one, tags)
            yield from self._attributes(one, tags)
            for note in one.notes:
                if note.type_id not in STAFF_NOTES:
                    yield from self.note(one, tags, note)
            for edge in (*self._levels(one), *one.relations, *inherited.get(one.id, ())):
                if edge.subject.id == one.id:
                    other, ends = edge.object, (tags, self.tags(edge.object.entity_class_id))
                else:
                    other, ends = edge.subject, (self.tags(edge.subject.entity_class_id), tags)
                stated = list(self.relation(edge, *ends))
                yield from stated
                if stated and not one.in_export:
                    yield from self.introduce(other)

    def inherited(self, batch: list[Description]) -> dict[int, list[Edge]]:
        """Relations of a higher level that the vocabulary repeats on a lower one."""
        return {}

    def entity(self, one: Description, tags: Tags) -> Triples:
        raise NotImplementedError

    def introduce(self, end: End, type_id: str | None = None) -> Triples:
        subject = end.uri
        for term in self.classes(end.entity_class_id, type_id):
            yield subject, TYPE, uri(term)
        yield subject, uri(self.NAME), Text(end.label)

    def relation(self, edge: Edge, subject: Tags, target: Tags) -> Triples:
        forward, inverse = self.properties(edge.type_id, subject, target)
        one, other = edge.subject.uri, edge.object.uri
        yield from ((one, uri(term), other) for term in forward)
        yield from ((other, uri(term), one) for term in inverse)

    def note(self, one: Description, tags: Tags, note: Note) -> Triples:
        for term in self.fitting(self.mapped(note.type_id), tags) or [self.NOTE]:
            yield from self.value(one, term, f"note-{note.id}", self.text(note.text, note.language_id))

    def attribute(self, one: Description, tags: Tags, row: Attribute, key: str, value: Text) -> Triples:
        terms = self.fitting(self.ours(row.mappings), tags)
        for term in terms:
            yield from self.value(one, term, key, value)
        if not terms and self.NOTE:
            yield from self.value(one, self.NOTE, key, Text(f"{row.label_en or row.label_cs}: {value.value}"))

    def value(self, one: Description, term: str, key: str, value: Text) -> Triples:
        if term in self.SIGNATURES and (class_term := self.SIGNATURES[term].node):
            yield from node(one.uri, term, f"{one.uri}#{key}", class_term, value)
        else:
            yield one.uri, uri(term), value

    def text(self, value: str, language: str | None) -> Text:
        return Text(value, self.language_tags.get(language or "", ""))

    def term_text(self, code: str) -> Text:
        if not (term := self.terms.get(code)):
            return Text(code)
        return Text(term.label_en, "en") if term.label_en else Text(term.label_cs, "cs")

    def language(self, subject: str, term: str, code: str, class_term: str) -> Triples:
        row, target = self.languages[code], LANGUAGES + code
        yield from node(subject, term, target, class_term, Text(row.label_cs, "cs"))
        if row.label_en:
            yield target, LABEL, Text(row.label_en, "en")

    def shown_names(self, one: Description) -> list[Name]:
        return [name for name in one.names if name.type_id != "name.hidden_term"]

    def ours(self, mappings: Iterable[str]) -> list[str]:
        """Those of this vocabulary as prefixed names, though a library may have typed whole URIs."""

        def choose() -> list[str]:
            starts = [
                (prefix, start) for prefix in self.PREFIXES for start in (f"{prefix}:", NAMESPACES[prefix])
            ]
            return [
                f"{prefix}:{term.removeprefix(start)}"
                for term in mappings
                for prefix, start in starts
                if re.fullmatch(re.escape(start) + r"[A-Za-z][\w-]*", term)
            ]

        return self._once(("ours", *mappings), choose)

    def mapped(self, code: str | None) -> list[str]:
        """The mappings of a value, or of the nearest above it. Those of its list are about the list."""
        while (term := self.terms.get(code or "")) and term.parent_id:
            if found := self.ours(term.mappings):
                return found
            code = term.parent_id
        return []

    def fitting(self, terms: Iterable[str], subject: Tags, target: Tags | None = None) -> list[str]:
        def suits(term: str) -> bool:
            domain, range_, _node = self.SIGNATURES.get(term, Signature())
            return fits(domain, subject) and (not range_ if target is None else fits(range_, target))

        return self._once(("fitting", subject, target, *terms), lambda: list(filter(suits, terms)))

    def classes(self, class_code: str, type_id: str | None = None) -> list[str]:
        def choose() -> list[str]:
            for code in self.book.class_lineage[class_code]:
                if found := self.ours(self.book.classes[code].mappings) + self.CLASSES.get(code, "").split():
                    return found + self.mapped(type_id)
            return []

        return self._once(("classes", class_code, type_id), choose)

    def tags(self, class_code: str, type_id: str | None = None) -> Tags:
        return self._once(
            ("tags", class_code, type_id),
            lambda: frozenset([*self.book.class_lineage[class_code], *self.classes(class_code, type_id)]),
        )

    def properties(self, code: str, subject: Tags, target: Tags) -> tuple[list[str], list[str]]:
        """Forward and inverse, of the type or else of the nearest above it that has any for these ends."""

        def choose() -> tuple[list[str], list[str]]:
            for row in map(self.book.types.__getitem__, self.book.type_lineage[code]):
                backward = row.mappings if row.is_symmetric else row.inverse_mappings
                if row.is_symmetric and not self.book.types[code].is_symmetric:
                    backward = []
                forward = self.fitting(self.ours(row.mappings), subject, target)
                inverse = self.fitting(self.ours(backward), target, subject)
                if forward or inverse or row.code in NOT_INHERITING:
                    return forward, inverse
            return [], []

        return self._once(("properties", code, subject, target), choose)

    def _once(self, key: tuple[Any, ...], choose: Callable[[], Any]) -> Any:
        if key not in self._choices:
            self._choices[key] = choose()
        return self._choices[key]

    def _levels(self, one: Description) -> Iterator[Edge]:
        if one.parent:
            yield Edge(one.parent, LEVEL_TYPES[one.kind], one.end, 0, "", "")
        if not one.in_export:
            yield from (Edge(one.end, LEVEL_TYPES[child.kind], child, 0, "", "") for child in one.children)

    def _columns(self, one: Description, tags: Tags) -> Triples:
        for column, stored in one.columns.items():
            if stored and column in self.COLUMNS:
                lines = filter(None, stored.splitlines()) if column == "series" else [stored]
                values = [self.term_text(line) if column.endswith("_id") else Text(line) for line in lines]
                for term in self.fitting(self.COLUMNS[column].split(), tags):
                    for value in values:
                        yield from self.value(one, term, column.removesuffix("_id"), value)

    def _attributes(self, one: Description, tags: Tags) -> Triples:
        for code, stored in one.attributes.items():
            if row := self.attributes.get(code):
                for number, value in enumerate(stored if isinstance(stored, list) else [stored], 1):
                    written = str(value).lower() if isinstance(value, bool) else str(value)
                    text = self.term_text(written) if row.value_list_id else Text(written)
                    yield from self.attribute(one, tags, row, f"attribute-{code}-{number}", text)
