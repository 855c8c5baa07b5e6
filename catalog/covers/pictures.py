"""Turns an upload into pictures of our own making, so that nothing else in the file reaches a reader."""

from contextlib import suppress
from hashlib import sha256
from io import BytesIO
from typing import Any

from django.utils.translation import gettext as _
from PIL import Image, ImageCms, ImageOps

from catalog.covers.models import Cover, CoverPicture
from core.errors import Refused
from entities.writing.changes import touch

FORMATS = ["JPEG", "PNG", "WEBP", "GIF"]
MOST_MEGABYTES = 15
MOST_MEGAPIXELS = 40
LARGE_BOX, THUMBNAIL_BOX = (800, 1200), (300, 450)
QUALITY = 85


def picture_from(upload: Any) -> CoverPicture:
    """Not yet saved. Raises Refused."""
    if upload.size > MOST_MEGABYTES * 2**20:
        message = _("The file is larger than %(limit)d MB. Save the picture smaller and try again.")
        raise Refused("cover_too_large", message % {"limit": MOST_MEGABYTES})
    upload.seek(0)
    try:
        image = _decoded(upload)
    except Image.DecompressionBombError:
        message = _("The picture has more than %(limit)d megapixels. Save it smaller and try again.")
        raise Refused("cover_too_large", message % {"limit": MOST_MEGAPIXELS}) from None
    except Image.UnidentifiedImageError:
        raise Refused("not_a_picture", _("The file is not a JPEG, PNG, WebP or GIF picture.")) from None
    except (OSError, ValueError, SyntaxError, EOFError):
        raise Refused("damaged_picture", _("The picture is damaged or incomplete.")) from None
    large, thumbnail = _encoded(image, LARGE_BOX), _encoded(image, THUMBNAIL_BOX)
    return CoverPicture(digest=sha256(large).hexdigest()[:32], large=large, thumbnail=thumbnail)


def set_cover(edition_id: int, picture: CoverPicture | None) -> None:
    """None removes the cover."""
    if picture:
        CoverPicture.objects.bulk_create([picture], ignore_conflicts=True)
        Cover.objects.update_or_create(manifestation_id=edition_id, defaults={"digest": picture.digest})
    else:
        Cover.objects.filter(manifestation=edition_id).delete()
    touch([edition_id])


def _decoded(upload: Any) -> Image.Image:
    """Upright, in sRGB, on white, and with no metadata."""
    image: Image.Image = Image.open(upload, formats=FORMATS)
    # Only the header has been read so far.
    if image.width * image.height > MOST_MEGAPIXELS * 10**6:
        raise Image.DecompressionBombError
    image.draft(None, (max(LARGE_BOX),) * 2)
    ImageOps.exif_transpose(image, in_place=True)
    if image.mode == "I;16":  # converting would clip all but the darkest greys to white
        image = image.point(lambda value: value / 257)
    if (profile := image.info.get("icc_profile")) and image.mode in {"RGB", "CMYK"}:
        with suppress(ImageCms.PyCMSError):
            srgb = ImageCms.createProfile("sRGB")
            image = ImageCms.profileToProfile(image, BytesIO(profile), srgb, outputMode="RGB") or image
    image = image.convert("RGBA")
    image.thumbnail(LARGE_BOX)
    flat = Image.new("RGB", image.size, "white")
    flat.paste(image, mask=image)
    return flat


def _encoded(image: Image.Image, box: tuple[int, int]) -> bytes:
    fitted, output = image.copy(), BytesIO()
    fitted.thumbnail(box)
    fitted.save(output, "JPEG", quality=QUALITY, optimize=True, progressive=True)
    return output.getvalue()
