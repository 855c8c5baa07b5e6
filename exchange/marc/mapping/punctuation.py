"""Takes off the ISBD punctuation that separates subfields."""

import re
from functools import lru_cache

_SEPARATORS = " /:;=,+"
_SKIPPED = re.compile("^(?:<<(.*?)>>|[\x88\x98](.*?)[\x89\x9c])")
_SKIP_MARKS = re.compile("<<(.*?)>>|[\x88\x89\x98\x9c]")
_LEADING_MARKS = re.compile(r"^(?:[ /:;,]|=(?=[ \[]|$))+")  # `=1+1` is a title
_FILLER = re.compile(r"\^{2,}")  # Aleph's blanks, left for a number that is not known yet
_LAST_WORD = re.compile(r"([^\W\d_]+)\.$")
# A final dot after one of these, or after an initial, is the word's own.
_ABBREVIATION = re.compile(
    "aj|apod|atd|aufl|ausg|bd|bros|cent|cie|co|col|corp|čís|dept|dipl|doc|dopl|dr|eds?|etc|facsim|fl|ff|govt"
    "|hod|ill?|illus|inc|ing|jr|kr|ltd|min|ml|nakl|nakladat|no|nr|obr|op|opr|ports?|pp|pr|prof|přeprac|příl"
    "|pseud|publ?|rev|roč|rozš|sec|ser|sr|st|stol|str|sv|tab|tr|univ|upr|uppl|utg|vols?|vyd|vydav|češt|čes"
    "|proj|(?-i:[IVX]+)|.",
    re.IGNORECASE,
)


@lru_cache(maxsize=20_000)
def clean(text: str) -> str:
    text = " ".join(_SKIP_MARKS.sub(lambda mark: mark[1] or "", _FILLER.sub(" ", text)).split())
    while text and text[-1] in _SEPARATORS and not (text[-1] == "+" and text[-2:-1] != " "):
        text = text[:-1]
    text = _without_final_dot(_LEADING_MARKS.sub("", text))
    # Brackets may open in one subfield and close in another.
    for opening, closing in ("[]", "()"):
        if text.startswith(opening) and closing not in text:
            text = text[1:]
        elif opening not in text and text.endswith(closing):
            text = _without_final_dot(text[:-1])
    return text.strip()


def _without_final_dot(text: str) -> str:
    if not text.endswith(".") or text.endswith("..."):
        return text
    word = _LAST_WORD.search(text[-20:])
    if word and _ABBREVIATION.fullmatch(word[1]):
        return text
    return text[:-1].rstrip(_SEPARATORS[:-1])


def nonfiling(raw: str, indicator: str = "") -> int:
    """How many characters sorting skips, by `<<Der >>` or by the field's indicator."""
    if marked := _SKIPPED.match(raw):
        return len(marked[1] or marked[2] or "")
    count = int(indicator) if indicator and indicator in "123456789" else 0
    # Indicators are often off, and count an accent as a character: an article ends where a word does.
    while count and (count >= len(raw) or (raw[count - 1].isalnum() and raw[count].isalnum())):
        count -= 1
    return count
