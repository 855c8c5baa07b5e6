"""What kind of thing a record describes, and what carries it."""

import re
from typing import NamedTuple

from exchange.marc.mapping.versions import CURRENT, SECOND
from exchange.marc.record import Record


class Material(NamedTuple):
    work: str
    expression: str
    manifestation: str


BOOK = Material("text", "text", "book")
BY_RECORD_TYPE = {  # leader position 6
    "a": BOOK,
    "t": Material("text", "text", "manuscript"),
    "c": Material("music", "notated_music", "score"),
    "d": Material("music", "notated_music", "score"),
    "e": Material("cartographic", "cartographic_image", "map"),
    "f": Material("cartographic", "cartographic_image", "map"),
    "g": Material("moving_image", "moving_image", "film"),
    "i": Material("text", "spoken_word", "audiobook"),
    "j": Material("music", "performed_music", "sound"),
    "k": Material("still_image", "still_image", "graphic"),
    "m": Material("software", "software", "electronic"),
    "o": Material("text", "mixed", "kit"),
    "p": Material("text", "mixed", "kit"),
    "r": Material("object", "object", "object"),
}
SERIAL = Material("serial", "serial_text", "serial")
# 338 $b, and the first two characters of 007, which use nearly the same codes.
CARRIERS = {
    "nc": "volume", "nb": "sheet", "no": "card", "na": "roll", "nr": "object", "ta": "volume", "aj": "sheet",
    "cr": "online", "cd": "computer_disc", "co": "computer_disc", "cj": "floppy_disk",
    "sd": "audio_disc", "ss": "audiocassette", "st": "audiotape_reel",
    "vd": "videodisc", "vf": "videocassette", "mr": "film_reel", "gf": "filmstrip", "gs": "slide",
    "gt": "transparency", "he": "microfiche", "hd": "microfilm", "hb": "microfilm_cartridge",
}  # fmt: skip
# For records with no code, and to tell discs apart: words of the extent.
CARRIER_WORDS = {
    r"online": "online", r"cd-rom": "cd_rom", r"dvd-rom": "dvd_rom", r"blu-ray": "blu_ray", r"\bdvd": "dvd",
    r"\bcd\b": "audio_cd", r"gramofonov|\bLP\b|33 1/3": "vinyl",
}  # fmt: skip
VAGUE_CARRIERS = {None, "audio_disc", "videodisc", "computer_disc"}
LAST_YEAR_OF_OLD_PRINTS = 1800


def carrier_of(record: Record) -> str | None:
    codes = [*record.values("338", "b"), record.control("007")[:2]]
    carrier = next((CARRIERS[code] for code in codes if code in CARRIERS), None)
    form = record.control("008")[23:24] if record.leader[6] in "atcdijm" else ""
    carrier = carrier or {"o": "online", "a": "microfilm", "b": "microfiche"}.get(form)
    if carrier in VAGUE_CARRIERS:
        extent = " ".join(record.values("300", "ab") + record.values("338", "3"))
        words = (name for pattern, name in CARRIER_WORDS.items() if re.search(pattern, extent, re.IGNORECASE))
        carrier = next(words, carrier)
    return carrier


def _is_coded_as_text(record: Record) -> bool:
    """The type of a computer file: UNIMARC has it in 135 $a, and MARC 21 in 008/26."""
    if record.is_converted:
        return bool(re.search("\x1e135..\x1fad", record.original))
    return record.control("008")[26:27] == "d"


def material_of(record: Record, carrier: str | None, year: int | None, version: int = CURRENT) -> Material:
    material = BY_RECORD_TYPE.get(record.leader[6], BOOK)
    if material.manifestation == "electronic" and (
        "txt" in record.values("336", "b") or (version >= SECOND and carrier and _is_coded_as_text(record))
    ):
        material = BOOK
    if material != BOOK:
        return material
    if record.leader[7] == "s":
        return SERIAL
    if record.leader[7] in "ab":
        return BOOK._replace(manifestation="article")
    if carrier in {"online", "computer_disc", "cd_rom", "dvd_rom"}:
        return BOOK._replace(manifestation="ebook")
    if carrier and carrier.startswith("micro"):
        return BOOK._replace(manifestation="microform")
    return (
        BOOK._replace(manifestation="old_print") if year and 1450 <= year <= LAST_YEAR_OF_OLD_PRINTS else BOOK
    )
