"""The dates of a life, or of a family's or a body's existence, as moments of a timeline."""

import re

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from core.text import fold
from entities.models import Entity
from entities.values.timeline import Moment

BIRTH_AND_DEATH = pgettext_lazy("timeline", "birth"), pgettext_lazy("timeline", "death")
START_AND_END = pgettext_lazy("timeline", "beginning"), pgettext_lazy("timeline", "end")
# Further dates that say the same as the two ends of the main date, and more exactly.
STARTS = {"date.birth", "date.founding", "date.start"}
ENDS = {"date.death", "date.dissolution", "date.end"}
# "činný 1920-1930" and "15th century" have two ends too, but they are no birth and no death.
_NOT_A_LIFE = re.compile(r"\b(cinn\w*|pusob\w*|fl|flourished|active|st|stol\w*|cent\w*|jh|jahrh\w*)\b")
_PLAIN_YEARS = re.compile(r"[\d\s–-]*")


def life_moments(agent: Entity) -> list[Moment]:
    moments, stated = [], set()
    for date in agent.dates.select_related("type"):
        year = date.last_year if date.first_year is None else date.first_year
        if year is not None:
            stated.add(date.type_id)
            moments.append(
                Moment(year, date.type.label, "" if date.date_text == str(year) else date.date_text)
            )

    text, first, last = agent.date_text, agent.first_year, agent.last_year
    is_span = None in (first, last) or (first != last and re.search("[–-]", text))
    if not is_span or _NOT_A_LIFE.search(fold(text)):
        year = last if first is None else first
        return moments if year is None else [Moment(year, str(_("time of activity")), text), *moments]
    # "asi 1370" must not pass for a certain year.
    detail = "" if _PLAIN_YEARS.fullmatch(text) else text
    start, end = BIRTH_AND_DEATH if agent.entity_class_id == "person" else START_AND_END
    if first is not None and not stated & STARTS:
        moments.insert(0, Moment(first, str(start), detail))
    if last is not None and not stated & ENDS:
        moments.append(Moment(last, str(end), detail))
    return moments
