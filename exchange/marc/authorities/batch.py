"""Writes a batch of authority records. Only merges and withdrawn statements cost queries of their own."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from catalog.importing.entries import Caution
from catalog.importing.writer import HEADING_MODELS
from concepts.schemes import add_memberships
from core.db.batches import among
from core.errors import Refused
from core.text import sort_key
from entities.models import Entity, ImportBatch
from entities.writing.bulk import BulkWriter
from entities.writing.headings import Candidate, HeadingMatcher, says_more
from entities.writing.records import Heading
from exchange.marc.authorities.census import Census
from exchange.marc.authorities.joining import final, join
from exchange.marc.authorities.matching import AuthorityMatcher, apart_from_thesauri
from exchange.marc.authorities.naming import NameBook
from exchange.marc.authorities.values import Authority, AuthorityEntry, Reference
from exchange.marc.bases.reading import bases_by
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.models import SourceRecord
from relations.ontology import ontology
from relations.reasoning.graph import Edge
from relations.reasoning.guard import relate_many
from relations.statements.writing import StatementWriter, Tie, retract


class AuthorityBatch:
    def __init__(
        self, entries: list[AuthorityEntry], batch: ImportBatch, census: Census, vocabulary: Vocabulary
    ) -> None:
        self.entries = entries
        self.census = census
        self.vocabulary = vocabulary
        self.writer = BulkWriter(batch)
        self.symmetric = {code for code, kind in ontology().types.items() if kind.is_symmetric}

    def write_entities(self) -> None:
        """Sets each entry's `entity`."""
        self._merge(self._place())
        self._describe()

    def _matcher(self, headings: Iterable[Heading]) -> HeadingMatcher:
        return apart_from_thesauri(HeadingMatcher(self.writer, HEADING_MODELS, headings))

    def _place(self) -> list[tuple[AuthorityEntry, int]]:
        """Give each record an entity. Returns the further entities that it shows to be the same."""
        authorities = [entry.authority for entry in self.entries]
        headings = self._matcher(one.heading for one in authorities)
        matcher = AuthorityMatcher(headings, self.census, authorities)
        duplicates = []
        for entry in self.entries:
            heading = entry.authority.heading
            found = matcher.claim(entry.authority, entry.entity)
            if not entry.entity and found:
                entry.entity = found[0].id
            elif not entry.entity:
                model = HEADING_MODELS[heading.kind]
                entry.entity = self.writer.add_entity(
                    model, heading.text, entity_class_id=heading.entity_class
                )
            fresh = Candidate(entry.entity, heading.kind, heading.entity_class, heading.dates)
            survivor = next((one for one in found if one.id == entry.entity), fresh)
            others = [one for one in found if one is not survivor]
            matcher.settle(entry.authority, survivor, others)
            duplicates += [(entry, one.id) for one in others]
        self.writer.flush()
        return duplicates

    def _merge(self, duplicates: list[tuple[AuthorityEntry, int]]) -> None:
        moved: dict[int, int] = {}
        for entry, other in duplicates:
            duplicate, survivor = final(moved, other), final(moved, entry.entity)
            if duplicate == survivor:
                continue
            names = {"name": str(Entity.objects.get(pk=duplicate)), "heading": entry.authority.heading.text}
            try:
                join(duplicate, survivor)
            except Refused as refusal:
                reason = _("“%(name)s” seems to be “%(heading)s”, but they were not merged. %(reason)s")
                entry.cautions.append(Caution("merge_refused", reason % {**names, "reason": refusal}))
            else:
                moved[duplicate] = survivor
                entry.cautions.append(
                    Caution("merged", _("“%(name)s” was merged into “%(heading)s”.") % names)
                )
        for entry in self.entries:
            entry.entity = final(moved, entry.entity)

    def _stored_records(self, entities: Collection[int]) -> Iterator[tuple[int, Authority]]:
        for entity, base in bases_by("entity_id", among(SourceRecord.objects.all(), "entity_id", entities)):
            if base.is_authority:
                yield entity, base.authority

    def _describe(self) -> None:
        ids = {entry.entity for entry in self.entries}
        entities = {entity.pk: entity for entity in among(Entity.objects.all(), "pk", ids)}
        records: dict[int, dict[str, Authority]] = defaultdict(dict)
        for entity, authority in self._stored_records(ids):
            records[entity][authority.key] = authority
        names, statements = NameBook(ids), StatementWriter(self.writer, ids)
        for entry in self.entries:
            now, before = entry.authority, entry.previous.facts if entry.previous else []
            others = [other for key, other in records[entry.entity].items() if key != now.key]
            records[entry.entity][now.key] = now
            names.apply(entry, others)
            for fact in set(before).difference(now.facts, *(other.facts for other in others)):
                retract(entry.entity, fact)
            for fact in now.facts:
                if fact not in before:
                    statements.add(entry.entity, fact)
            if not others:
                self._reclassify(entry, entities[entry.entity])
            self._update_columns(entry, entities[entry.entity], has_others=bool(others))
        for entity in ids:
            if label := names.label(entity):
                key = sort_key(label["text"], label.get("nonfiling", 0))
                self.writer.update(Entity, entity, label=label["text"], sort_key=key)
            self.writer.touch(entity, renamed=True)
        headings = ((entry.entity, entry.authority.heading) for entry in self.entries)
        add_memberships(self.writer, {(entity, one.scheme) for entity, one in headings if one.scheme})
        names.write(self.writer)

    def _reclassify(self, entry: AuthorityEntry, entity: Entity) -> None:
        """A bibliographic record may have had the id under another tag. A class chosen by hand stays."""
        wanted, stored = entry.authority.heading.entity_class, entity.entity_class_id
        is_edited = stored != entry.previous.heading.entity_class if entry.previous else not entity.batch_id
        if is_edited or wanted == stored:
            return
        try:
            with transaction.atomic():
                changed = Entity.objects.get(pk=entity.pk).specific
                changed.entity_class_id = wanted
                changed.save()
        except Refused as refusal:
            entry.cautions.append(Caution("class_refused", str(refusal)))

    def _update_columns(self, entry: AuthorityEntry, entity: Entity, has_others: bool) -> None:
        heading, previous, stored = entry.authority.heading, entry.previous, entity.date_text
        if previous:
            may_replace = stored == previous.heading.dates or (
                heading.dates != previous.heading.dates and says_more(heading.dates, stored)
            )
        elif has_others:
            may_replace = says_more(heading.dates, stored)
        else:
            may_replace = bool(heading.dates) and not says_more(stored, heading.dates)
        values = {
            "date_text": heading.dates if may_replace else stored,
            "type_id": entity.type_id or (None if previous else heading.type),
            "attributes": _revised(
                entity.attributes, previous.attributes if previous else {}, entry.authority.attributes
            ),
        }
        if values := {name: value for name, value in values.items() if getattr(entity, name) != value}:
            vars(entity).update(values)
            self.writer.update(Entity, entity.pk, **values)

    def write_relations(self) -> None:
        """After the source records are saved. A target that has no record yet waits for it as an entity."""
        versions = [one for entry in self.entries for one in (entry.authority, entry.previous) if one]
        targets = [reference.target for one in versions for reference in one.references]
        if not targets:
            return
        matcher = self._matcher(targets)
        wanted: list[tuple[Edge, AuthorityEntry]] = []
        dropped: set[Edge] = set()
        members = set()
        for entry in self.entries:
            now = []
            for reference in entry.authority.references:
                target = self._target(matcher, reference.target, entry.entity)
                now.append(self._edge(entry.entity, reference, target))
                members |= {(target, reference.target.scheme)} if reference.target.scheme else set()
            before = self._known_edges(matcher, entry.entity, entry.previous) if entry.previous else set()
            wanted += [(edge, entry) for edge in now if edge not in before]
            dropped |= before - set(now)
        add_memberships(self.writer, members)
        self.writer.flush()
        self._withdraw(dropped)
        answers = relate_many([edge for edge, _entry in wanted])
        for (_stated, entry), refusal in zip(wanted, answers, strict=True):
            if refusal and refusal.code != "duplicate":  # both records of a pair usually state it
                entry.cautions.append(Caution("relation_refused", str(refusal)))

    def _target(self, matcher: HeadingMatcher, target: Heading, own: int) -> int:
        """Somebody's variant is not meant if the file has a record under that very name."""
        found = matcher.find(target)
        is_by_variant = found is not None and found is not matcher.find(target, by_variants=False)
        is_mistaken = (
            found is not None
            and is_by_variant
            and (found.id == own or any(one.is_preferred for one in self.census.bearers(target)))
        )
        return matcher.resolve(target, by_variants=not is_mistaken)

    def _withdraw(self, edges: set[Edge]) -> None:
        """A relation stays while a record of either end states it."""
        records = list(self._stored_records({end for edge in edges for end in (edge.subject, edge.object)}))
        targets = (reference.target for _entity, one in records for reference in one.references)
        matcher = self._matcher(targets)
        for edge in edges.difference(*(self._known_edges(matcher, *record) for record in records)):
            retract(edge.subject, Tie(edge.type, edge.object))
            if edge.type in self.symmetric:
                retract(edge.object, Tie(edge.type, edge.subject))

    def _edge(self, entity: int, reference: Reference, target: int) -> Edge:
        ends = [target, entity] if reference.is_incoming else [entity, target]
        subject, other = sorted(ends) if reference.type_id in self.symmetric else ends
        return Edge(subject, reference.type_id, other)

    def _known_edges(self, matcher: HeadingMatcher, entity: int, authority: Authority) -> set[Edge]:
        found = ((reference, matcher.find_id(reference.target)) for reference in authority.references)
        return {self._edge(entity, reference, target) for reference, target in found if target}


def _revised(stored: dict[str, Any], before: dict[str, Any], now: dict[str, Any]) -> dict[str, Any]:
    """The record's changes applied to the attributes, with what was entered by hand left as it is."""
    result = dict(stored)
    for code in {**before, **now}:
        mine, old, new = stored.get(code), before.get(code), now.get(code)
        if isinstance(new or old, list):
            old, new = old or [], new or []
            known = mine if isinstance(mine, list) else [mine] if mine else []
            result[code] = [one for one in known if one in new or one not in old]
            result[code] += [one for one in new if one not in old and one not in known]
        elif (mine or None) == old:
            result[code] = new
        if not result.get(code):
            result.pop(code, None)
    return result
