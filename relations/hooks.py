from django.db.models.signals import post_delete, post_save, pre_save

from entities.log.reverting import reverted
from entities.vocabularies import revision, shipped
from entities.writing.merging import merged, merging
from relations import data
from relations.models import ClassPair, Relation, RelationType
from relations.reasoning import guard
from relations.statements import changes


def register() -> None:
    shipped.add_source(data.rows)
    pre_save.connect(guard.check_before_saving, Relation)
    pre_save.connect(changes.touch_former_ends, Relation)
    post_save.connect(changes.touch_ends, Relation)
    post_delete.connect(changes.touch_ends, Relation)
    merging.connect(changes.drop_repeated_relations)
    merged.connect(guard.recheck_survivor)
    reverted.connect(guard.recheck_after_revert)
    # In this order, so that a check reads the edited ontology.
    revision.watch(RelationType, ClassPair)
    guard.watch_rules()
