"""A source record keeps what it was mapped to, and the export knows edits from that."""

import pytest

from agents.models import Agent
from catalog.models import Manifestation
from catalog.records import Edition
from concepts.models import Concept
from entities.models import Change
from entities.writing.editing import set_languages
from exchange.marc.bases.values import Base, Levels, authority_as_text, edition_as_text
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.models import SourceRecord
from relations.models import Relation
from tests.exchange.marc import record
from tests.exchange.test_marc_export import MLOCI, difference, edit, lines, mloci  # noqa: F401
from tests.releases.conftest import FORMAT_1
from tests.releases.format_1.mapped import mapped

SECOND = ["001 m2", *MLOCI[1:5], "521 8_ $aPro mládež", "650 07 $asatira$2czenas"]


def stored_and_read(described):
    if isinstance(described, Edition):
        return Base(edition_as_text(described, [], Levels(1, 2, "", [], {}, None, {})), 1).edition
    described.cautions = []
    return Base(authority_as_text(described), 1).authority


def forget_the_log():
    Change.objects.all().erase()


@pytest.mark.django_db
@pytest.mark.parametrize("name", ["records.mrk", "authorities.mrk"])
def test_a_base_reads_back_as_it_was_mapped(name):
    described = list(mapped(FORMAT_1 / name, Vocabulary()))
    assert list(map(stored_and_read, described)) == described != []


@pytest.mark.once
@pytest.mark.django_db
@pytest.mark.parametrize("folder", ["czech", "media", "authorities"])
def test_the_bases_of_public_records_read_back(corpus, folder):
    vocabulary = Vocabulary()
    described = [one for path in (corpus / "marc" / folder).iterdir() for one in mapped(path, vocabulary)]
    assert list(map(stored_and_read, described)) == described != []


def test_edits_are_exported_with_no_change_log(library, mloci):  # noqa: F811
    library.take(record(*SECOND))
    work = mloci.expression.work
    edit(Agent.objects.get(label="Rotrekl, Teodor"), label="Rotrekl, Theodor")
    Relation.objects.filter(subject=work, object__label__startswith="mloci").delete()
    Relation.objects.create(subject=work, type_id="has_subject", object=Concept.objects.create(label="válka"))
    edit(work, label="Salamandři")
    set_languages(work, ["slo"])
    forget_the_log()
    gone, new = difference(mloci)
    assert gone == ["650", "700"]
    assert sorted(new) == [
        "041 1_ $acze$hslo",
        "240 10 $aSalamandři",
        "650 _4 $aválka",
        "651 _7 $aJáva$2czenas",
        "700 1_ $aRotrekl, Theodor$uBrno$4ill",
    ]


def test_what_another_record_brought_to_an_edited_work_stays_out(library, mloci):  # noqa: F811
    library.take(record(*SECOND))
    edit(mloci.expression.work, date_text="1936")
    assert difference(mloci) == ([], ["046 __ $k1936"])


def test_a_correction_to_what_another_record_says_is_an_edit(library):
    wrong, right = ([f"001 {code}", f"041 1_ $acze$h{code}", *MLOCI[3:5]] for code in ("ger", "eng"))
    library.take(record(*wrong))
    library.take(record(*right))
    first, second = Manifestation.objects.order_by("pk")
    edit(first.expression.work, date_text="1936")
    assert "041 1_ $acze$heng" in lines(second)
    set_languages(first.expression.work, ["eng"])
    assert "041 1_ $acze$heng" in lines(first)


def test_an_edit_still_shows_after_the_record_is_updated(library, mloci):  # noqa: F811
    edit(mloci.expression.work, label="Salamandři")
    library.take(record(*MLOCI, "504 __ $aRejstřík"))
    assert difference(mloci)[1] == ["240 10 $aSalamandři", "504 __ $aRejstřík"]


def test_a_bulk_update_is_an_edit(mloci):  # noqa: F811
    Manifestation.objects.update(publisher="Argo")
    assert difference(mloci)[0] == ["260"]


def test_a_record_with_no_base_yet_is_merged_and_exported(library, mloci):  # noqa: F811
    edit(mloci, publisher="Argo")
    SourceRecord.objects.update(mapped="", mapping_version=0)
    assert difference(mloci)[0] == ["260"]
    library.take(record(*(line.replace("Praha", "Brno") for line in MLOCI)))
    assert Manifestation.objects.values_list("place", "publisher").get() == ("Brno", "Argo")
