"""The Tantivy index on disk. Each replica has a folder, and a file names the current one."""

import shutil
from functools import lru_cache
from pathlib import Path

import tantivy
from django.conf import settings

from search import analysis
from search.documents import Document

# Raise it with any change to the schema, the analysis or the documents: old indexes then rebuild themselves.
VERSION = 1
TEXT_FIELDS = ("titles", "creators", "subjects", "text")


def _schema() -> tantivy.Schema:
    builder = tantivy.SchemaBuilder()
    builder.add_integer_field("id", indexed=True, fast=True)
    for name in ("kind", "codes", "whole_titles", "whole_creators"):
        builder.add_text_field(name, tokenizer_name="raw", index_option="basic")
    for name in TEXT_FIELDS:
        builder.add_text_field(name, tokenizer_name="whitespace")
        builder.add_text_field(f"{name}_stems", tokenizer_name="whitespace", index_option="freq")
    return builder.build()


SCHEMA = _schema()


def _pointer() -> Path:
    return settings.INDEX_DIR / f"current-{VERSION}"


def current_replica() -> str:
    try:
        return _pointer().read_text("ascii")
    except (OSError, UnicodeError):
        return ""


def create(replica: str) -> None:
    """Replace whatever is there with an empty index."""
    shutil.rmtree(settings.INDEX_DIR, ignore_errors=True)
    (settings.INDEX_DIR / replica).mkdir(parents=True)
    tantivy.Index(SCHEMA, str(settings.INDEX_DIR / replica))
    _pointer().write_text(replica)


def open_index(replica: str) -> tantivy.Index | None:
    """None when it is missing or damaged."""
    try:
        index = _open(settings.INDEX_DIR / replica)
        index.reload()
    except (OSError, ValueError):
        _open.cache_clear()
        return None
    return index


@lru_cache(maxsize=1)
def _open(folder: Path) -> tantivy.Index:
    index = tantivy.Index.open(str(folder))
    index.config_reader("manual")
    return index


def whole_name(text: str) -> str:
    """The same for `Čapek, Karel` and `Karel Čapek`."""
    return " ".join(sorted(map(analysis.plain, analysis.words(text))))[:200]


def analysed(document: Document) -> tantivy.Document:
    result = tantivy.Document()
    result.add_integer("id", document.id)
    result.add_text("kind", str(document.kind))
    for name in TEXT_FIELDS:
        seen: set[str] = set()
        for text in dict.fromkeys(getattr(document, name)):
            if found := analysis.words(text):
                seen.update(found)
                result.add_text(name, analysis.plain_text(found))
        result.add_text(f"{name}_stems", " ".join(frozenset().union(*map(analysis.stems, seen))))
    for name in ("titles", "creators"):
        for text in set(getattr(document, name)):
            result.add_text(f"whole_{name}", whole_name(text))
    for text in set(document.codes):
        result.add_text("codes", analysis.code(text))
    return result
