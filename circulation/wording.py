"""What several operations and pages say in the same way."""

from datetime import date

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from catalog.models import Item


def short_date(day: date) -> str:
    return date_format(day, "SHORT_DATE_FORMAT")


def out_of_circulation(item: Item) -> str:
    return _("This copy is “%(state)s”. Put it back into circulation first.") % {"state": item.state}
