"""What a version of the mapping makes of a file, in a form that a new field with a default leaves the same.

Run by the first release, as `make.py` is, it writes `mapped.json`. Give it the folder of the corpus.
"""

import json
import os
import sys
from dataclasses import is_dataclass
from hashlib import sha256
from pathlib import Path

import django

HERE = Path(__file__).parent
INVENTED = ["records.mrk", "authorities.mrk"]
FOLDERS = ["czech", "media", "authorities", "odd"]


def plain(value):
    if is_dataclass(value):
        return {name: plain(one) for name, one in vars(value).items() if one and name != "cautions"}
    if hasattr(value, "_field_defaults"):
        defaults = value._field_defaults
        return {name: plain(one) for name, one in value._asdict().items() if defaults.get(name, ...) != one}
    if isinstance(value, dict):
        return {name: plain(one) for name, one in value.items() if one}
    if isinstance(value, list | tuple):
        return list(map(plain, value))
    return value if value is None or isinstance(value, int) else str(value)


def mapped(path, vocabulary):
    from entities.errors import Refused

    from exchange.marc.authorities.mapping import authority_of
    from exchange.marc.mapping.bibliographic import edition_of
    from exchange.marc.readers.file import MarcFile
    from exchange.marc.record import Record, Unreadable

    try:
        readings = list(MarcFile(path, None).read(lambda count: None))
    except Refused:
        return
    for _data, record in readings:
        if isinstance(record, Record):
            try:
                yield (authority_of if record.leader[6] == "z" else edition_of)(record, vocabulary)
            except Unreadable:
                continue


def digest(path, vocabulary):
    text = json.dumps(plain(list(mapped(path, vocabulary))), sort_keys=True)
    return sha256(text.encode()).hexdigest()[:16]


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    django.setup()
    from entities.command import prepare_database
    from exchange.marc.mapping.vocabulary import Vocabulary

    prepare_database()
    corpus, words = Path(sys.argv[1]), Vocabulary()
    files = sorted(path for name in FOLDERS for path in (corpus / "marc" / name).iterdir())
    result = {
        "invented": {name: plain(list(mapped(HERE / name, words))) for name in INVENTED},
        "corpus": {path.relative_to(corpus).as_posix(): digest(path, words) for path in files},
    }
    (HERE / "mapped.json").write_text(json.dumps(result, ensure_ascii=False, indent=1) + "\n", "utf-8")
