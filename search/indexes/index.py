"""The Tantivy index on disk. Each replica has a folder, and a file names the current one."""

import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

import tantivy
from django.conf import settings

from search import analysis
from search.documents import Document
from search.indexes import checksums

# Raise it with any change to the schema, the analysis or the documents: old indexes then rebuild themselves.
VERSION = 3
TEXT_FIELDS = ("titles", "subtitles", "creators", "contributors", "subjects", "publishers", "text")
# A misspelt word is corrected to a word of these.
SPELT_FIELDS = TEXT_FIELDS[:5]
FACETS = ("offer", "joint_offer", "decade")
# Counting words would look each one up in every segment's dictionary, so these hold numbers.
ENTITY_FACETS = ("genre", "subject", "author")
ORDERS = {"title_cze": str, "title_eng": str, "latest": float, "earliest": float, "rating": float}
LONGEST_KEY = 200
TOO_MANY_WORDS = "expansions"  # how Tantivy refuses a truncation that fits too many


def _schema() -> tantivy.Schema:
    builder = tantivy.SchemaBuilder()
    for name in ("id", "part", "years", *ENTITY_FACETS):
        builder.add_integer_field(name, indexed=True, fast=True)
    for name in ("kinds", "codes", "whole_titles", "whole_creators", "surnames"):
        builder.add_text_field(name, tokenizer_name="whitespace", index_option="basic")
    for name in TEXT_FIELDS:
        builder.add_text_field(name, tokenizer_name="whitespace")
        builder.add_text_field(f"{name}_stems", tokenizer_name="whitespace", index_option="freq")
    for name in FACETS:
        builder.add_text_field(name, fast=True, tokenizer_name="whitespace", index_option="basic")
    for name, data_type in ORDERS.items():
        if data_type is str:
            builder.add_text_field(name, fast=True, tokenizer_name="raw", index_option="basic")
        else:
            builder.add_float_field(name, fast=True)
    builder.add_float_field("prominence", fast=True)
    for name in ("card", "spelling"):
        builder.add_bytes_field(name, stored=True)
    return builder.build()


SCHEMA = _schema()


def _pointer() -> Path:
    return settings.INDEX_DIR / f"current-{VERSION}"


def current_replica() -> str:
    try:
        replica = _pointer().read_text("ascii")
    except (OSError, UnicodeError):
        return ""
    return replica if len(replica) == 32 and replica.isalnum() else ""


def create(replica: str) -> None:
    """Replace whatever is there with an empty index."""
    shutil.rmtree(settings.INDEX_DIR, ignore_errors=True)
    (settings.INDEX_DIR / replica).mkdir(parents=True)
    tantivy.Index(SCHEMA, str(settings.INDEX_DIR / replica))
    _pointer().write_text(replica)


def mark_whole(replica: str) -> None:
    """Until then it lacks documents, and must not be searched."""
    (settings.INDEX_DIR / replica / "whole").touch()


def open_whole(replica: str) -> tantivy.Index | None:
    return open_index(replica) if (settings.INDEX_DIR / replica / "whole").exists() else None


class Damaged(Exception):
    """The index has been given up, and the next search starts to build another."""


@contextmanager
def guarded() -> Iterator[None]:
    """Tantivy meets a damaged file with a ValueError or with a panic, which is no Exception."""
    try:
        yield
    except BaseException as error:
        if not isinstance(error, ValueError) and type(error).__name__ != "PanicException":
            raise
        if TOO_MANY_WORDS in str(error):
            raise
        if checksums.is_sound(settings.INDEX_DIR / current_replica()):  # such as a full disk
            raise OSError(f"{settings.INDEX_DIR}: {error}") from error
        give_up(current_replica())
        raise Damaged from error


def give_up(replica: str) -> None:
    (settings.INDEX_DIR / replica / "meta.json").unlink(missing_ok=True)


def open_index(replica: str) -> tantivy.Index | None:
    """None when it is missing or damaged."""
    folder = settings.INDEX_DIR / replica
    try:
        with guarded():
            return _as_committed(folder, (folder / "meta.json").read_bytes())
    except (OSError, Damaged):
        _open.cache_clear()
        return None


@lru_cache(maxsize=1)
def _as_committed(folder: Path, _commit: bytes) -> tantivy.Index:
    """Reloading costs more than most searches, so it is done once for each commit."""
    index = _open(folder)
    index.reload()
    return index


@lru_cache(maxsize=1)
def _open(folder: Path) -> tantivy.Index:
    index = tantivy.Index.open(str(folder))
    index.config_reader("manual")
    splitter = tantivy.TextAnalyzerBuilder(tantivy.Tokenizer.whitespace()).build()
    index.register_fast_field_tokenizer("whitespace", splitter)
    return index


def whole_title(plain_text: str) -> str:
    return plain_text[:LONGEST_KEY].replace(" ", "_")


def whole_name(plain_text: str) -> str:
    """The same for `Čapek, Karel` and `Karel Čapek`."""
    return "_".join(sorted(plain_text.split()))[:LONGEST_KEY]


def analysed(document: Document) -> tantivy.Document:
    result = tantivy.Document()
    result.add_integer("id", document.id)
    result.add_integer("part", document.part)
    result.add_text("kinds", " ".join(document.kinds))
    _add_words(result, document)
    result.add_text("codes", " ".join(map(analysis.code, set(document.codes))))
    for year in document.years:
        result.add_integer("years", year)
    for name, values in document.facets.items():
        if name in ENTITY_FACETS:
            for value in values:
                result.add_integer(name, value)
        else:
            result.add_text(name, " ".join(values))
    for name, value in document.orders.items():
        if isinstance(value, str):
            result.add_text(name, value)
        else:
            result.add_float(name, value)
    result.add_float("prominence", document.prominence)
    result.add_bytes("card", json.dumps(document.card).encode())
    return result


def _add_words(result: tantivy.Document, document: Document) -> None:
    spelling = []
    for name in TEXT_FIELDS:
        if not (texts := getattr(document, name)):
            continue
        forms = [analysis.forms(text) for text in dict.fromkeys(texts) if text]
        for form in forms:
            result.add_text(name, form.plain)
        result.add_text(f"{name}_stems", " ".join(frozenset().union(*[form.stems for form in forms])))
        if name in SPELT_FIELDS:
            spelling += [form.written for form in forms]
        if name == "titles":
            result.add_text("whole_titles", " ".join([whole_title(form.plain) for form in forms]))
        elif name == "creators":
            result.add_text("whole_creators", " ".join([whole_name(form.plain) for form in forms]))
            surnames = [analysis.forms(text.partition(",")[0]) for text in texts if "," in text]
            result.add_text("surnames", " ".join([" ".join([one.plain, *one.stems]) for one in surnames]))
    result.add_bytes("spelling", " ".join(spelling).encode())
