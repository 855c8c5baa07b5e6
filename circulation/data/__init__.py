"""The shipped operations, reader categories, rules and notices."""

from collections.abc import Iterator
from pathlib import Path

from circulation.models import (
    LoanRule,
    NoticeTemplate,
    Operation,
    OperationType,
    OverduePlan,
    OverdueStep,
    ReaderCategory,
)
from entities.models import Term
from entities.vocabularies.shipped import Row, coded_rows, flatten, read_yaml


def rows(folder: Path) -> Iterator[Row]:
    for position, (code, fields) in enumerate(flatten(read_yaml(folder / "operations.yaml"))):
        if type_code := fields.pop("parent_id", None):
            yield Row(Operation, {"code": code}, fields | {"type_id": type_code})
        else:
            yield Row(OperationType, {"code": code}, fields | {"position": position})
    yield from coded_rows(NoticeTemplate, folder / "notices.yaml")
    defaults = read_yaml(folder / "defaults.yaml")
    for model, name in ((Term, "types"), (ReaderCategory, "categories"), (OverduePlan, "plans")):
        yield from (Row(model, {"code": code}, fields) for code, fields in flatten(defaults[name]))
    for step in defaults["steps"]:
        yield Row(OverdueStep, {"plan_id": step.pop("plan_id"), "day": step.pop("day")}, step)
    yield Row(LoanRule, {"type_id": None, "category_id": None, "branch_id": None}, {"plan_id": "standard"})
