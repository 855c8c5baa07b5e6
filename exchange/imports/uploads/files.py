"""Keeps an uploaded file in the database until its import is over."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from core.errors import Refused
from exchange.imports.archives import MEGABYTE
from exchange.imports.uploads.models import Chunk, Job

LARGEST_FILE = 200 * MEGABYTE
ROOM_FOR_THE_FORM = 10_000
CHUNK = MEGABYTE
LONGEST_NAME = 200  # bytes; a file system takes 255


def storable_name(name: str) -> str:
    name = "".join(one for one in name if one.isprintable() and one not in '/\\:*?"<>|')
    return name.encode()[-LONGEST_NAME:].decode(errors="ignore").strip(". ") or "upload"


def too_large() -> str:
    message = _(
        "The file is larger than %(size)d MB. Split it, or have it imported with “bibliograf import”."
    )
    return message % {"size": LARGEST_FILE // MEGABYTE}


def is_announced_too_large(request: Any) -> bool:
    length = request.META.get("CONTENT_LENGTH") or ""
    return length.isdecimal() and int(length) > LARGEST_FILE + ROOM_FOR_THE_FORM


def new_job(file: Any, user: Any) -> Job:
    name = storable_name(file.name)
    if file.size > LARGEST_FILE:
        raise Refused("too_large", too_large())
    if not file.size:
        raise Refused("empty_file", _("%(file)s is empty.") % {"file": name})
    job = Job(user_id=user.pk, language=get_language() or "", file_name=name, size=file.size)
    store(job, file)
    return job


def store(job: Job, file: UploadedFile) -> None:
    file.seek(0)
    with transaction.atomic():
        job.save()
        while data := file.read(CHUNK):
            Chunk.objects.create(job=job, data=data)


@contextmanager
def on_disk(job: Job, chunks: int | None = None) -> Iterator[Path]:
    """The file, or its first chunks, under its own name: that tells a later version of a vocabulary."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / job.file_name
        with path.open("wb") as file:
            for pk in job.chunks.order_by("pk").values_list("pk", flat=True)[:chunks]:
                file.writelines(Chunk.objects.filter(pk=pk).values_list("data", flat=True))
        yield path
