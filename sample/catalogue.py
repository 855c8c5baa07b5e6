"""Loads the sample catalogue from the files in `data`."""

from itertools import count
from pathlib import Path
from typing import Any

from django.db import transaction

from agents.models import Agent
from catalog.grouping.keys import derive_keys
from catalog.models import Branch, Expression, Item, Manifestation, Work
from concepts.models import Concept, Facet
from core.errors import Refused
from entities.log.context import unlogged
from entities.vocabularies.shipped import read_yaml
from entities.writing.bulk import BulkWriter
from entities.writing.changes import name_type
from entities.writing.records import LanguageFact, NameFact, NoteFact
from relations.reasoning.graph import Edge
from relations.reasoning.guard import relate_many

DATA = Path(__file__).parent / "data"
BRANCHES = {"main": "Ukázková knihovna", "north": "Ukázková pobočka Sever"}
EDITION_COLUMNS = ("subtitle", "edition", "series", "extent", "place", "publisher")
Node = dict[str, Any]


def _term(value_list: str, code: str | None) -> str | None:
    return f"{value_list}.{code}" if code else None


class SampleCatalogue:
    def __init__(self) -> None:
        self.writer = BulkWriter()
        self.ids: dict[str, int] = {}
        self.relations: list[tuple[str | int, str, str | int]] = []
        self.barcodes = count(100001)
        self.facets = dict(Facet.objects.values_list("notation", "code"))
        self.branches = [
            Branch.objects.get_or_create(code=code, defaults={"name": name})[0].pk
            for code, name in BRANCHES.items()
        ]

    @unlogged()
    @transaction.atomic
    def load(self) -> None:
        works = []
        for path in sorted(DATA.glob("*.yaml")):
            data = read_yaml(path)
            self.ids |= {key: self._agent(node) for key, node in data.get("agents", {}).items()}
            self.ids |= {key: self._concept(node) for key, node in data.get("concepts", {}).items()}
            for key, node in data.get("works", {}).items():
                self.ids[key] = self._work(node)
                works.append(self.ids[key])
            self.relations += map(tuple, data.get("relations", []))
        self.writer.flush()
        edges = [Edge(self._id(subject), code, self._id(target)) for subject, code, target in self.relations]
        if refusals := [str(one) for one in relate_many(edges, positions=range(len(edges))) if one]:
            raise Refused("sample_refused", "\n".join(refusals))
        derive_keys(works)

    def _id(self, end: str | int) -> int:
        return end if isinstance(end, int) else self.ids[end]

    def _agent(self, node: Node) -> int:
        entity_class = node.get("class", "person")
        name = NameFact(node["name"], name_type(Agent.KIND, entity_class))
        agent = self.writer.add_named(
            Agent, name, entity_class_id=entity_class, date_text=node.get("dates", "")
        )
        for variant in node.get("variants", []):
            self.writer.add_fact(agent, NameFact(variant, "name.variant_name"))
        self._note(agent, "biography", node)
        return agent

    def _concept(self, node: Node) -> int:
        entity_class = node.get("class", "concept")
        type_id = name_type(Concept.KIND, entity_class)
        concept = self.writer.add_named(
            Concept,
            NameFact(node["cs"], type_id, "cze"),
            entity_class_id=entity_class,
            date_text=node.get("dates", ""),
            facet_id=self.facets[node["facet"]] if "facet" in node else None,
        )
        self.writer.add_fact(concept, NameFact(node["en"], type_id, "eng", is_preferred=True))
        for variant in node.get("variants", []):
            self.writer.add_fact(concept, NameFact(variant, type_id, "cze"))
        self._note(concept, "definition", node)
        self.relations += [(broader, "has_narrower", concept) for broader in node.get("broader", [])]
        return concept

    def _work(self, node: Node) -> int:
        language = node.get("language", "und")
        title = NameFact(node["title"], "name.title", language, nonfiling=node.get("nonfiling", 0))
        work = self.writer.add_named(
            Work,
            title,
            date_text=node.get("date", ""),
            type_id=_term("work_type", node.get("type", "text")),
            form_id=_term("form", node.get("form")),
        )
        for code, text in node.get("titles", {}).items():
            self.writer.add_fact(work, NameFact(text, "name.title", code, is_preferred=code != language))
        self._common(work, node)
        self._note(work, "summary", node)
        self.relations += [(work, "has_genre", genre) for genre in node.get("genres", [])]
        self.relations += [(work, "has_subject", subject) for subject in node.get("subjects", [])]
        for expression in node.get("expressions", []):
            self._expression(expression, work, title)
        return work

    def _expression(self, node: Node, work: int, title: NameFact) -> None:
        title = self._title(node, title)._replace(language_id=node.get("language", "und"))
        expression = self.writer.add_named(
            Expression,
            title,
            work_id=work,
            type_id=_term("expression_type", node.get("type", "text")),
            version=node.get("version", ""),
            date_text=node.get("date", ""),
        )
        self._common(expression, node)
        for edition in node.get("editions", []):
            self._edition(edition, expression, title)

    def _edition(self, node: Node, expression: int, title: NameFact) -> None:
        title = self._title(node, title)
        edition = self.writer.add_named(
            Manifestation,
            title,
            expression_id=expression,
            type_id=_term("manifestation_type", node.get("type", "book")),
            medium_id=_term("medium", node.get("medium")),
            date_text=node.get("date", ""),
            **{name: node[name] for name in EDITION_COLUMNS if name in node},
        )
        self._common(edition, node)
        for number, is_lendable in enumerate(
            [True] * node.get("copies", 0) + [False] * node.get("in_house", 0)
        ):
            barcode = str(next(self.barcodes))
            self.writer.add_entity(
                Item,
                barcode,
                manifestation_id=edition,
                barcode=barcode,
                shelf_mark=f"{'A' if is_lendable else 'S'} {barcode[-3:]}",
                branch_id=self.branches[number % 2 if is_lendable else 0],
                is_lendable=is_lendable,
            )

    def _title(self, node: Node, inherited: NameFact) -> NameFact:
        return (
            inherited._replace(text=node["title"], nonfiling=node.get("nonfiling", 0))
            if "title" in node
            else inherited
        )

    def _common(self, entity: int, node: Node) -> None:
        if "key" in node:
            self.ids[node["key"]] = entity
        if "language" in node:
            self.writer.add_fact(entity, LanguageFact(node["language"]))
        self.relations += [
            (agent, role, entity) for role, agents in node.get("roles", {}).items() for agent in agents
        ]

    def _note(self, entity: int, note_type: str, node: Node) -> None:
        if note_type in node:
            self.writer.add_fact(entity, NoteFact(f"note.{note_type}", node[note_type], "cze"))
