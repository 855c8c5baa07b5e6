from decimal import Decimal
from io import BytesIO

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from lxml import etree
from pymarc import MARCReader, parse_xml_to_array

from agents.models import Agent
from catalog.models import Item, Manifestation, Work
from catalog.services.branches import main_branch
from catalog.services.merging import merge_records
from catalog.services.moving import move
from concepts.models import Concept
from entities.models import EntityLanguage, Identifier, Link, Note
from exchange.marc.export import marc_chunks, marcxml_chunks, records_of
from exchange.marc.record import Record
from exchange.marc.writing import as_iso2709, marcxml_text
from relations.models import Relation
from tests.catalog.shelves import book, copy, named, relate
from tests.exchange.marc import fixed, record

MLOCI = [
    "001 m1",
    fixed(),
    "020 __ $a80-7033-674-9$q(váz.) :$cKč 90",
    "100 1_ $aČapek, Karel,$d1890-1938$7jk01021023$4aut",
    "245 10 $aVálka s mloky$h[text] :$bromán /$cKarel Čapek",
    "260 __ $aPraha :$bOdeon,$c1993$fTisk 2",
    "300 __ $a250 s. :$bil. ;$c21 cm",
    "500 __ $aDoslov$5CZ-X",
    "650 07 $amloci$7ph1234$zJáva$2czenas$9local",
    "700 1_ $aRotrekl, Teodor$uBrno$4ill",
    "910 __ $aABA001",
    "590 __ $aOut of order",
]


def lines(edition, *, is_public=False):
    fields = records_of([edition.pk], is_public=is_public)[edition.pk].raw_fields
    return [
        f"{raw[:3]} {raw[3:]}" if raw < "010" else f"{raw[:3]} {raw[3:5].replace(' ', '_')} {raw[5:]}"
        for raw in (one.replace("\x1f", "$") for one in fields)
        if not raw.startswith("005")
    ]


def difference(edition):
    now = lines(edition)
    return [line[:3] for line in MLOCI if line not in now], [line for line in now if line not in MLOCI]


def edit(row, **values):
    for name, value in values.items():
        setattr(row, name, value)
    row.save()


@pytest.fixture
def mloci(library):
    library.take(record(*MLOCI))
    return Manifestation.objects.get()


def test_an_unedited_record_ignores_what_other_records_bring(library, mloci):
    library.take(record("001 m2", *MLOCI[1:5], "650 07 $asatira$2czenas"))
    assert lines(mloci) == MLOCI
    edit(mloci, publisher="Argo")
    assert difference(mloci) == (["260"], ["260 __ $aPraha :$bArgo,$c1993$fTisk 2"])


def test_an_edited_description_keeps_unmapped_subfields(mloci):
    edit(
        mloci,
        label="Válka s Mloky",
        subtitle="",
        date_text="1994",
        extent="251 s., il.",
        series="Klub, sv. 3",
    )
    edit(Note.objects.get(), text="Doslov autora")
    Identifier.objects.filter(entity=mloci).delete()
    Link.objects.create(entity=mloci, url="https://example.org/m", is_resource=True)
    EntityLanguage.objects.filter(entity=mloci.expression_id).update(language="slo")
    assert difference(mloci)[1] == [
        fixed("slo", "1994"),
        "020 __ $cKč 90",
        "041 0_ $aslo",
        "245 10 $aVálka s Mloky$h[text] /$cKarel Čapek",
        "260 __ $aPraha :$bOdeon,$c1994$fTisk 2",
        "300 __ $a251 s. :$bil. ;$c21 cm",
        "490 0_ $aKlub ;$vsv. 3",
        "500 __ $aDoslov autora$5CZ-X",
        "856 40 $uhttps://example.org/m",
    ]


def test_renamed_and_merged_headings_show(mloci):
    edit(Concept.objects.get(label="mloci"), label="mlokovití")
    edit(Agent.objects.get(label="Čapek, Karel"), label="Čapek, Karel Antonín")
    survivor = named(Agent, "Rotrekl, Theodor", entity_class_id="person", date_text="1923-2004")
    merge_records(Agent.objects.get(label="Rotrekl, Teodor"), survivor)
    assert difference(mloci) == (
        ["100", "650", "700"],
        [
            "100 1_ $aČapek, Karel Antonín,$d1890-1938$7jk01021023$4aut",
            "650 07 $amlokovití$7ph1234$zJáva$2czenas$9local",
            "700 1_ $aRotrekl, Theodor,$d1923-2004$uBrno$4ill",
        ],
    )


def test_changed_roles_and_subjects_show(mloci):
    work = mloci.expression.work
    Relation.objects.get(object__label="Jáva").delete()
    Relation.objects.get(type="author_of").delete()
    edit(Relation.objects.get(type="illustrator_of"), type_id="editor_of")
    relate(named(Agent, "Čapek, Josef", entity_class_id="person"), "author_of", work)
    relate(work, "has_subject", named(Concept, "Sumatra", entity_class_id="place"))
    assert difference(mloci) == (
        ["100", "650", "700"],
        [
            "100 1_ $aČapek, Josef$4aut",
            "650 07 $amloci$7ph1234$2czenas$9local",
            "651 _4 $aSumatra",
            "700 1_ $aRotrekl, Teodor$uBrno$4edt",
        ],
    )


def test_a_move_gives_the_other_works_title(mloci):
    other = named(Work, "Salamandři", type_id="work_type.text")
    relate(Agent.objects.get(label="Čapek, Karel"), "author_of", other)
    move(mloci, other)
    assert difference(mloci) == ([], ["240 10 $aSalamandři"])


def test_an_edition_catalogued_here_is_whole_and_comes_back(library, settings):
    settings.LIBRARY_CODE = "XYZ001"
    columns = {"subtitle": "povídky", "place": "Praha; Brno", "publisher": "Argo", "date_text": "2001"}
    edition = book("Devět povídek", work=named(Work, "Nine stories", "eng"), **columns)
    author = named(Agent, "Salinger, J. D.", entity_class_id="person", date_text="1919-2010")
    Identifier.objects.create(entity=author, scheme_id="identifier.nkc", value="jn1999")
    relate(author, "author_of", edition.expression.work)
    relate(named(Agent, "Pellar, Rudolf", entity_class_id="person"), "translator_of", edition.expression)
    Identifier.objects.create(entity=edition, scheme_id="identifier.isbn", value="9788070336748")
    held = {"accession_number": "15/26", "price": Decimal("249.90"), "state_id": "lost", "is_lendable": False}
    copy(edition, "east", barcode="261", **held)
    number, source, coded, *rest = lines(edition)
    assert (number, source) == (f"001 {edition.pk}", "003 XYZ001")
    assert coded[10:] == "s2001    xx ||||| |||||||||||cze d"
    assert rest == [
        "020 __ $a9788070336748",
        "040 __ $aXYZ001$cXYZ001",
        "041 1_ $acze$heng",
        "100 1_ $aSalinger, J. D.,$d1919-2010$7jn1999$4aut",
        "240 10 $aNine stories",
        "245 10 $aDevět povídek :$bpovídky",
        "264 _1 $aPraha ;$aBrno :$bArgo,$c2001",
        "336 __ $atext$btxt$2rdacontent",
        "337 __ $aunmediated$bn$2rdamedia",
        "338 __ $avolume$bnc$2rdacarrier",
        "700 1_ $aPellar, Rudolf$4trl",
        "996 __ $b261$sN$xbranch=east$xaccession_number=15/26$xprice=249.90$xstate=lost$xlendable=no",
    ]
    exported = b"".join(marc_chunks(pytest.fail))
    Item.objects.all().delete()
    library.take_bytes(exported)
    again = Manifestation.objects.exclude(pk=edition.pk).get(label="Devět povídek", **columns)
    assert again.expression.work.label == "Nine stories"
    assert again.items.filter(barcode="261", branch__code="east", **held).exists()


def test_an_audiobook_and_its_attributes_are_coded(library):
    edition = book("Povídky")
    edit(edition.expression, type_id="expression_type.spoken_word")
    attributes = {"playing_time": "1:05:00", "kind_of_sound": "sound.stereo"}
    edit(edition, type_id="manifestation_type.audiobook", medium_id="medium.audio_cd", attributes=attributes)
    assert {"306 __ $a010500", "336 __ $aspoken word$bspw$2rdacontent", "344 __ $gstereo"} < set(
        lines(edition)
    )
    library.take_bytes(b"".join(marcxml_chunks(pytest.fail)))
    again = Manifestation.objects.exclude(pk=edition.pk).get()
    assert (again.type_id, again.medium_id, again.attributes) == (
        edition.type_id,
        edition.medium_id,
        attributes,
    )


def test_copies_are_as_they_are_now(library):
    held = ["996 __ $b101$cA 1$sA$n17$pAsk Eva$w5", "996 __ $b102$cA 2$sA", "996 __ $b103$cA 3$sP"]
    library.take(record("245 00 $aKniha", *held))
    edition = Manifestation.objects.get()
    edit(Item.objects.get(barcode="101"), shelf_mark="B 1", price=10)
    Item.objects.filter(barcode="102").update(state="withdrawn")
    Item.objects.filter(barcode="103").update(state="on_loan")
    Note.objects.create(entity=edition, type_id="note.editorial", text="Check")
    assert lines(edition)[1:] == [
        "583 0_ $xCheck",
        "996 __ $b101$cB 1$sA$n17$pAsk Eva$w5$xprice=10.00",
        held[2],
    ]
    assert lines(edition, is_public=True)[1:] == ["996 __ $b101$cB 1$sA$w5", held[2]]


def test_a_koha_copy_is_not_doubled_and_tells_the_public_nothing(library):
    koha = "952 __ $aCPL$p301$oK 1$q2026-01-05$l9$xLent to Eva$v12.00"
    library.take(record("245 00 $aKniha", koha))
    edition = Manifestation.objects.get()
    assert lines(edition)[1:] == [koha]
    assert lines(edition, is_public=True)[1:] == ["996 __ $b301$cK 1$sA$xbranch=CPL"]
    edit(Item.objects.get(), shelf_mark="K 2")
    assert lines(edition)[1:] == [koha.replace("K 1", "K 2")]


def test_copies_leave_852_together(library):
    library.take(record("245 00 $aKniha", "852 __ $aLIB$hS 1$p401"))
    edition = Manifestation.objects.get()
    assert lines(edition)[1:] == ["852 __ $aLIB$hS 1$p401"]
    Item.objects.create(manifestation=edition, branch=main_branch(), barcode="402")
    assert lines(edition)[1:] == [
        "852 __ $aLIB",
        "996 __ $b401$cS 1$sA$xbranch=main",
        "996 __ $b402$sA$xbranch=main",
    ]


def test_queries_do_not_grow_with_the_records(mloci):
    def queries(editions):
        with CaptureQueriesContext(connection) as captured:
            records_of([one.pk for one in editions], is_public=True)
        return len(captured)

    assert queries([mloci]) == 4
    edit(mloci, place="Brno")
    queries([mloci])  # fills the caches
    assert queries([mloci, book("A"), book("B")]) == queries([mloci])


def test_a_record_too_long_for_iso_2709_is_reported(mloci):
    Note.objects.create(entity=mloci, text="ž" * 5000)
    book("Krátká")
    heard = []
    assert [one.title for one in MARCReader(b"".join(marc_chunks(heard.append)))] == ["Krátká"]
    assert all(word in heard[0] for word in ("m1", "Válka s mloky", "500", "MARCXML"))
    assert len(parse_xml_to_array(BytesIO(b"".join(marcxml_chunks(pytest.fail))))) == 2


ODD = Record(
    "0x-é\x1eFMTBK\x1e245#A\x1faA & <b>\x0b\uffff\x1f\x1fčaj\x1f&x\x1e001n\x1f1\x1e-1-  \x1faz\x1e500"
)


def test_oddities_are_mended_and_their_text_is_kept():
    (read,) = MARCReader(as_iso2709(ODD))
    assert str(read).splitlines()[1:] == [
        "=001  n1",
        r"=FMT  \\$aBK",
        r"=245  \a$aA & <b>$9čaj$&x",
        r"=887  \\$a-1- $az",
    ]


def test_marcxml_is_valid(corpus, mloci):
    schema = etree.XMLSchema(file=str(corpus / "xsd" / "MARC21slim.xsd"))
    schema.assertValid(etree.fromstring(marcxml_text(ODD)))
    schema.assertValid(etree.fromstring(b"".join(marcxml_chunks(pytest.fail))))


def test_a_new_title_keeps_the_parallel_one(library):
    library.take(record("245 00 $aStopy =$bTraces"))
    edition = Manifestation.objects.get()
    edit(edition, label="Stopy v písku")
    assert lines(edition) == ["245 00 $aStopy v písku =$bTraces"]
