"""The leader, the coded fields and 336-338, by the kind of thing that an edition is."""

from collections.abc import Container

from django.conf import settings
from django.utils import timezone

from catalog.records import Edition
from exchange.marc.export.draft import Draft, Line, spliced
from exchange.marc.export.stored import Stored
from exchange.marc.mapping.material import BY_RECORD_TYPE, CARRIERS
from exchange.marc.record import FIELD_END, SUBFIELD, Record

# Leader positions 6 and 7.
RECORD_TYPES = {
    **{material.manifestation: f"{code}m" for code, material in reversed(BY_RECORD_TYPE.items())},
    "serial": "as", "article": "aa", "ebook": "am", "microform": "am", "old_print": "am",
}  # fmt: skip
USUAL_CARRIERS = {
    **dict.fromkeys(["book", "old_print", "manuscript", "serial", "score"], "volume"),
    "ebook": "online", "microform": "microfilm", "map": "sheet", "object": "object",
}  # fmt: skip
CONTENT = {
    "text": ("text", "txt"), "serial_text": ("text", "txt"), "spoken_word": ("spoken word", "spw"),
    "notated_music": ("notated music", "ntm"), "performed_music": ("performed music", "prm"),
    "sounds": ("sounds", "snd"), "moving_image": ("two-dimensional moving image", "tdi"),
    "still_image": ("still image", "sti"), "cartographic_image": ("cartographic image", "cri"),
    "cartographic_object": ("cartographic three-dimensional form", "crf"),
    "dataset": ("computer dataset", "cod"),
    "software": ("computer program", "cop"), "object": ("three-dimensional form", "tdf"),
    "tactile_text": ("tactile text", "tct"), "notated_movement": ("notated movement", "ntv"),
}  # fmt: skip
MEDIA = {
    "n": "unmediated", "c": "computer", "s": "audio", "v": "video", "m": "projected", "g": "projected",
    "h": "microform", "z": "unspecified",
}  # fmt: skip
CARRIER_CODES = {name: code for code, name in reversed(CARRIERS.items())}
CARRIER_TERMS = {
    "online": "online resource", "floppy_disk": "computer disc cartridge", "microfilm": "microfilm reel",
    "transparency": "overhead transparency",
}  # fmt: skip
# Discs that share a code, each with the word that tells it apart in $3.
DISCS = {
    "cd_rom": ("computer_disc", "CD-ROM"), "dvd_rom": ("computer_disc", "DVD-ROM"),
    "audio_cd": ("audio_disc", "CD"), "vinyl": ("audio_disc", "LP"),
    "dvd": ("videodisc", "DVD"), "blu_ray": ("videodisc", "Blu-ray"),
}  # fmt: skip
FORMS_OF_ITEM = {"online": "o", "computer_disc": "q", "microfilm": "a", "microfiche": "b"}
UNCODED = "|" * 17  # 008/18-34


def blank_record(stored: Stored) -> Record:
    """What an edition that was catalogued here starts from. Its title is there to be replaced."""
    entered = timezone.localtime(stored.edition.created_at)
    code = settings.LIBRARY_CODE
    fields = [
        "00000nam a2200000 i 4500",
        f"001{stored.edition.pk}",
        code and f"003{code}",
        f"008{entered:%y%m%d}nuuuuuuuuxx {UNCODED}und d",
        code and f"040  {SUBFIELD}a{code}{SUBFIELD}c{code}",
        f"24500{SUBFIELD}a?",
    ]
    return Record(FIELD_END.join(filter(None, fields)))


def write_material(draft: Draft, stored: Stored, before: Edition) -> None:
    edition, expression = stored.edition, stored.expression
    kind = _known(stored, edition.type_id, RECORD_TYPES) or "book"
    is_retyped = stored.is_new or edition.type_id != before.columns["type_id"]
    if is_retyped and draft.leader[6:8] != RECORD_TYPES[kind]:
        draft.leader = spliced(draft.leader, 6, RECORD_TYPES[kind])
        draft.set_fixed(18, UNCODED)
    is_other_content = stored.is_expression_retyped and expression.type_id != before.expression_type
    if stored.is_new or is_other_content:
        usual = BY_RECORD_TYPE[RECORD_TYPES[kind][0]].expression
        content = _known(stored, expression.type_id, CONTENT) or usual
        _write_term(draft, "336", *CONTENT.get(content, ("other", "xxx")), "rdacontent")
    if is_retyped or edition.medium_id != before.columns["medium_id"]:
        medium = _known(stored, edition.medium_id, CARRIER_CODES.keys() | DISCS.keys())
        _write_carrier(draft, medium or ("" if edition.medium_id else USUAL_CARRIERS.get(kind, "")))


def _known(stored: Stored, code: str | None, names: Container[str]) -> str:
    """A library's own value counts as the one above it."""
    terms = stored.catalogue.definitions.terms
    while code and code.partition(".")[2] not in names:
        code = terms[code].parent_id
    return (code or "").partition(".")[2]


def _write_term(draft: Draft, tag: str, term: str, code: str, source: str) -> Line:
    line = draft.ensure(tag)
    if line.get("b") != code:
        line.put("ab02", [("a", term), ("b", code), ("2", source)])
    return line


def _write_carrier(draft: Draft, medium: str) -> None:
    carrier, word = DISCS.get(medium, (medium, ""))
    code = CARRIER_CODES.get(carrier, "zu")
    term = CARRIER_TERMS.get(carrier, carrier.replace("_", " ")) or "unspecified"
    _write_term(draft, "337", MEDIA[code[0]], code[0].replace("m", "g"), "rdamedia")
    _write_term(draft, "338", term, code, "rdacarrier").put("3", [("3", word)])
    if (coded := draft.field("007")) and CARRIERS.get(coded.raw[3:5], carrier) != carrier:
        draft.remove(coded)
    draft.set_fixed(29 if draft.leader[6] in "efgkor" else 23, FORMS_OF_ITEM.get(carrier, " "))
