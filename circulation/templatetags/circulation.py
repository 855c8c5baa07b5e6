from decimal import Decimal

from django import template

from circulation.models import Policy
from circulation.money.amounts import in_words
from circulation.operations import may

register = template.Library()
register.filter("may", may)


@register.simple_tag(takes_context=True)
def money(context: template.Context, amount: Decimal) -> str:
    """Reads the currency once for a request."""
    known = vars(context["request"])
    if "currency" not in known:
        known["currency"] = Policy.current().currency
    return in_words(amount, known["currency"])
