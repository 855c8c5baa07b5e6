"""The relation types and classes in memory, with what follows from their trees."""

from collections import defaultdict

from entities.models import EntityClass
from entities.vocabularies.revision import until_edited
from relations.models import ClassPair, RelationType

Pair = tuple[str, str | None]


def _lineages(parents: dict[str, str | None]) -> dict[str, list[str]]:
    lineages = {}
    for code in parents:
        lineage = lineages[code] = [code]
        while (parent := parents.get(lineage[-1])) and parent not in lineage:
            lineage.append(parent)
    return lineages


class Ontology:
    """Shared between requests: read it, never change it."""

    def __init__(self) -> None:
        self.types: dict[str, RelationType] = {row.code: row for row in RelationType.objects.all()}
        self.classes: dict[str, EntityClass] = {row.code: row for row in EntityClass.objects.all()}
        # A code, then its parent's, and so on to the root.
        self.type_lineage = _lineages({code: row.parent_id for code, row in self.types.items()})
        self.class_lineage = _lineages({code: row.parent_id for code, row in self.classes.items()})
        self._families: dict[str, list[str]] = defaultdict(list)
        for code, lineage in self.type_lineage.items():
            for ancestor in lineage:
                self._families[ancestor].append(code)
        self._pairs: dict[str, list[Pair]] = defaultdict(list)
        for code, domain, range_ in ClassPair.objects.values_list("type_id", "domain_id", "range_id"):
            self._pairs[code].append((domain, range_))
        self._allowed: dict[tuple[str, str, str], bool] = {}

    def family(self, code: str) -> list[str]:
        """The type and all its subtypes."""
        return self._families.get(code, [])

    def pairs(self, code: str) -> list[Pair]:
        """Its own domains and ranges, or else those of the nearest ancestor that has any."""
        return next((self._pairs[one] for one in self.type_lineage[code] if one in self._pairs), [])

    def allows(self, subject_class: str, code: str, object_class: str) -> bool:
        key = (subject_class, code, object_class)
        if key not in self._allowed:
            ends = [(self.class_lineage[subject_class], self.class_lineage[object_class])]
            ends += [ends[0][::-1]] if self.types[code].is_symmetric else []
            pairs = self.pairs(code)
            fits = (domain in one and range_ in other for domain, range_ in pairs for one, other in ends)
            self._allowed[key] = not pairs or any(fits)
        return self._allowed[key]

    def forbids_cycles(self, code: str) -> bool:
        row = self.types[code]
        return (row.is_hierarchy or row.is_transitive) and not (row.is_symmetric or row.allows_cycles)

    def acyclic_root(self, code: str) -> str | None:
        """The widest type whose relations, with those of its subtypes, may not form a cycle with this one."""
        row = self.types[code]
        if row.is_symmetric or row.allows_cycles:
            return None
        return next((one for one in reversed(self.type_lineage[code]) if self.forbids_cycles(one)), None)

    def acyclic_family(self, root: str) -> list[str]:
        return [code for code in self.family(root) if self.acyclic_root(code) == root]


ontology = until_edited(Ontology)
