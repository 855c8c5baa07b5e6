"""Tells a novel from the play or the comic that was made of it and took its title.

Most editions of a play do not say that they are one. So a form sets an edition apart only from a work of
which some other edition says the opposite.
"""

import re
from functools import lru_cache

from catalog.records import Edition
from core.text import fold
from relations.subjects import GENRE

PROSE, STORIES = "prose", "stories"
ADAPTATION = "adaptation"
# Each form, with what a work must be known as for an edition in this form not to belong to it.
CLASHES = {"play": PROSE, "comic": PROSE, "screenplay": PROSE, "libretto": PROSE, "story": STORIES}
# Words without accents, in a subtitle or a genre. The first that fits counts.
_CUES = {
    "comic": (
        r"komiks\w*|comics?|graphic novels?|grafick\w+ roman\w*|novela grafica"
        r"|tegneserie\w*|bande dessinee"
    ),
    "screenplay": r"screenplays?|film scripts?|(?:filmov\w+ )?scenare?|drehbuch",
    "libretto": r"libret\w+",
    "play": r"an? (?:\w+ )?play|plays|(?:in|en) \w+ (?:acts?|akten|actes|actos)"
    r"|drama|dramata|divadelni hr[ay]"
    r"|hra o|dejstvi\w*|jednanich|cinohra|veselohra|tragedie|skodespel|skuespill?|schauspiel|theaterstuck",
    "story": r"short story|povidka$",
    STORIES: r"stories|povidky|cuentos|erzahlungen",
    PROSE: r"novels?|roman[ye]?|romaner|novela|novely|romanzo|fiction|proz[ay]|detektivk[ay]",
}
_PATTERNS = {form: re.compile(rf"\b(?:{cues})\b") for form, cues in _CUES.items()}
_ADAPTED = re.compile(
    r"\b(?:z?dramati[sz](?:ace|aci|oval\w*|ation|ed|ering|ert|iert|acion)"
    r"|adapted for (?:the )?(?:stage|radio)"
    r"|stage adaptation|(?:divadelni|jevistni|rozhlasova|komiksova) (?:adaptace|uprava)"
    r"|(?:based on|from) the novel|podle (?:\w+ )?romanu|na motivy|basad[oa] en la novela|nach dem roman)\b"
)


@lru_cache(maxsize=5000)
def _cue(text: str) -> str:
    plain = fold(text)
    return next((form for form, pattern in _PATTERNS.items() if pattern.search(plain)), "")


def form_and_marks(edition: Edition) -> tuple[str, tuple[str, ...]]:
    """Its form, if it has one that can set it apart, or else what it tells of its work."""
    if edition.work_type != "work_type.text":
        return "", ()
    subtitle = edition.columns.get("subtitle", "")
    if _ADAPTED.search(fold(f"{subtitle} {edition.columns.get('responsibility', '')}")):
        return ADAPTATION, ()
    genres = [_cue(subject.heading.text) for subject in edition.subjects if subject.relation == GENRE]
    cues = {_cue(subtitle), edition.literary_form, *(cue for cue in genres if cue != "story")}
    if form := next((form for form in CLASHES if form in cues), ""):
        return form, ()
    if STORIES in cues:
        return "", (PROSE, STORIES)
    return "", (PROSE,) if PROSE in cues else ()
