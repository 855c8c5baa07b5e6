"""The catalogue's own codes for what MARC writes, read once for an import."""

from core.text import fold
from entities.models import Language
from entities.models.vocabulary import NO_LANGUAGE
from exchange.marc.mapping import versions
from relations.models import RelationType

# Codes that MARC has withdrawn and that old records still have.
FORMER_LANGUAGE_CODES = {"scc": "srp", "scr": "hrv", "esp": "epo", "fri": "fry", "iri": "gle", "mol": "rum"}


class Vocabulary:
    def __init__(self, version: int | None = None) -> None:
        self._version = version
        self.languages: dict[str, str] = {}
        rows = list(
            Language.objects.exclude(code__in=NO_LANGUAGE).values_list(
                "code", "terminology_code", "short_code", "label_cs", "label_en"
            )
        )
        for code, *spellings in rows:
            self.languages |= {fold(spelling): code for spelling in spellings if spelling}
        codes = {row[0] for row in rows}
        self.languages |= {old: new for old, new in FORMER_LANGUAGE_CODES.items() if new in codes}
        self.languages |= {code: code for code in codes}
        self.roles: dict[str, str] = {}
        for code, relators, terms in RelationType.objects.exclude(role_level="").values_list(
            "code", "relators", "relator_terms"
        ):
            self.roles |= {fold(spelling): code for spelling in [*terms, *relators]}

    @property
    def version(self) -> int:
        """Of the mapping that is to be applied."""
        return self._version or versions.CURRENT

    def language_codes(self, values: list[str]) -> tuple[str, ...]:
        """Old records pack several codes into one subfield."""
        found = []
        for value in map(fold, values):
            packed = [value[start : start + 3] for start in range(0, len(value), 3)]
            if value in self.languages:
                found.append(self.languages[value])
            elif len(value) % 3 == 0 and all(code in self.languages for code in packed):
                found += [self.languages[code] for code in packed]
        return tuple(dict.fromkeys(found))

    def role(self, relator: str) -> str | None:
        """By a code, the URI of a code, or a term."""
        return self.roles.get(fold(relator.rpartition("/")[2] if "://" in relator else relator))
