"""Which loan rule applies. The type of document counts most, then the reader's category, then the branch."""

from itertools import product
from typing import Any

from django.db.models import Q

from catalog.models import Branch
from circulation.models import LoanRule, Operation, ReaderCategory
from core.db.prepared import prepared
from entities.vocabularies.attributes import definitions

_rules = prepared(lambda: LoanRule.objects.all())
_exceptions = prepared(
    lambda: Operation.not_offered_for.through.objects.values_list("operation_id", "term_id")
)


class Rules:
    """All rules, read once for an operation or a page."""

    def __init__(self) -> None:
        self.rules: list[LoanRule] = _rules()
        self.terms = definitions().terms
        self.exceptions = set(_exceptions())

    def lineage(self, type_code: str | None) -> list[str]:
        """A type, then those above it."""
        return [type_code, *self.lineage(self.terms[type_code].parent_id)] if type_code else []

    def fitting(self, type_code: str | None, category: str | None, branch: int | None) -> list[LoanRule]:
        """The winner first."""
        types = [*self.lineage(type_code), None]
        rules = (
            rule
            for rule in self.rules
            if rule.type_id in types
            and rule.category_id in {category, None}
            and rule.branch_id in {branch, None}
        )
        return sorted(
            rules, key=lambda rule: (types.index(rule.type_id), not rule.category_id, not rule.branch_id)
        )

    def rule_for(self, type_code: str | None, category: str | None, branch: int | None) -> LoanRule:
        """With no rule at all, the defaults of the fields hold."""
        return next(iter(self.fitting(type_code, category, branch)), None) or LoanRule()

    def offers(self, operation: str, type_code: str | None) -> bool:
        return not any((operation, code) in self.exceptions for code in self.lineage(type_code))


def barred_by_the_rules() -> Q:
    """Copies of the types that no category of readers may borrow at any branch."""
    rules = Rules()
    categories, branches = (
        list(one.objects.values_list("pk", flat=True)) for one in (ReaderCategory, Branch)
    )
    cases: list[Any] = list(product(categories or [None], branches or [None]))

    def is_lent(code: str | None) -> bool:
        return rules.offers("check_out", code) and any(
            rules.rule_for(code, *case).allows_loans for case in cases
        )

    types = (code for code in rules.terms if code.startswith("manifestation_type"))
    barred = Q(manifestation__type__in=[code for code in types if not is_lent(code)])
    return barred if is_lent(None) else barred | Q(manifestation__type=None)
