"""Takes a SKOS file into the catalogue, in one transaction."""

import json
from collections import defaultdict
from collections.abc import Callable
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from catalog.importing.limits import refuse_long_facts
from concepts.models import ConceptSource
from concepts.schemes import name_schemes
from core.db.batches import among
from core.db.locks import Lock, lock
from core.errors import Invalid
from entities.models import ImportBatch
from entities.writing.bulk import BulkWriter
from entities.writing.records import FACT_MODELS, NameFact
from exchange.imports.report import Report, Tally
from exchange.skos import facts
from exchange.skos.claims import LONGEST_URI, Membership, Pointer, as_json, from_json, only
from exchange.skos.descriptions import Description, Vocabulary
from exchange.skos.facts import Change
from exchange.skos.file import SkosFile
from exchange.skos.identity import identifiers_of, stored_concepts
from exchange.skos.links import Link, Linker, join_arrivals
from exchange.skos.statements import BLANK

STEPS = 3


class SkosImporter:
    def __init__(self, report: Report) -> None:
        self.report = report

    def take(self, file: SkosFile, batch: ImportBatch, advance: Callable[[int], None]) -> None:
        step = file.path.stat().st_size // STEPS + 1
        vocabulary, tally = Vocabulary(file.about), Tally(self.report, batch)
        advance(step)
        with transaction.atomic():
            lock(Lock.CATALOGUE)
            run = _FileImport(vocabulary, tally)
            run.write_concepts()
            advance(step)
            run.write_relations()
            join_arrivals(tally)
            tally.save()
        advance(step)

    def join_arrivals(self, batch: ImportBatch) -> None:
        """A file of another format may have brought a concept that a vocabulary points to."""
        tally = Tally(self.report, batch)
        with transaction.atomic():
            lock(Lock.CATALOGUE)
            join_arrivals(tally)
            tally.save()


class _FileImport:
    def __init__(self, vocabulary: Vocabulary, tally: Tally) -> None:
        self.vocabulary, self.tally = vocabulary, tally
        described = vocabulary.descriptions.values()
        targets = {claim.uri for one in described for claim in one.claims if type(claim) is Pointer}
        self.concepts = stored_concepts(targets | vocabulary.descriptions.keys())
        self.rejected = 0
        self.accepted = self._accept()
        self.sources: dict[int, list[ConceptSource]] = defaultdict(list)
        stored = {self.concepts[uri] for uri in self.accepted.keys() & self.concepts.keys()}
        for source in among(ConceptSource.objects.order_by("pk"), "concept_id", stored):
            self.sources[source.concept_id].append(source)
        self.changes: list[Change] = []
        self.retried: dict[str, ConceptSource] = {}

    def _accept(self) -> dict[str, Description]:
        accepted, strangers = {}, []
        for uri, one in sorted(self.vocabulary.descriptions.items()):
            if len(uri) > LONGEST_URI:
                reason = _("The URI is longer than %(count)d characters.") % {"count": LONGEST_URI}
                self._reject(one, "long_uri", reason)
            elif reason := _why_too_long(one):
                self._reject(one, "too_long", reason)
            elif one.is_defined or uri in self.concepts:
                accepted[uri] = one
            else:
                strangers.append(one)
        # What an unknown resource says of a known concept is kept with that concept.
        for one in strangers:
            pointers = only(Pointer, one.claims)
            usable = [claim for claim in pointers if claim.uri in accepted or claim.uri in self.concepts]
            for claim in usable:
                other = accepted.setdefault(claim.uri, Description(claim.uri, one.position, "concept", False))
                other.claims.add(Pointer(claim.type_id, one.uri, not claim.is_incoming))
            if pointers and not usable:
                reason = _(
                    "The concept has no label here and is not in the catalogue. Import its vocabulary first."
                )
                self._reject(one, "unknown_concept", reason)
        return accepted

    def _reject(self, one: Description, code: str, reason: str) -> None:
        self.rejected += 1
        data = json.dumps({one.uri: as_json(one.claims)}, ensure_ascii=False).encode()
        self.tally.reject(one.position, one.uri[:LONGEST_URI], code, reason, data)

    def write_concepts(self) -> None:
        self._caution_about_the_file()
        titles = self.vocabulary.schemes.items()
        name_schemes(
            {uri: title for uri, title in titles if len(uri) <= LONGEST_URI and not uri.startswith(BLANK)}
        )
        writer = BulkWriter(self.tally.batch)
        created: list[Change] = []
        joined: list[Description] = []
        by_authority: dict[Any, int] = {}
        for uri, one in self.accepted.items():
            key = (uri, *identifiers_of(uri))[-1]
            if entity := self.concepts.get(uri) or by_authority.get(key):
                one.entity = entity
                joined.append(one)
            else:
                facts.create(writer, one)
                created.append(Change(one, set(), one.claims))
                writer.add(ConceptSource, concept_id=one.entity, uri=uri, **self._source_values(one))
                if not any(type(claim) is NameFact for claim in one.claims):
                    reason = _("The concept has no label, so its notation or URI stands in for one.")
                    self.tally.caution(one.position, uri, "no_label", reason)
            self.concepts[uri] = by_authority[key] = one.entity
        facts.enrol(writer, created)
        writer.flush()
        updated = [change for one in joined if (change := self._compare(one, writer))]
        facts.update(writer, updated)
        self.changes = created + updated
        self.tally.count("created", len(created))
        self.tally.count("updated", len(updated))
        self.tally.count("unchanged", len(joined) - len(updated))

    def _caution_about_the_file(self) -> None:
        if not self.accepted and not self.rejected:
            self.tally.caution(0, "", "no_concepts", _("It is RDF, but it holds no SKOS concepts to import."))
        if tags := sorted(self.vocabulary.unknown_tags):
            reason = _("Texts in these unknown languages were kept with no language: %(tags)s.")
            self.tally.caution(0, "", "unknown_language", reason % {"tags": ", ".join(tags)})
        if count := len(self.vocabulary.retired):
            reason = _(
                "Deprecated entries that are no longer concepts were left out: %(count)d. "
                "Their URIs are kept with the concepts that replace them."
            )
            self.tally.caution(0, "", "deprecated", reason % {"count": count})

    def _source_values(self, one: Description) -> dict[str, Any]:
        schemes = [claim.scheme for claim in one.claims if type(claim) is Membership]
        is_named = any(type(claim) is NameFact and claim.is_preferred for claim in one.claims)
        own = [
            scheme
            for scheme in schemes or self.vocabulary.schemes
            if is_named and scheme in self.vocabulary.schemes
        ]
        return {
            "claims": as_json(one.claims),
            "batch_id": self.tally.batch.pk,
            "file_name": self.tally.batch.file_name,
            "scheme": min(own, default=""),
        }

    def _is_replaced(self, source: ConceptSource, claims: set[Any], one: Description, scheme: str) -> bool:
        """Whether this file is a later version of the source's, rather than a supplement to it."""
        is_from_this_run = any(batch.pk == source.batch_id for batch in self.tally.report.batches)
        is_same_file = source.file_name == self.tally.batch.file_name and not is_from_this_run
        languages = {name.language_id for name in only(NameFact, claims)}
        if is_same_file and (one.is_defined or not languages):
            return True
        return bool(scheme) and source.scheme == scheme and languages <= self.vocabulary.languages

    def _compare(self, one: Description, writer: BulkWriter) -> Change | None:
        said = [(source, from_json(source.claims)) for source in self.sources[one.entity]]
        own = [(source, claims) for source, claims in said if source.uri == one.uri]
        if same := next((source for source, claims in own if claims == one.claims), None):
            if same.refused:
                self.retried[one.uri] = same
            return None
        values = self._source_values(one)
        replaced = {
            source.pk for source, claims in own if self._is_replaced(source, claims, one, values["scheme"])
        }
        before, elsewhere = set(), set()
        for source, claims in said:
            if source.pk in replaced:
                before |= claims - from_json(source.refused)
            else:
                elsewhere |= claims
        among(ConceptSource.objects.all(), "pk", replaced).delete()
        writer.add(ConceptSource, concept_id=one.entity, uri=one.uri, **values)
        return Change(one, before - one.claims - elsewhere, one.claims - before)

    def write_relations(self) -> None:
        gone, new = [], []
        for one, old_claims, new_claims in self.changes:
            gone += [Link(one.uri, one.entity, claim) for claim in old_claims if type(claim) is Pointer]
            new += [Link(one.uri, one.entity, claim) for claim in new_claims if type(claim) is Pointer]
        # What stood in the way of a refused relation may be gone by now.
        for uri, source in self.retried.items():
            new += [Link(uri, source.concept_id, claim) for claim in from_json(source.refused)]
        self.concepts |= stored_concepts({link.pointer.uri for link in gone} - self.concepts.keys())
        linker = Linker(self.concepts)
        linker.remove(gone)
        tops = [
            one.entity
            for one in self.accepted.values()
            if any(type(claim) is Membership and claim.is_top for claim in one.claims)
        ]
        refused: dict[str, list[Pointer]] = {uri: [] for uri in self.retried}
        for links, refusal in linker.add(new, tops):
            one = self.accepted[links[0].uri]
            self.tally.caution(one.position, one.uri, str(refusal.code), str(refusal))
            for link in links:
                refused.setdefault(link.uri, []).append(link.pointer)
        for uri, pointers in refused.items():
            which = {"pk": self.retried[uri].pk} if uri in self.retried else {"batch": self.tally.batch}
            ConceptSource.objects.filter(uri=uri, **which).update(refused=as_json(pointers))


def _why_too_long(one: Description) -> str:
    try:
        refuse_long_facts([claim for claim in one.claims if type(claim) in FACT_MODELS])
    except Invalid as refusal:
        return str(refusal)
    return ""
