"""Main and added entries, with their roles."""

from catalog.records import Edition
from exchange.marc.export.draft import Draft, Line
from exchange.marc.export.headings import agent_line, meant_by, rename_agent
from exchange.marc.export.stored import Named, Stored, Tie
from exchange.marc.mapping.agents import ADDED_ENTRIES, MAIN_ENTRIES, agent_heading, credits_of
from exchange.marc.record import Record

SERIES_ENTRIES = ("800", "810", "811")
# Their works are entered under the title.
NO_MAIN_ENTRY = {"director_of", "screenwriter_of", "antecedent_author_of", "concept_author_of"}


# For each field: its agent, the roles that it states, and those of them that the catalogue still has.
Entries = dict[Line, tuple[Named, list[str], list[str]]]


def write_credits(draft: Draft, stored: Stored, before: Edition, source: Record) -> None:
    ties = stored.credits()
    agents = list(dict.fromkeys(tie.other for tie in ties))
    statement = Line.of("245", "00", *(("c", text) for text in source.values("245", "c")))
    entries: Entries = {}
    for line in draft.fields(*MAIN_ENTRIES, *ADDED_ENTRIES, *SERIES_ENTRIES):
        if not (heading := agent_heading(line, source)):
            continue
        _creator, credits_ = credits_of(
            draft.record(line, statement), before.work_type, stored.catalogue.vocabulary
        )
        if agent := meant_by(heading, agents):
            rename_agent(line, heading, agent)
        roles = [credit.role for credit in credits_]
        kept = [role for role in roles if not stored.has_lost(role, heading)]
        if roles and agent:
            entries[line] = agent, roles, kept
        elif roles and not kept:
            draft.remove(line)
    said = {(agent, role) for agent, _roles, kept in entries.values() for role in kept}
    added = [tie for tie in ties if tie.is_by_hand and (tie.other, tie.type) not in said]
    for tie in added:
        if all(agent is not tie.other for agent, _roles, _kept in entries.values()):
            entries[draft.add(agent_line("7", tie.other))] = tie.other, [], []
    lines = _write_roles(draft, stored, entries, added)
    _choose_main_entry(draft, stored, lines, ties, is_open=bool(before.creator or added))


def _write_roles(draft: Draft, stored: Stored, entries: Entries, added: list[Tie]) -> dict[Named, Line]:
    """Returns each agent's first field."""
    lines: dict[Named, Line] = {}
    for line, (agent, roles, kept) in entries.items():
        wanted = list(kept)
        if agent not in lines:
            wanted += [tie.type for tie in added if tie.other is agent]
        if not wanted:
            draft.remove(line)
            continue
        lines.setdefault(agent, line)
        if wanted != roles:
            _set_roles(line, list(dict.fromkeys(wanted)), stored)
            if line.tag in MAIN_ENTRIES and not any(_creates(stored, role) for role in wanted):
                draft.retag(line, f"7{line.tag[1:]}")
    return lines


def _set_roles(line: Line, roles: list[str], stored: Stored) -> None:
    role_of, term = stored.catalogue.vocabulary.role, "j" if line.tag[1:] == "11" else "e"
    line.subfields = [
        (code, value)
        for code, value in line.subfields
        if code not in f"4{term}" or role_of(value) in {None, *roles}
    ]
    stated = set(map(role_of, line.all(f"4{term}")))
    for row in (stored.catalogue.types[role] for role in roles if role not in stated):
        if row.relators:
            line.subfields.append(("4", row.relators[0]))
        else:
            line.subfields.append((term, next(iter(row.relator_terms), row.label)))


def _creates(stored: Stored, role: str) -> bool:
    return stored.catalogue.types[role].role_level == "work" and role not in NO_MAIN_ENTRY


def _choose_main_entry(
    draft: Draft, stored: Stored, lines: dict[Named, Line], ties: list[Tie], *, is_open: bool
) -> None:
    if is_open and not draft.field(*MAIN_ENTRIES):
        creators = (lines.get(tie.other) for tie in ties if _creates(stored, tie.type))
        if line := next((one for one in creators if one and one.tag != "720"), None):
            line.second = " "
            draft.retag(line, f"1{line.tag[1:]}")
