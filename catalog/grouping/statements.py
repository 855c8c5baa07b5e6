"""Finds the translators in a statement of responsibility, for records that give them no heading."""

import re

_TRANSLATED = re.compile(
    r"\b(?:p[řr]elo[žz]|p[řr]ebásn|p[řr]eklad|transl|übers|übertr|tradu|trad\."
    r"|[oö]vers|omset|vertaal|p[ei]e?revod"
    r"|prze[łl]|przek[łl]|t[łl]um|fordít|preve|prevod|suoment|aus dem \w+ von|deutsch von)\w*",
    re.IGNORECASE,
)
# What stands before the last of these is the language: "from the American English by".
_BY = re.compile(r".*\b(?:by|av|af|par|por|door|ved|(?<=en )von) ")
_NEXT_ROLE = re.compile(r"[,.] +\[?[^\W\d_]{4}(?<=[a-zà-ž]{4})")
_PARTICLES = {"de", "del", "da", "di", "van", "der", "von", "la"}
_WORD_OR_MARK = re.compile(r"[^\W\d_][\w'’-]*|[,&]")


def translators_in(statement: str) -> list[str]:
    """Runs of two or more capitalised words after a word for translating."""
    for part in statement.split(";"):
        if cue := _TRANSLATED.search(part):
            rest = part[cue.end() :]
            if names := _names(_BY.sub("", _NEXT_ROLE.split(rest)[0]) or rest) or _names(rest):
                return names
    return []


def _names(text: str) -> list[str]:
    runs: list[list[str]] = [[]]
    for word in _WORD_OR_MARK.findall(text):
        if word[0].isupper():
            runs[-1].append(word)
        elif word not in _PARTICLES:
            runs.append([])
    return [" ".join(run) for run in runs if len(run) > 1]
