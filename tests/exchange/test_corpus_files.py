"""Every MARC file of the corpus but the bulk, through the readers and the mapping. Nothing is written."""

import csv
import re
import shutil
import subprocess
from contextlib import suppress

import pytest

from exchange.marc.authorities.mapping import authority_of
from exchange.marc.identity import is_authority
from exchange.marc.mapping.bibliographic import edition_of
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.record import Deletion, Unreadable
from tests.exchange.forms import read

# The manifest counts what other programs could read. These files hold more.
FULL_COUNTS = {
    "bad_hathi_records.mrc": 5, "datos-20161010-slice.mrc": 1, "oss.marc": 42,
    "pride-and-prejudice-with-many-errors.mrc": 383, "serials_marc21.xml": 7,
}  # fmt: skip
GARBLED = re.compile("[\ufffd\x00-\x1f\x80-\x9f]|[ÃÅÄ][\xa0-\xbf]|&#x")
BROKEN_AT_THE_SOURCE = "miscellaneous_publications_marc8.mrc"  # one title has escapes that MARC-8 lacks


def test_every_record_is_read_or_reported_and_no_title_is_garbled(db, corpus):
    with (corpus / "MANIFEST.tsv").open(encoding="utf-8") as manifest:
        rows = [
            row for row in csv.DictReader(manifest, delimiter="\t") if re.match("marc/(?!bulk)", row["file"])
        ]
    vocabulary, garbled = Vocabulary(), []
    for row in rows:
        path = corpus / row["file"]
        results = read(path)[1]
        assert len(results) == FULL_COUNTS.get(path.name, int(row["records"])), path.name
        for one in (one for one in results if not isinstance(one, Deletion)):
            assert not isinstance(one, Unreadable), path.name
            with suppress(Unreadable):
                mapped = (
                    authority_of(one, vocabulary).heading
                    if is_authority(one)
                    else edition_of(one, vocabulary).title
                )
                garbled += [path.name] if GARBLED.search(mapped.text) else []
    assert garbled == [BROKEN_AT_THE_SOURCE]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("czech-utf8.mrc", "utf-8"), ("czech-cp1250.mrc", "cp1250"), ("czech-iso-8859-2.mrc", "iso-8859-2")],
)
def test_the_forms_of_the_czech_records_give_the_same_titles(corpus, name, encoding):
    titles = [" ".join(one.values("245", "abnp")) for one in read(corpus / "marc/czech/czech.xml")[1]]
    file, records = read(corpus / "marc/czech" / name)
    assert (file.encoding, file.doubts) == (encoding, [])
    expected = [title.encode(encoding, "replace").decode(encoding) for title in titles]
    assert [" ".join(one.values("245", "abnp")) for one in records] == expected


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="YAZ is not installed")
@pytest.mark.parametrize("name", ["bulk/lul_fre_500.mrc", "odd/cyrillic_capital_e.mrc", "odd/oss.marc"])
def test_marc8_reads_as_yaz_reads_it(corpus, tmp_path, name):
    command = ["yaz-marcdump", "-f", "marc8", "-t", "utf8", "-o", "marc", corpus / "marc" / name]
    theirs = read(tmp_path / "yaz.mrc", subprocess.run(command, capture_output=True, check=False).stdout)[1]
    ours = read(corpus / "marc" / name)[1]
    assert [one.raw_fields for one in ours] == [one.raw_fields for one in theirs]
