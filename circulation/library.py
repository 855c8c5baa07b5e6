"""The library's own settings, for pages and operations that only read them."""

from circulation.models import Policy
from entities.vocabularies.revision import until_edited

current_policy = until_edited(Policy.current)
