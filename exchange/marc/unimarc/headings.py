"""Names, subjects and links to other records."""

import re
from collections.abc import Iterator

from exchange.marc.field import CZECH_AUTHORITY, Field
from exchange.marc.unimarc.fields import (
    Source,
    Subfields,
    embedded,
    joined,
    nonfiling,
    punctuated,
    renamed,
    written,
)
from exchange.marc.unimarc.relators import RELATORS

PERSONS, BODIES, FAMILIES = (
    ("600", "700", "701", "702"),
    ("601", "710", "711", "712"),
    ("602", "720", "721", "722"),
)
NAMES = (*PERSONS[1:], *BODIES[1:], *FAMILIES[1:])
MAIN_ENTRIES = ("700", "710", "720")
CO_AUTHORS = ("701", "711", "721")
TOPICS = {"605": ("630", "aa hn ip"), "606": ("650", "aa"), "607": ("651", "aa"), "608": ("655", "aa")}
SUBDIVISIONS = "jv xx yz zy"  # places and periods change letters
THESAURI = {"lc": "0", "lcsh": "0", "mesh": "2"}
LINKS = {
    "411": "7620 ", "421": "7700 ", "422": "7720 ", "423": "7770 ",
    "430": "78000", "431": "78001", "432": "78002", "433": "78003", "434": "78005", "435": "78006",
    "436": "78004", "437": "78007",
    "440": "78500", "441": "78501", "442": "78502", "443": "78503", "444": "78504", "445": "78505",
    "446": "78506", "447": "78507", "448": "78508",
    "451": "7750 ", "452": "7760 ", "453": "7670 ", "454": "7650 ", "455": "7760 ", "456": "7760 ",
    "461": "7730 ", "462": "7730 ", "463": "7730 ", "464": "7740 ",
    "470": "7870 ", "481": "7770 ", "482": "7770 ", "488": "7870 ",
}  # fmt: skip
LINK_CODES = "aa tt ht it eb vg xx yz 0w"
EMBEDDED_CODES = {
    "001": "aw", "010": "az", "011": "ax", "200": "at ht it vg", "205": "ab", "225": "vg", "500": "as hs is",
    "530": "at vg",
}  # fmt: skip


def main_entry(source: Source) -> Field | None:
    return next((field for field in source.fields(*MAIN_ENTRIES) if field.get("a")), None)


def headings(source: Source) -> Iterator[str]:
    main = main_entry(source)
    agency = next(reversed(source.values("801", "b")), "").strip(".")
    for field in source.fields(*NAMES):
        if field.get("a"):
            ending, first, name = _name(field)
            tag = ("1" if field is main else "7") + ending
            yield written(tag, f"{first} ", [*name, *_number(field, agency), *_roles(field, ending)])
    for field in source.fields("600", "601", "602", "604", *TOPICS):
        yield _subject(field, agency)
    for field in source.fields("615"):
        if field.get("2").lower() == "konspekt":
            yield written("072", " 7", [*sorted(renamed(field, "na ax")), ("2", "Konspekt")])
        else:
            yield written("653", "  ", renamed(field, "aa"))
    for field in source.fields("410", *LINKS):
        yield _link(field)


def _name(field: Field) -> tuple[str, str, Subfields]:
    """The tag's last two digits, the first indicator and the subfields."""
    if field.tag in BODIES:
        name = " ".join([field.get("a"), *(f"({one.strip('()')})" for one in field.all("c"))])
        if field.first == "1":
            return "11", "2", [("a", name), *renamed(field, "be dn fd ec")]
        subfields = [("a", name), *renamed(field, "bb dn fd ec")]
        return "10", "1" if field.second == "1" else "2", punctuated(subfields, {"b": "."})
    name = ", ".join(filter(None, (field.get(code).strip(", ") for code in "ab")))
    subfields = [("a", name), *renamed(field, "db"), *renamed(field, "cc")]
    subfields += [("q", f"({one.strip('(), ')})") for one in field.all("g")[:1]]
    subfields += [("d", one.strip("()").replace("-....", "-")) for one in field.all("f")[:1]]
    first = "3" if field.tag in FAMILIES else "0" if field.second == "0" else "1"
    return "00", first, punctuated(subfields, {"d": ","})


def _number(field: Field, agency: str) -> Subfields:
    """A local number means something only beside the agency that gave it."""
    number = field.get("3")
    if CZECH_AUTHORITY.fullmatch(number):
        return [("7", number)]
    is_bare = number and agency and "://" not in number and not number.startswith("(")
    return [("0", f"({agency}){number}" if is_bare else number)]


def _roles(field: Field, ending: str) -> Subfields:
    roles = []
    for value in (one.strip(".") for one in field.all("4")):
        if value.isdecimal() or re.fullmatch(r"[a-z]{3}", value):
            roles.append(("4", RELATORS.get(value, "oth") if value.isdecimal() else value))
        else:
            roles.append(("j" if ending == "11" else "e", value))
    return roles or ([("4", "aut")] if field.tag in CO_AUTHORS else [])


def _subject(field: Field, agency: str) -> str:
    inner = embedded(field)
    subdivisions = [one for part in inner or [field] for one in renamed(part, SUBDIVISIONS)]
    if field.tag in TOPICS:
        tag, codes = TOPICS[field.tag]
        first, heading = nonfiling(field.get("a")) if tag == "630" else " ", renamed(field, codes)
    else:
        ending, first, heading = _name(next((one for one in inner if one.tag in NAMES), field))
        titles = [one.get("a") for one in inner if one.tag in {"500", "501"}] or field.all("t")
        tag, heading = f"6{ending}", [*heading, *(("t", title) for title in titles[:1])]
    if not heading or not heading[0][1]:
        return ""
    # Each part of a string has a number of its own, and only $7 can say which part it is for.
    number = [one for one in _number(field, agency) if one[0] == "7" or not subdivisions]
    scheme = next((one.get("2") for one in [field, *inner] if one.get("2")), "")
    second = THESAURI.get(scheme.lower(), "7" if scheme else "4")
    return written(tag, first + second, [*heading, *number, *subdivisions, ("2", scheme * (second == "7"))])


def _link(field: Field) -> str:
    inner = embedded(field)
    subfields = [] if inner else renamed(field, LINK_CODES)
    for one in inner:
        subfields += [("a", _name(one)[2][0][1].rstrip(",."))] if one.tag in MAIN_ENTRIES else []
        subfields += renamed(one, EMBEDDED_CODES.get(one.tag, ""))
    subfields = sorted(joined(subfields, "abstx", ". "), key=lambda one: "astbgxzw".index(one[0]))
    if field.tag != "410":
        return written(LINKS[field.tag][:3], LINKS[field.tag][3:], subfields)
    values = dict(subfields)
    title = values.get("t") or values.get("s") or values.get("a", "")
    rest = [(new, values.get(old, "")) for old, new in ("gv", "xx", "ww")]
    return title and written("830", f" {nonfiling(title)}", [("a", title), *rest])
