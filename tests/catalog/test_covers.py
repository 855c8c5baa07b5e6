from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import html
from PIL import Image

from catalog.covers.models import cover_urls
from catalog.covers.pictures import picture_from, set_cover
from catalog.models import Manifestation
from core.errors import Refused
from entities.models import Change
from entities.writing.merging import merge
from tests.admin_pages import errors, save, submit
from tests.catalog.shelves import book, read

pytestmark = pytest.mark.django_db


def encoded(kind="PNG", size=(60, 90), mode="RGB", colour="red", **options):
    output = BytesIO()
    Image.new(mode, size, colour).save(output, kind, **options)
    return output.getvalue()


def upload(data):
    return SimpleUploadedFile("cover.jpg", data, "image/jpeg")


def test_a_cover_is_uploaded_shown_kept_by_other_edits_and_removed(admin_client, client):
    edition = book("Krakatit")
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x013B: "SECRET"})  # lying on its side, and the photographer's name
    photo = encoded("JPEG", (1500, 1000), exif=exif, comment=b"SECRET") + b"SECRET"
    save(admin_client, Manifestation, edition.pk, cover=upload(photo))
    save(admin_client, Manifestation, edition.pk, publisher="Aventinum")

    [large] = read(client, edition).xpath("//img[contains(@class, 'cover')]/@src")
    for url, size in [(large, (800, 1200)), (cover_urls([edition.pk])[edition.pk], (300, 450))]:
        response = client.get(url)
        assert Image.open(BytesIO(response.content)).size == size
        assert b"SECRET" not in response.content
        assert response["Cache-Control"] == "public, max-age=31536000, immutable"
    logged = list(Change.objects.filter(table__contains="cover").values())
    assert len(logged) == 1
    assert len(str(logged)) < 1000

    save(admin_client, Manifestation, edition.pk, cover__clear="on")
    assert not read(client, edition.expression.work).xpath("//img[contains(@class, 'cover')]")
    assert client.get(large).status_code == 404


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (lambda: b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a JPEG, PNG, WebP or GIF"),
        (lambda: encoded("TIFF"), "not a JPEG, PNG, WebP or GIF"),
        (lambda: encoded()[:-60], "damaged or incomplete"),
        (lambda: encoded(size=(7000, 6000), mode="1"), "more than 40 megapixels"),
        (lambda: bytes(15 * 2**20 + 1), "larger than 15 MB"),
    ],
)
def test_what_is_no_fit_picture_is_refused_with_its_cause(data, cause):
    with pytest.raises(Refused, match=cause):
        picture_from(upload(data()))


def test_the_form_says_why_it_refuses(admin_client):
    response = submit(admin_client, Manifestation, book("Krakatit").pk, cover=upload(b"%PDF-1.4"))
    assert errors(response) == ["The file is not a JPEG, PNG, WebP or GIF picture."]
    assert html.fromstring(response.text).xpath("//input[@name='cover' and not(@disabled)]")


@pytest.mark.parametrize(
    ("kind", "mode", "colour", "grey"),
    [
        ("WEBP", "RGBA", (0, 0, 0, 0), 255),
        ("GIF", "L", 90, 90),
        ("PNG", "I;16", 0x8080, 128),
        ("JPEG", "CMYK", (0, 0, 0, 255), 0),
    ],
)
def test_every_kind_of_picture_keeps_its_shade_on_white(kind, mode, colour, grey):
    picture = picture_from(upload(encoded(kind, mode=mode, colour=colour)))
    assert Image.open(BytesIO(picture.large)).getpixel((5, 5)) == pytest.approx((grey,) * 3, abs=2)


def test_a_merge_keeps_the_survivors_cover_or_else_the_duplicates():
    survivor, red, blue = book("A"), book("B"), book("C")
    for edition, colour in [(red, "red"), (blue, "blue")]:
        set_cover(edition.pk, picture_from(upload(encoded(colour=colour))))
    url = cover_urls([red.pk])[red.pk]
    merge(red, survivor)
    merge(blue, survivor)
    assert cover_urls([survivor.pk, red.pk, blue.pk]) == {survivor.pk: url}
