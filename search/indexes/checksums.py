"""Tells a damaged index from a query that failed. Tantivy ends each file with a CRC, but never reads it."""

import json
import struct
from functools import lru_cache
from pathlib import Path
from zlib import crc32

PARTS = ("idx", "pos", "term", "store", "fast", "fieldnorm")
TAIL = struct.Struct("<II")  # the length of the footer, and a magic number
CHUNK = 2**20


def is_sound(folder: Path) -> bool:
    try:
        commit = (folder / "meta.json").read_bytes()
        if _has_sound_files(folder, commit):
            return True
        # A merge in another process removes files.
        return (folder / "meta.json").read_bytes() != commit
    except OSError:
        return False


def _has_sound_files(folder: Path, commit: bytes) -> bool:
    try:
        for segment in json.loads(commit)["segments"]:
            parts = [*PARTS, *([f"{segment['deletes']['opstamp']}.del"] if segment["deletes"] else [])]
            if not all(
                _has_its_crc(folder / f"{segment['segment_id'].replace('-', '')}.{part}") for part in parts
            ):
                return False
    except (OSError, ValueError, KeyError, TypeError, struct.error):
        return False
    return True


def _has_its_crc(path: Path) -> bool:
    status = path.stat()
    return _had_its_crc(path, status.st_size, status.st_mtime_ns)


@lru_cache(maxsize=2000)
def _had_its_crc(path: Path, _size: int, _changed_at: int) -> bool:
    """A server asks twice a minute, so a file is read only when it is new or has changed."""
    with path.open("rb") as file:
        end = file.seek(-TAIL.size, 2)
        left = file.seek(end - TAIL.unpack(file.read())[0])
        stated, found = json.loads(file.read(end - left))["crc"], 0
        file.seek(0)
        while chunk := file.read(min(CHUNK, left)):
            found, left = crc32(chunk, found), left - len(chunk)
    return bool(found == stated)
