from entities.models.attributes import Attribute, AttributeUse
from entities.models.change import Change
from entities.models.decisions import FormerHeading, KeptApart
from entities.models.details import EntityDate, EntityLanguage, Identifier, Link, Name, NameRelation, Note
from entities.models.entity import Deletion, EditMark, Entity, ImportBatch, Kind, Redirect
from entities.models.vocabulary import (
    EntityClass,
    Labelled,
    Language,
    Revision,
    ShippedRow,
    Term,
    TreeNode,
    term_field,
)

__all__ = [
    "Attribute",
    "AttributeUse",
    "Change",
    "Deletion",
    "EditMark",
    "Entity",
    "EntityClass",
    "EntityDate",
    "EntityLanguage",
    "FormerHeading",
    "Identifier",
    "ImportBatch",
    "KeptApart",
    "Kind",
    "Labelled",
    "Language",
    "Link",
    "Name",
    "NameRelation",
    "Note",
    "Redirect",
    "Revision",
    "ShippedRow",
    "Term",
    "TreeNode",
    "term_field",
]
