"""The admin of the vocabularies, and the bases on which the other apps build theirs."""

from entities.admin import log, registered  # noqa: F401
from entities.admin.base import BaseAdmin, OwnedInline, ReadOnlyAdmin
from entities.admin.entity import EntityAdmin
from entities.admin.entity_form import EntityForm
from entities.admin.vocabulary import CodedAdmin, TreeAdmin

__all__ = [
    "BaseAdmin",
    "CodedAdmin",
    "EntityAdmin",
    "EntityForm",
    "OwnedInline",
    "ReadOnlyAdmin",
    "TreeAdmin",
]
