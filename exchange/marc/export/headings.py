"""Finds the agent or concept that a field meant, and writes it as it is called now."""

from collections.abc import Iterable

from entities.writing.headings import same_life, spelling
from entities.writing.records import Heading, IdentifierFact
from exchange.marc.export.draft import Line
from exchange.marc.export.stored import Named
from exchange.marc.mapping.agents import name_part
from exchange.marc.mapping.identifiers import AGENCIES, authority_ids

AGENCY_CODES = {
    **{scheme: agency for agency, scheme in AGENCIES.items()},
    "lc": "DLC", "nkc": "CZ-PrNK", "gnd": "DE-588", "mesh": "DNLM", "bibsys": "NO-TrBIB",
}  # fmt: skip
AFTER_A_NAME = "egjtuvxyz01247"


def meant_by(heading: Heading, candidates: Iterable[Named]) -> Named | None:
    """The candidates are those of one record, so a name is enough."""
    wanted, numbers = spelling(heading.kind, heading.text), {one.value for one in heading.identifiers}

    def evidence(named: Named) -> tuple[bool, ...]:
        names = {name.text for name in named.names} | named.former_names
        is_numbered = bool(numbers & ({one.value for one in named.identifiers} | named.former_numbers))
        is_called = heading.text in names or any(spelling(heading.kind, text) == wanted for text in names)
        return (
            is_numbered or is_called,
            is_numbered,
            named.entity_class == heading.entity_class,
            same_life(named.dates, heading.dates) is not False,
            named.label == heading.text,
        )

    found = [(evidence(named), named) for named in candidates if named.kind == heading.kind]
    best = max(found, key=lambda pair: pair[0], default=None)
    return best[1] if best and best[0][0] else None


def agent_line(hundred: str, agent: Named) -> Line:
    ending, first = _kind_of_name(agent)
    dates = agent.dates if ending == "00" else ""
    second = "4" if hundred == "6" else " "
    return Line.of(hundred + ending, first + second, ("a", agent.label), ("d", dates), *numbers_of(agent))


def _kind_of_name(agent: Named) -> tuple[str, str]:
    if agent.entity_class == "family":
        return "00", "3"
    if agent.entity_class == "person":
        return "00", "1" if "," in agent.label else "0"
    return "11" if agent.type == "agent_type.conference" else "10", "2"


def rename_agent(line: Line, heading: Heading, agent: Named) -> None:
    if not agent.is_changed:
        return
    name = Line.of(line.tag, "  ", *name_part(line).subfields)
    rest = line.subfields[len(name.subfields) :]
    ending, first = _kind_of_name(agent)
    if agent.label != heading.text or agent.entity_class != heading.entity_class:
        codes = {"10": "abndc", "11": "aendcq"}.get(line.tag[1:], "abc")
        name.put_start(agent.label, codes, (", ", ". ", " "))
        if line.tag != "720":
            line.tag, line.first = line.tag[0] + ending, first
    if ending == "00" and agent.dates != heading.dates:
        name.put("d", [("d", agent.dates)], before=AFTER_A_NAME)
    if not line.get("t"):
        renumber(name, heading, agent)
    line.subfields = name.subfields + rest


def renumber(line: Line, heading: Heading, named: Named) -> None:
    """A number that was taken away goes, and a merged duplicate's gives way to the survivor's."""
    current = {one.value for one in _own_numbers(named)}
    stale = {one.value for one in heading.identifiers} - current
    kept = [
        subfield
        for subfield in line.subfields
        if not any(one.value in stale for one in authority_ids(Line.of(line.tag, "  ", subfield), ""))
    ]
    line.subfields = kept
    if not authority_ids(line, ""):
        place = next((place for place, (code, _value) in enumerate(kept) if code in "24"), len(kept))
        line.subfields[place:place] = numbers_of(named)


def _own_numbers(named: Named) -> list[IdentifierFact]:
    own = {one.scheme_id for one in named.identifiers if one.value not in named.inherited_numbers}
    return [
        one
        for one in named.identifiers
        if one.value not in named.inherited_numbers or one.scheme_id not in own
    ]


def numbers_of(named: Named) -> list[tuple[str, str]]:
    """The Czech number in $7, which holds only one, and the others in $0."""
    czech: list[tuple[str, str]] = []
    others = []
    for number in _own_numbers(named):
        scheme = number.scheme_id.removeprefix("identifier.")
        agency = number.qualifier if scheme == "authority" else AGENCY_CODES.get(scheme)
        if scheme == "nkc" and not czech and authority_ids(Line.of("", "  ", ("7", number.value)), ""):
            czech.append(("7", number.value))
        elif scheme == "fast":
            others.append(("0", f"(OCoLC)fst{number.value:0>8}"))
        elif agency or scheme == "uri":
            others.append(("0", f"({agency}){number.value}" if agency else number.value))
    return czech + others
