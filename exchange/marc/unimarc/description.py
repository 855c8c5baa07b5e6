"""Numbers, titles, imprint, notes and classes."""

from collections.abc import Iterator

from exchange.marc.field import Field
from exchange.marc.unimarc.fields import Source, joined, nonfiling, punctuated, renamed, written

# The tag and indicators in MARC 21, and the subfields' old and new codes.
PLAIN_FIELDS = {
    "010": ("020  ", "aa bq dc zz"),
    "011": ("022  ", "aa fl yz zy"),
    "013": ("0242 ", "aa bq dc zz"),
    "016": ("0240 ", "aa bq zz"),
    "017": ("0247 ", "aa 22 zz"),
    "020": ("015  ", "ba zz"),
    "035": ("035  ", "aa zz"),
    "071": ("02852", "aa bb"),
    "072": ("0241 ", "aa bq zz"),
    "073": ("0243 ", "aa bq zz"),
    "206": ("255  ", "aa"),
    "207": ("3620 ", "aa"),
    "208": ("254  ", "aa"),
    "230": ("256  ", "aa"),
    "326": ("310  ", "aa bb"),
    "327": ("5050 ", "aa"),
    "510": ("24631", "aa eb hn ip"),
    "512": ("24614", "aa eb"),
    "513": ("24615", "aa eb hn ip"),
    "514": ("24616", "aa eb"),
    "515": ("24617", "aa"),
    "516": ("24618", "aa eb"),
    "517": ("2463 ", "aa eb hn ip"),
    "518": ("2463 ", "aa"),
    "520": ("24710", "aa eb hn ip jf xx"),
    "530": ("222 0", "aa bb"),
    "531": ("2100 ", "aa bb"),
    "532": ("2463 ", "aa"),
    "540": ("2463 ", "aa eb hn ip"),
    "541": ("24210", "aa eb hn ip zy"),
    "545": ("74002", "aa"),
    "610": ("653  ", "aa"),
    "675": ("080  ", "aa v2"),
    "676": ("08204", "aa v2"),
    "680": ("050 4", "aa bb"),
    "686": ("084  ", "aa bb 22"),
    "856": ("8564 ", "uu qq zz 2y xx"),
}
# Those that are missing here, such as 317 on provenance and 318 on actions, may name people and stay out.
NOTES = {
    **dict.fromkeys(["300", "301", "302", "303", "304", "305", "306", "307", "308", "310"], "500"),
    **dict.fromkeys(["312", "313", "314", "315", "316"], "500"),
    "311": "580", "320": "504", "321": "500", "322": "508", "323": "511", "324": "500", "325": "530",
    "328": "502", "330": "520", "332": "524", "333": "521", "334": "586", "336": "516", "337": "538",
}  # fmt: skip
# The subfield of 245, and the mark before it.
TITLE_PARTS = {
    "a": ("b", " ; "), "c": ("b", ". "), "d": ("b", " = "), "e": ("b", " : "),
    "f": ("c", " / "), "g": ("c", " ; "), "h": ("n", ". "), "v": ("n", ". "), "i": ("p", ". "),
}  # fmt: skip
IMPRINT_FUNCTIONS = {"0": "1", "1": "0", "2": "2", "3": "3", "4": "4"}  # the second indicators of 214, 264
IMPRINT_MARKS = {"a": " ;", "b": " :", "c": ","}
UNIFORM_TITLE = "aa hn ip kf lk ml qs rm sn ur"


def description(source: Source, *, has_main_entry: bool) -> Iterator[str]:
    for field in source.fields(*PLAIN_FIELDS):
        start, codes = PLAIN_FIELDS[field.tag]
        subfields = joined(renamed(field, codes), "a" if field.tag == "327" else "", " -- ")
        yield written(start[:3], start[3:], joined(subfields, "b", " : "))
    for field in source.fields(*NOTES):
        yield written(NOTES[field.tag], "  ", [("a", field.text("abcde"))])
    for field in source.fields("200")[:1]:
        yield _title(field, has_main_entry)
    yield from _uniform_titles(source, has_main_entry)
    yield from _publication(source)


def _title(field: Field, has_main_entry: bool) -> str:
    proper = field.get("a")
    if not proper:
        return ""
    rest = list(field.subfields)
    rest.remove(("a", proper))
    parts = [("a", "", proper), *((*TITLE_PARTS[code], value) for code, value in rest if code in TITLE_PARTS)]
    # MARC 21 has one $b and one $c, and nothing follows the $c.
    parts.sort(key=lambda part: {"b": 1, "c": 2}.get(part[0], 0))
    subfields = [("a", proper)]
    for code, mark, value in parts[1:]:
        last, text = subfields[-1]
        text = text.removesuffix(mark.strip()).rstrip() + mark
        value = value.removeprefix("= ")
        subfields[-1:] = (
            [(last, text + value)] if code == last in "bc" else [(last, text[:-1]), (code, value)]
        )
    return written("245", f"{has_main_entry:d}{nonfiling(proper)}", subfields)


def _uniform_titles(source: Source, has_main_entry: bool) -> Iterator[str]:
    titles = source.fields("500")
    for field in titles:
        skip, subfields = nonfiling(field.get("a")), renamed(field, UNIFORM_TITLE)
        if len(titles) > 1:  # the works of a collection
            yield written("730", f"{skip}2", subfields)
        else:
            yield (
                written("240", f"1{skip}", subfields)
                if has_main_entry
                else written("130", f"{skip} ", subfields)
            )
    for field in source.fields("501")[:1]:
        yield written("243", "10", renamed(field, "aa ek kf ml"))


def _publication(source: Source) -> Iterator[str]:
    for field in source.fields("205"):
        subfields = joined(joined(renamed(field, "aa ba db fb gb"), "a", ", "), "b", " ; ")
        yield written("250", "  ", punctuated(subfields, {"b": " /"}))
    for field in source.fields("210", "214"):
        function = IMPRINT_FUNCTIONS.get(field.second, "1") if field.tag == "214" else "1"
        yield written("264", f" {function}", punctuated(renamed(field, "aa cb dc"), IMPRINT_MARKS))
        yield written("264", " 3", punctuated(renamed(field, "ea gb hc"), IMPRINT_MARKS))
    for field in source.fields("215"):
        subfields = joined(renamed(field, "aa cb dc ee"), "be", ", ")
        yield written("300", "  ", punctuated(subfields, {"b": " :", "c": " ;", "e": " +"}))
    for field in source.fields("225"):
        subfields = joined(renamed(field, "aa ha ia vv xx"), "a", ". ")
        yield written("490", "0 ", punctuated(subfields, {"v": " ;", "x": ","}))
