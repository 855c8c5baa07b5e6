"""The labels of terms and languages, for pages that show many."""

from typing import Any

from entities.models import Language, Term
from entities.vocabularies.revision import until_edited


class Labels:
    """Shared between requests: read it, never change it."""

    def __init__(self) -> None:
        self.terms: dict[Any, Term] = Term.objects.in_bulk()
        self.languages: dict[str, Language] = Language.objects.in_bulk()

    def term(self, code: str | None) -> str:
        return self.terms[code].label if code in self.terms else ""

    def language(self, code: str) -> str:
        return self.languages[code].label if code in self.languages else ""


labels = until_edited(Labels)
