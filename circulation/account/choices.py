"""What a reader can ask for in a hold, given the copies and the rules."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalog.models import Branch
from circulation.lending.demand import copies_under, serves
from circulation.lending.rules import Rules
from circulation.models import Hold
from core.text import sort_key
from entities.models import Language
from entities.models.vocabulary import UNDETERMINED


@dataclass(frozen=True)
class Choices:
    branches: list[Branch]
    # Codes with their labels.
    languages: dict[str, str]
    types: dict[str, str]


def choices_for(hold: Hold) -> Choices:
    """The hold need not be stored. With no branch, nothing can serve it."""
    rules, copies, serving = Rules(), copies_under([hold.target_id]), {}
    for branch in Branch.objects.all():
        trial = Hold(
            reader=hold.reader,
            target_id=hold.target_id,
            languages=hold.languages,
            types=hold.types,
            branch=branch,
        )
        serving[branch] = [copy for copy in copies if serves(copy, trial, rules)]
    holdable = {copy for some in serving.values() for copy in some}
    return Choices(
        [branch for branch, some in serving.items() if some],
        language_labels({code for copy in holdable for code in copy.targets[hold.target_id]}),
        type_labels({copy.type or "" for copy in holdable}, rules),
    )


def language_labels(codes: set[str]) -> dict[str, str]:
    labels = {language.code: language.label for language in Language.objects.filter(pk__in=codes)}
    if UNDETERMINED in codes:
        labels[UNDETERMINED] = _("language not stated")
    return _in_order(labels)


def type_labels(codes: set[str], rules: Rules) -> dict[str, str]:
    return _in_order({code: rules.terms[code].label if code else _("medium not stated") for code in codes})


def _in_order(labels: dict[str, str]) -> dict[str, str]:
    return dict(sorted(labels.items(), key=lambda pair: sort_key(pair[1])))
