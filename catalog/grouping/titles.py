"""Takes out of a title all that varies between editions and cataloguers."""

import re
from functools import lru_cache
from itertools import takewhile

from core.text import fold

# Whatever the language: no author has two books that differ only by one of these.
_ARTICLES = (
    "the|an?|der|die|das|eine?|le|la|les|une?|una|el|els|los|las|il|lo|gli|den"
    "|det|de|het|een|en|et|ei|eit|os|az"
)
_ARTICLE = re.compile(rf"^(?:(?:{_ARTICLES}) )+")
_ELIDED = re.compile(r"^\W*l['’](?=\w)")
_AND = re.compile(r" (?:and|und|et|og|och|a)(?= )")
# A cataloguer's remarks, and what older rules left of the title page after the title. Numbers stay.
_REMARK = re.compile(
    r"\[[^\]\d]*\]|\([^)\d]*(?:edition|reissue|reprint|vydání|pbk)[^)]*\)|,? etc\.?$"
    r"|(?<=\w\w)\. (?:a (?:novel|tale|play)|roman\b|with |by |translated|edited"
    r"|illustrated|autoris|übers)\D*$"
)
_REMARK_MARKS = ("[", "(", ". ", "edition", "reissue", "reprint", "vydání", "pbk")
MOST_REMARK_MARKS = 60
_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"]
_NUMERALS = {
    "x" * tens + units: str(10 * tens + value)
    for tens in range(4)
    for value, units in enumerate(["", *_ROMAN])
}
_ORDINALS = {
    word: str(value)
    for value, words in enumerate(
        [
            "prvni prvy prva one first erster",
            "druhy druha two second zweiter",
            "treti three third dritter",
            "ctvrty ctvrta four fourth",
            "paty pata five fifth",
            "sesty sesta six sixth",
        ],
        1,
    )
    for word in words.split()
}
_VOLUME_WORDS = frozenset(
    "vol volume part pt book no nr dil sv svazek cast kniha cislo band bd teil tome tom bind del".split()  # noqa: SIM905
)
# Titles that name a kind of book. Two of them by one author are seldom the same selection.
_GENERIC = re.compile(
    r"(?:(?:selected|collected|complete|best|short|new|vybran[eay]|sebran[eay]|nejlepsi|ausgewahlte"
    r"|gesammelte|samlede|utvalgte|single|the|other) )*"
    r"(?:works?|poems|poetry|stories|plays|essays?|letters|novels|tales|writings|prose|correspondence"
    r"|selections?|songs|speeches|basne|povidky|pohadky|hry|dramata|spisy|dilo|dila|eseje|dopisy"
    r"|korespondence|prozy|poezie|verse|vybor(?: z dila)?|gedichte|werke|erzahlungen|briefe|oeuvres"
    r"|poesies|dikt|skuespill|noveller|laws(?: etc)?|smaller collections|annual report|vyrocni zprava|report"
    r"|proceedings|sbornik|bulletin|zpravodaj|untitled|bez nazvu|another (?:edition|copy)"
    r"|theatre|teatro|poemas|cuentos|obras|foreword|preface|introduction|forord|etterord|predmluva|doslov)"
    r"(?: (?:selections?|vybor|utvalg|auswahl|completas|completes|selectas|choisies))?"
)
# Spellings that reforms, dialects and transliterations differ in.
_LETTERS = str.maketrans("yjwkzq", "iivcsc")
_GROUPS = re.compile(r"(?<=[tr])h|(?<=[aou])e(?=[a-z])|(?<=o)u(?=r)|([a-z])(?=\1)")
_PLURAL = re.compile(r"(?<=[a-z]{4})s\b")
_SPACE = re.compile(r"(?<!\d) | (?!\d)")


def with_plain_numbers(words: list[str]) -> list[str]:
    """`Díl druhý`, `Vol. II` and `2` are the same. Elsewhere but at the end, `I` and `V` are words."""
    found: list[str] = []
    numerals_from = len(words) - sum(1 for _word in takewhile(_NUMERALS.__contains__, reversed(words)))
    for place, word in enumerate(words):
        is_volume = bool(found) and found[-1] in _VOLUME_WORDS
        is_followed = place + 1 < len(words) and words[place + 1] in _VOLUME_WORDS
        if is_volume or is_followed:
            word = _ORDINALS.get(word, word)
        if is_volume or (found and (is_followed or place >= numerals_from)):
            word = _NUMERALS.get(word, word)
        if is_volume and word.isdecimal():
            found.pop()
        if not (word in _VOLUME_WORDS and found and found[-1].isdecimal()):
            found.append(word)
    return found


def _without_remarks(title: str) -> str:
    """The pattern reads on from every bracket and full stop, so a title with a great many keeps them."""
    return _REMARK.sub(" ", title) if sum(map(title.count, _REMARK_MARKS)) <= MOST_REMARK_MARKS else title


@lru_cache(maxsize=5000)
def title_key(text: str, nonfiling: int = 0) -> str:
    """Still in words."""
    title = _ELIDED.sub("", text[nonfiling:].lower()).replace("++", " plusplus").replace("#", " sharp")
    words = (fold(_without_remarks(title)) or fold(title)).split()
    return _ARTICLE.sub("", _AND.sub("", " ".join(with_plain_numbers(words)))) or text.strip()


def is_generic(text: str) -> bool:
    return bool(_GENERIC.fullmatch(title_key(text)))


def respelt(key: str) -> str:
    """The same for `Filozofie` and `Philosophie`, or `colour` and `color`. No longer fit to be read."""
    if key.count(" ") > 1:
        key = _PLURAL.sub("", key)
    return _SPACE.sub("", _GROUPS.sub("", key.replace("ph", "f").translate(_LETTERS)))
