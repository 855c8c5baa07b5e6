from django.db.models.signals import post_delete, post_save, pre_save

from catalog import changes, data, documents, reasoning, views
from catalog.covers.models import keep_the_survivors_cover
from catalog.models import Branch, Expression, Item, ItemState, Manifestation, Work
from catalog.pages import surroundings
from catalog.pages.titles import translated_title
from core.db.checks import on_change
from entities import pages
from entities.log.tables import do_not_log
from entities.models import Kind, Name
from entities.vocabularies import revision, shipped
from entities.writing.merging import merged, merging
from relations.maps import neighbours
from relations.models import Relation
from relations.reasoning import ends, inference
from search import documents as search


def register() -> None:
    shipped.add_source(data.rows)
    revision.watch(Branch, ItemState)
    do_not_log("catalog.coverpicture", "catalog.suggestion")
    _follow_changes()
    _describe_levels()
    _add_to_search()
    _add_pages()


def _follow_changes() -> None:
    for model in (Expression, Manifestation, Item):
        pre_save.connect(changes.touch_former_parent, model)
        post_delete.connect(changes.touch_parent, model)
    post_save.connect(changes.title_saved, Name)
    post_save.connect(changes.creator_changed, Relation)
    post_delete.connect(changes.creator_changed, Relation)
    merging.connect(keep_the_survivors_cover)


def _describe_levels() -> None:
    ends.columns.update(reasoning.COLUMNS)
    inference.schema_edges.append(reasoning.level_edges)
    inference.ways_to_works.append(reasoning.ways_to_works)
    merged.connect(reasoning.recheck_expressions, Work)
    on_change(Expression, ["work_id"], reasoning.recheck_moved)
    neighbours.surroundings[Kind.WORK] = surroundings.OF_WORKS
    neighbours.surroundings[Kind.MANIFESTATION] = surroundings.OF_EDITIONS


def _add_to_search() -> None:
    search.builders[Kind.WORK] = documents.work_documents
    search.holders.append(documents.holding)
    search.mentioners.append(documents.mentioning)
    search.followed[Kind.CONCEPT] = ("subject", "genre")


def _add_pages() -> None:
    pages.views[Kind.WORK] = views.work_page
    pages.views[Kind.EXPRESSION] = views.expression_page
    pages.views[Kind.MANIFESTATION] = views.edition_page
    pages.views[Kind.ITEM] = views.item_page
    pages.fallback_names.append(translated_title)
