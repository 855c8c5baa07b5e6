"""Readers know a work by its title in their own language."""

from django.db.models import OuterRef, Subquery
from django.db.models.functions import Coalesce

from catalog.models import Expression
from entities.models.entity import user_language


def translated_title(path: str) -> Coalesce:
    """That of the first version in the reader's language, unless one keeps the original title."""
    versions = Expression.objects.filter(work=OuterRef(f"{path}pk"), language_rows__language=user_language())
    titles = versions.order_by("pk").values("label")
    return Coalesce(Subquery(titles.filter(label=OuterRef(f"{path}label"))[:1]), Subquery(titles[:1]))
