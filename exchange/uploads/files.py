"""Keeps an uploaded file in the database until its import is over."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction

from exchange.uploads.models import Chunk, Job

MEGABYTE = 1024 * 1024
LARGEST_FILE = 200 * MEGABYTE
CHUNK = MEGABYTE
LONGEST_NAME = 200  # bytes; a file system takes 255


def storable_name(name: str) -> str:
    name = "".join(one for one in name if one.isprintable() and one not in '/\\:*?"<>|')
    return name.encode()[-LONGEST_NAME:].decode(errors="ignore").strip(". ") or "upload"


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
