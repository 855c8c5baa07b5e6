"""Readers' ratings of expressions. The record of the operation names no title."""

from django.utils.translation import gettext as _

from catalog.models import Expression
from circulation.models import Rating, Reader
from circulation.operations import Actor, authorise, fresh, operation, record
from core.errors import Refused

STARS = range(1, 6)


@operation
def rate(reader: Reader, expression: Expression, stars: int, *, by: Actor) -> Rating:
    """A second rating replaces the first."""
    reader = fresh(reader)
    authorise(by, "rate", reader)
    if reader.expires_on is None:  # or anybody could vote many times by pre-registering
        raise Refused("not_registered", _("The registration has not been completed at the desk."))
    if stars not in STARS:
        raise Refused("bad_rating", _("Choose from one to five stars."))
    record("rate", by, reader=reader)
    return reader.ratings.update_or_create(expression=fresh(expression), defaults={"stars": stars})[0]


@operation
def remove_rating(reader: Reader, expression: Expression, *, by: Actor) -> None:
    reader = fresh(reader)
    authorise(by, "rate", reader)
    if reader.ratings.filter(expression=expression).delete()[0]:
        record("rate", by, reader=reader)
