"""Titles, publication, extent and languages."""

import re
from itertools import pairwise

from catalog.records import Edition
from entities.writing.records import NameFact
from exchange.marc.export.draft import Draft, Line
from exchange.marc.export.stored import Stored
from exchange.marc.mapping.agents import MAIN_ENTRIES
from exchange.marc.mapping.columns import COLUMNS, IMPRINT, SEVERAL, ColumnMapping
from exchange.marc.mapping.punctuation import clean

PART_SEPARATORS = (". ", ", ", " ")


def write_description(draft: Draft, stored: Stored, before: Edition) -> None:
    edition = stored.edition
    changed = {name for name, value in before.columns.items() if getattr(edition, name) != value}
    _write_title(draft, stored, before, changed)
    for mapping in COLUMNS:
        if mapping.column in changed:
            _write_column(draft, getattr(edition, mapping.column), mapping)
    if "date_text" in changed:
        _imprint(draft).put("c", [("c", edition.date_text)], "efg")
        _code_dates(draft, edition.first_year, edition.last_year, edition.date_text)
    _write_languages(draft, stored, before)


def _skipped(title: NameFact) -> str:
    return str(title.nonfiling if title.nonfiling <= 9 else 0)


def _write_title(draft: Draft, stored: Stored, before: Edition, changed: set[str]) -> None:
    edition, title, line = stored.edition, stored.title(stored.edition), draft.ensure("245", "00")
    if (title.text, title.nonfiling) != (before.title.text, before.title.nonfiling):
        is_parallel = any(one[1].endswith("=") and after[0] == "b" for one, after in pairwise(line.subfields))
        line.put_start(title.text, "anp", PART_SEPARATORS, before="hbc")
        if is_parallel:
            _mark_b(line, " =")
        line.second = _skipped(title)
    # Parallel titles share $b with the subtitle.
    others = (fact.text for fact in before.facts if isinstance(fact, NameFact))
    statement = " ".join(value for _code, value in line.subfields)
    parallel = [text for text in others if f"= {text}" in statement and text in line.text("b")]
    names = {name.text for name in stored.catalogue.facts_of(NameFact, edition.pk)}
    if "subtitle" in changed or not names.issuperset(parallel):
        text = " = ".join([edition.subtitle, *(one for one in parallel if one in names)])
        line.put("b", [("b", text.removeprefix(" = "))], before="c")
        _mark_b(line, "" if edition.subtitle else " =")


def _mark_b(line: Line, mark: str) -> None:
    """Only the mark before $b tells a parallel title from a subtitle."""
    if place := next((place for place, one in enumerate(line.subfields) if one[0] == "b"), 0):
        code, value = line.subfields[place - 1]
        line.subfields[place - 1] = code, value.rstrip(" :=") + mark


def _imprint(draft: Draft) -> Line:
    lines = sorted(draft.fields("264", "260"), key=lambda line: line.tag == "264" and line.second != "1")
    is_imprint = lines and (lines[0].tag == "260" or lines[0].second not in "34" or lines[0].all("ab"))
    return lines[0] if is_imprint else draft.add(Line.of(IMPRINT, " 1"))


def _code_dates(draft: Draft, first: int | None, last: int | None, text: str) -> None:
    fixed = draft.field("008")
    kind = fixed.raw[9:10] if fixed else ""
    if not first or first < 0:
        draft.set_fixed(6, "uuuuuuuuu" if draft.leader[7] == "s" else "nuuuuuuuu")
    elif kind in {"r", "t", "p"}:  # their second date is not the publication's
        draft.set_fixed(7, f"{first:04}")
    elif draft.leader[7] == "s":
        has_ended = last not in {None, first}
        draft.set_fixed(6, f"d{first:04}{last:04}" if has_ended else f"u{first:04}uuuu")
    elif first == last:
        draft.set_fixed(6, f"s{first:04}    ")
    else:
        is_span = re.search(r"\d{4}\]? ?[-–]", text)
        draft.set_fixed(6, f"{'m' if is_span else 'q'}{first:04}{last or 9999:04}")


def _write_column(draft: Draft, text: str, mapping: ColumnMapping) -> None:
    """A column that joins several fields goes back into them, if it still has as many parts."""
    tag, codes, later = mapping.tag, mapping.codes, mapping.before
    if tag == IMPRINT:
        _imprint(draft).put(codes, [(codes, part) for part in text.split(SEVERAL)], later)
        return
    lines = [line for line in draft.fields(tag) if line.all(codes)] or [draft.ensure(tag)]
    parts = text.split(SEVERAL)
    if len(parts) != len(lines):
        parts = [text] + [""] * (len(lines) - 1)
    for line, part in zip(lines, parts, strict=True):
        if len(codes) == 1:
            line.put(codes, [(codes, part)], later)
        elif part != ", ".join(map(clean, line.all(codes))):
            line.put_start(part, codes, (", ", " "), later)


def _write_languages(draft: Draft, stored: Stored, before: Edition) -> None:
    languages, originals = before.languages, before.original_languages
    if stored.are_languages_edited(stored.expression):
        languages = stored.languages(stored.expression)
    if stored.are_languages_edited(stored.work):
        originals = stored.languages(stored.work)
        if set(originals) == set(languages) and not before.original_languages:
            originals = ()
    if (set(languages), set(originals)) == (set(before.languages), set(before.original_languages)):
        return
    draft.set_fixed(35, languages[0] if languages and len(languages[0]) == 3 else "und")
    line, *further = draft.fields("041") or [draft.ensure("041")]
    for other in further:
        other.put("adh", [])
    code = "d" if draft.leader[6] in "ij" else "a"
    line.put("ad", [(code, language) for language in languages], before="befghjk")
    line.put("h", [("h", language) for language in originals])
    has_translator = any(tie.type == "translator_of" for tie in stored.credits())
    line.first = "1" if has_translator or set(originals) - set(languages) else "0"


def write_work(draft: Draft, stored: Stored, before: Edition) -> None:
    """After the names, since a uniform title's field depends on whether there is a main entry."""
    work, title = stored.work, stored.title(stored.work)
    line, has_creator = draft.field("240", "130"), bool(draft.field(*MAIN_ENTRIES))
    is_implied = not (line or before.work_titles) and title.text == stored.edition.label
    is_stated = title.text == before.work_title().text and (before.work_titles or line)
    if stored.is_work_renamed and not (is_implied or is_stated):
        line = line or draft.add(Line.of("240", "10"))
        line.put_start(title.text, "amnpr", PART_SEPARATORS, before="fklos")
        if stored.is_moved:
            line.put("k017", [])
        line.first, line.second = ("1", _skipped(title)) if line.tag == "240" else (_skipped(title), " ")
    if (
        line
        and (line.tag == "240") != has_creator
        and (line.is_changed or has_creator != bool(before.creator))
    ):
        line.first, line.second = ("1", line.first) if has_creator else (line.second, " ")
        draft.retag(line, "240" if has_creator else "130")
    if has_creator != bool(before.creator) or (line and line.is_changed):
        draft.ensure("245").first = "1" if has_creator or line else "0"
    form = stored.catalogue.definitions.terms.get(work.form_id or "")
    year = f"{work.first_year:04}" if work.first_year and work.first_year > 0 else ""
    for tag, code, value in (
        ("046", "k", year),
        ("380", "a", form.label if form else ""),
        ("381", "a", stored.expression.version),
    ):
        if value and not any(value in other.all(code) for other in draft.fields(tag)):
            draft.add(Line.of(tag, "  ", (code, value)))
