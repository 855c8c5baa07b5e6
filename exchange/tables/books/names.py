"""The people in a cell, in whichever order a list writes their names."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from core.text import fold
from exchange.tables.books.given_names import GIVEN_NAMES

PARTICLES = {"van", "von", "de", "da", "di", "du", "del", "der", "den", "la", "le", "z", "ze", "dos", "ten"}
CLEAR_MAJORITY = 0.9
_NOBODY = re.compile(
    r"(?:^|,? (?:a|&) |, | )(?:kol\.?|kolektiv(?: autor[ůu])?|et al\.?|aj\.|další|others)$"
    r"|^(?:anonym\w*|nezn[áa]m[ýy](?: autor)?|r[ůu]zn[íi](?: auto[řr]i)?|various(?: authors)?)$",
    re.IGNORECASE,
)
_BODY = re.compile(
    r"\b(?:ustav|spolecnost|univer[sz]it\w+|mu[sz]eum|galerie|knihovna|ministerstvo|akademie|sdruzeni|spolek"
    r"|nadace|redakce|urad|institut\w*|society|association|library|department|ministry|council|committee"
    r"|organi[sz]ation|foundation|company|inc|ltd|s r o)\b"
)
_DATES = re.compile(r",? *\(?(\d{3,4}\??[-–](?:\d{3,4}\??)?)\)?$")
_ROLE = re.compile(
    r" *\((eds?|editor|překl|přel|transl?|translator|il|ill|ilustr|illustrator)\.?\)", re.IGNORECASE
)
_DEGREE = re.compile(
    r"\b(?:Ing|Mgr|Bc|PhDr|MUDr|JUDr|RNDr|PaedDr|[Pp]rof|[Dd]oc)\. *|,? *\b(?:Ph\.? ?D|CSc|DrSc)\b\.?"
)
_SUFFIX = re.compile(r",? ((?:Jr|Sr|ml|st)\.|Jr|II|III)$")
_INITIALS = re.compile(r"(?:[^\W\d_]h?\.-?)+|[^\W\d_]")
# A noble's two estates, as in `z Polžic a Bezdružic`. They are one word until the name is put in order.
_ESTATES = re.compile(r"(\bze? [^\W\d_]+) a ([^\W\d_]+)")
_AND = "_a_"
_BETWEEN_PEOPLE = re.compile(r"[;|/+&]|(?<=[^,]) (?:and|a) | [–—] | - (?=[^,]+,)")


class Name(NamedTuple):
    text: str  # the surname first
    dates: str = ""
    role: str = ""
    is_body: bool = False


def _is_initial(word: str) -> bool:
    return word[0].isupper() and bool(_INITIALS.fullmatch(word))


def _is_shouted(word: str) -> bool:
    return word.isupper() and not _is_initial(word)


def _recased(text: str) -> str:
    if text.islower():
        return " ".join(word if word in PARTICLES else word.title() for word in text.split())
    return " ".join(word.title() if _is_shouted(word) and len(word) > 2 else word for word in text.split())


def is_capitalised(text: str) -> bool:
    """As names are, and Czech titles are not."""
    return all(not word[0].islower() or word in PARTICLES or "'" in word for word in text.split())


def inverted(cell: str) -> tuple[str, str] | None:
    """The surname and given names, if the cell begins with a name written as `Čapek, Karel`."""
    first = _SUFFIX.sub(
        "", _BETWEEN_PEOPLE.split(_NOBODY.sub("", cell.lstrip("? ")).partition(" (")[0])[0].strip()
    )
    surname, _comma, given = (part.strip() for part in first.partition(","))
    words = f"{surname} {given}".split()
    is_name = (
        surname
        and given
        and is_capitalised(first)
        and len(words) <= 6
        and not re.search(r"[\d,!?:]", surname + given)
    )
    return (surname, given) if is_name else None


class NameReader:
    """Learns from a whole column which words are given names, and whether they come first."""

    def __init__(self, cells: Iterable[str]) -> None:
        cells = set(filter(None, cells))
        pairs = [pair for pair in map(inverted, cells) if pair]
        bearers = defaultdict(set)
        for surname, given in pairs:
            bearers[fold(given.split()[0])].add(fold(surname))
        self.given_names = GIVEN_NAMES | {name for name, surnames in bearers.items() if len(surnames) > 1}
        self._inverted = {fold(f"{surname} {given}") for surname, given in pairs}
        self._uses_commas = len(pairs) * 2 > len(cells)
        parts = (part.split() for cell in cells for part in _BETWEEN_PEOPLE.split(cell) if "," not in part)
        votes = Counter(self._marked(words) or self._likely(words) for words in parts if len(words) > 1)
        self._usual = 1 if votes[1] > votes[-1] else -1
        decided = votes[1] + votes[-1]
        self._is_settled = decided >= 5 and votes[self._usual] >= decided * CLEAR_MAJORITY

    def is_given(self, word: str) -> bool:
        return _is_initial(word) or fold(word) in self.given_names

    def _marked(self, words: list[str]) -> int:
        """1 if the spelling shows that the surname is first, -1 if last, else 0."""
        first, last = words[0], words[-1]
        return (
            _is_initial(last) - _is_initial(first)
            or _is_shouted(first) - _is_shouted(last)
            or first.lower().endswith("ová") - last.lower().endswith("ová")
            or (fold(" ".join(words)) in self._inverted)
            - (fold(" ".join([last, *words[:-1]])) in self._inverted)
        )

    def _likely(self, words: list[str]) -> int:
        return self.is_given(words[-1]) - self.is_given(words[0])

    def names(self, cell: str) -> list[Name]:
        found: list[Name] = []
        for group in re.split(r"[;|]", _DEGREE.sub("", cell)):
            group = _NOBODY.sub("", re.sub(r"^\((.*)\)$", r"\1", group.strip("? ")))
            if _BODY.search(fold(group)):
                found.append(Name(group, is_body=True))
                continue
            group = _ESTATES.sub(
                lambda one: one[0] if self.is_given(one[2]) else _AND.join(one.groups()), group
            )
            parts = [one for part in _BETWEEN_PEOPLE.split(group) for one in self._between_commas(part)]
            found += [self._name(part) for part in self._with_shared_surname(parts)]
        return [name for name in dict.fromkeys(found) if fold(name.text)]

    def _between_commas(self, text: str) -> list[str]:
        parts: list[str] = []
        for part in filter(fold, map(str.strip, text.split(","))):
            if parts and (_DATES.fullmatch(part) or _SUFFIX.fullmatch(f" {part}")):
                parts[-1] += f" {part}"
            else:
                parts.append(part)
        words = [_SUFFIX.sub("", _DATES.sub("", part)).split() or [part] for part in parts]
        are_whole = all(len(one) > 1 and not all(map(self.is_given, one)) for one in words)
        if len(parts) == 2 and are_whole:  # `García Márquez, Gabriel José`, or two people
            are_whole = not self._uses_commas or self.is_given(words[0][0]) or self.is_given(words[0][-1])
        if are_whole or len(parts) < 2:
            return parts
        if len(parts) % 2 == 0:
            return [f"{surname}, {given}" for surname, given in zip(parts[::2], parts[1::2], strict=True)]
        return [", ".join(parts)] if self.is_given(words[1][0]) and len(words[0]) == 1 else parts

    def _with_shared_surname(self, parts: list[str]) -> list[str]:
        """`Čapek, Karel a Josef` and `Karel a Josef Čapek`."""
        if len(parts) == 2:
            one, other = parts
            if "," in one and " " not in other and self.is_given(other):
                return [one, f"{one.partition(',')[0]}, {other}"]
            if " " not in one and self.is_given(one) and " " in other and "," not in other:
                return [f"{other.split()[-1]}, {one}", other]
        return parts

    def _name(self, text: str) -> Name:
        role = ""
        if marked := _ROLE.search(text):
            role, text = {"e": "edt", "i": "ill"}.get(marked[1][0].lower(), "trl"), _ROLE.sub("", text)
        dates, text = _DATES.search(text), _DATES.sub("", text)
        suffix, text = _SUFFIX.search(text), _SUFFIX.sub("", text)
        # `J.R.R.` and `J. R. R.` are one person; `Segal. Erich` is a slip of the finger.
        text = re.sub(r"\.(?=[^\W\d_])", ". ", re.sub(r"^(\w{4,})\. (?=\w+$)", r"\1, ", text))
        if "," not in text and len(words := text.split()) > 1 and (is_capitalised(text) or text.islower()):
            text = self._surname_first(words)
        text = _recased(text.replace(_AND, " a ")) + (f", {suffix[1]}" if suffix else "")
        return Name(text, dates[1].replace("–", "-") if dates else "", role)

    def _surname_first(self, words: list[str]) -> str:
        order = self._marked(words) or (not self._is_settled and self._likely(words)) or self._usual
        has_estates = len(words) > 3 and not {"z", "ze"}.isdisjoint(words[-3:-1])
        if has_estates and words[-2] not in {"z", "ze"} and self.is_given(words[-1]):
            order = 1
        if order == 1:
            end = 1
            while end < len(words) - 1 and (
                words[end - 1].lower() in PARTICLES
                or (has_estates and words[end] in {"z", "ze"} and end == len(words) - 3)
                or (words[0].lower().endswith("á") and words[end].lower().endswith("á"))
                or (_is_shouted(words[end]) and not words[-1].isupper())
            ):
                end += 1
            return f"{' '.join(words[:end])}, {' '.join(words[end:])}"
        start = len(words) - (3 if has_estates and words[-2] in {"z", "ze"} else 1)
        while start > 1 and words[start - 1].istitle() and words[start - 1].lower() in PARTICLES - {"z"}:
            start -= 1
        return f"{' '.join(words[start:])}, {' '.join(words[:start])}"
