import gzip
import io
import tarfile
import zipfile

import pytest
from django.core.management import call_command

from core.errors import Refused
from exchange.imports import archives
from tests.exchange.forms import FORMS, book
from tests.exchange.marc import as_iso, counts
from tests.exchange.test_uploads import cataloguer, page, upload  # noqa: F401


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def contents(path, data):
    path.write_bytes(data)
    with archives.unpacked(path) as paths:
        return [(one.name, one.read_bytes()) for one in paths]


def test_every_file_of_a_zip_is_imported_and_the_rest_reported(library):
    members = {
        "cover.png": b"\x89PNG\r\n\x00",
        "a/one.mrc": as_iso(book(1)),
        "__MACOSX/a/._one.mrc": b"\x00",
        ".DS_Store": b"\x00",
        "two.mrk.gz": gzip.compress(FORMS["mrk"](book(2, "Žert"))),
    }
    report = library.take_bytes(zipped(members))
    assert (counts(report), [one["file"] for one in report["files"]]) == (
        {"created": 2},
        ["one.mrc", "two.mrk"],
    )
    assert [(one["file"], one["code"]) for one in report["problems"]] == [("cover.png", "unknown_format")]


def test_a_gzipped_tar_is_unpacked_without_its_folders(tmp_path):
    buffer, member = io.BytesIO(), tarfile.TarInfo("../export/a.mrc")
    member.size = 1
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        archive.addfile(member, io.BytesIO(b"x"))
    assert contents(tmp_path / "a.tgz", buffer.getvalue()) == [("a.mrc", b"x")]


@pytest.mark.parametrize("part", ["[Content_Types].xml", "mimetype"])
def test_a_workbook_stays_packed(tmp_path, part):
    data = zipped({part: "x"})
    assert contents(tmp_path / "list", data) == [("list", data)]


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (zipped({"a": bytes(2_000_000)}), "too_large"),
        (gzip.compress(bytes(2_000_000)), "too_large"),
        (zipped({str(number): "" for number in range(1001)}), "too_many_files"),
        (zipped({"a": zipped({"b": zipped({"c": zipped({"d": "x"})})})}), "too_deep"),
        (zipped({"a": "x"})[:-10], "bad_archive"),
        (gzip.compress(b"record")[:-10], "bad_archive"),
        (zipped({}), "empty_file"),
    ],
    ids=range(7),
)
def test_an_archive_beyond_a_limit_or_damaged_is_refused(tmp_path, monkeypatch, data, code):
    monkeypatch.setattr(archives, "ALWAYS_ALLOWED", archives.MEGABYTE)
    with pytest.raises(Refused) as refusal:
        contents(tmp_path / "a", data)
    assert refusal.value.code == code


def test_the_preview_looks_into_an_archive_and_shows_a_doubt(cataloguer):  # noqa: F811
    data = zipped({"a.png": b"\x89\x00", "b.mrc": as_iso(book(1, "Děti")).decode().encode("cp1250")})
    shown = page(cataloguer, upload(cataloguer, data).url)
    assert shown.xpath("//tbody/tr[1]/td[1]/text()") == ["Děti"]
    assert "cp1250 is a guess. It reads: Děti" in shown.text_content()


def test_the_preview_tells_a_native_export_from_skos(cataloguer, tmp_path):  # noqa: F811
    call_command("export", "--format", "turtle", "--output", tmp_path / "all.ttl")
    shown = page(cataloguer, upload(cataloguer, (tmp_path / "all.ttl").read_bytes()).url)
    assert "Bibliograf Turtle" in shown.text_content()
