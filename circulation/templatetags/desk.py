"""The frame of the staff's pages."""

from typing import Any

from django import template
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from catalog.models import Branch
from catalog.services.branches import branches
from circulation.operations import may

register = template.Library()

# A route, its name in the menu, and the operations of which any one opens it.
MENU = [
    ("desk:home", _("Desk"), ["see_readers"]),
    ("desk:fetch", _("To fetch"), ["see_readers"]),
    ("desk:shelf", _("Pickup shelf"), ["see_readers"]),
    ("desk:clear", _("To take off the shelf"), ["see_readers"]),
    ("desk:transfers", _("Transfers"), ["see_readers"]),
    ("desk:preregistered", _("Pre-registrations"), ["see_readers"]),
    ("desk:notices", _("Notices"), ["print_notices"]),
    ("desk:rules", _("Loan rules"), ["see_readers"]),
    ("stock:index", _("Stock"), ["print_labels", "stocktaking", "accession", "withdraw"]),
    ("reports:cash", _("Cash summary"), ["cash_summary"]),
    ("reports:index", _("Reports"), ["see_reports"]),
]


@register.simple_tag
def staff_menu(user: Any) -> list[tuple[str, Any]]:
    return [(reverse(route), label) for route, label, codes in MENU if any(may(user, code) for code in codes)]


@register.simple_tag
def all_branches() -> list[Branch]:
    return list(branches().values())
