"""People and genres that are typed instead of picked. A name that the catalogue knows is not added again."""

import re
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from agents.models import Agent
from catalog.admin.work_form import GENRE_CLASS
from concepts.models import Concept
from core.text import match_key
from entities.models import EntityClass, Name
from entities.writing.headings import same_life

MOST_NAMES = 30
_DATED = re.compile(r"(.+?)[\s,]+\(?([0-9]{3,4}\??(?: ?[-–] ?(?:[0-9]{3,4}\??)?)?)\)?")


def all_genres() -> QuerySet[Concept]:
    classes = EntityClass.objects.get(code=GENRE_CLASS).get_descendants(include_self=True)
    return Concept.objects.filter(entity_class__in=classes)


def _named(rows: QuerySet[Any], *texts: str) -> list[Any]:
    names = Name.objects.filter(key__in=[key for key in map(match_key, texts) if key])
    return list(rows.filter(pk__in=names.values("entity")).order_by("pk"))


def person(line: str) -> Agent:
    """Stored, or yet to be saved."""
    dated = _DATED.fullmatch(line)
    name, dates = (dated[1], re.sub(" ?[-–] ?", "-", dated[2])) if dated else (line, "")
    forenames, _space, surname = name.rpartition(" ")
    namesakes = _named(Agent.objects.all(), name, "" if "," in name else f"{surname} {forenames}")
    namesakes = [one for one in namesakes if same_life(one.date_text, dates) is not False]
    namesakes = [one for one in namesakes if dates and one.date_text == dates] or namesakes
    if len(namesakes) > 1:
        message = _(
            "Several people are called “%(name)s”. Pick one in the field above, or add the years of life."
        )
        raise ValidationError(message % {"name": name})
    if namesakes:
        return namesakes[0]
    # Only in this form will an imported record recognise the person.
    if (forenames and "," not in line) or not match_key(name):
        message = _(
            "Write “%(name)s” with the surname first and a comma after it. "
            "End a name that has no surname with a comma."
        )
        raise ValidationError(message % {"name": name})
    return Agent(label=name.strip(", "), date_text=dates)


def genre(line: str) -> Concept:
    return next(iter(_named(all_genres(), line)), None) or Concept(label=line, entity_class_id=GENRE_CLASS)


def stored(row: Any) -> int:
    """The same new name may stand in two fields, as an author who reads the book aloud."""
    if row.pk is None:
        alike = type(row).objects.filter(entity_class=row.entity_class_id or row.DEFAULT_CLASS)
        if known := _named(alike.filter(date_text=row.date_text), row.label):
            return int(known[0].pk)
        row.save()
    return int(row.pk)


class TypedNames(forms.CharField):
    """One on each line. Gives rows, of which the new ones are not saved yet."""

    may_add = True

    def __init__(self, read: Any, permission: str, label: Any, help_text: Any = "") -> None:
        self.read, self.permission = read, permission
        widget = forms.Textarea({"rows": 1})
        super().__init__(label=label, help_text=help_text, required=False, max_length=3000, widget=widget)

    def clean(self, value: Any) -> list[Any]:
        lines = [" ".join(line.split()) for line in super().clean(value).splitlines() if line.strip()]
        if len(lines) > MOST_NAMES:
            raise ValidationError(_("Type at most %(most)d names.") % {"most": MOST_NAMES})
        rows = [self.read(line) for line in lines]
        if not self.may_add and (new := [row.label for row in rows if row.pk is None]):
            message = _("“%(name)s” is not in the catalogue, and your role does not allow adding it.")
            raise ValidationError(message % {"name": new[0]})
        return rows
