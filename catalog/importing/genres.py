"""Every work has a genre. One that came with none is filed as unclassified until a record brings one."""

from collections.abc import Collection

from concepts.models import Concept
from core.db.batches import among, grouped
from entities.writing.bulk import BulkWriter
from entities.writing.records import NameFact
from relations.models import Relation
from relations.subjects import GENRE, UNCLASSIFIED


def file_unclassified(writer: BulkWriter, works: Collection[int]) -> None:
    genres = grouped(Relation.objects.filter(type=GENRE), "subject_id", works, "object_id")
    without = sorted(work for work in works if not genres[work])
    stored = Concept.objects.filter(names__key="nezarazeno", label=UNCLASSIFIED, entity_class="genre")
    unclassified = stored.values_list("pk", flat=True).first()
    if without and unclassified is None:
        unclassified = writer.add_named(
            Concept, NameFact(UNCLASSIFIED, "name.term", "cze"), entity_class_id="genre"
        )
        writer.add_fact(unclassified, NameFact("unclassified", "name.term", "eng", is_preferred=True))
    for work in without:
        writer.add(Relation, subject_id=work, type_id=GENRE, object_id=unclassified)
    classified = (work for work in works if len(genres[work]) > 1 and unclassified in genres[work])
    among(Relation.objects.filter(type=GENRE, object=unclassified), "subject_id", classified).delete()
