"""Language, type, branch and availability must hold for the same edition, though a hit is a whole work.

So the index has a token for every way in which a work can be had, with any of the four left open:
`cze|manifestation_type.book||` is a Czech book anywhere, and `|||1` is anything that is free now.
Any choice of filters is then one token, and its count is a count of works.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import product

DIMENSIONS = ("language", "type", "branch", "available")


@lru_cache(maxsize=5000)
def tokens(
    language: str, type_code: str | None, branch: int | None, is_free: bool
) -> tuple[frozenset[str], ...]:
    """Those that fix one of the four, and those that fix several."""
    values = (language, type_code or "", str(branch or ""), "1" if is_free else "")
    ways = list(product(*({"", value} for value in values)))
    return (
        frozenset("|".join(way) for way in ways if way.count("") == len(values) - 1),
        frozenset("|".join(way) for way in ways if way.count("") < len(values) - 1),
    )


def token(chosen: Mapping[str, str]) -> tuple[str, str]:
    """The field and the token."""
    return "offer" if len(chosen) == 1 else "joint_offer", "|".join(
        chosen.get(name, "") for name in DIMENSIONS
    )


def next_steps(chosen: Mapping[str, str]) -> str:
    """A pattern for the tokens that differ from the choice in one dimension."""
    return "|".join(
        r"\|".join("[^|]+" if name == free else re.escape(chosen.get(name, "")) for name in DIMENSIONS)
        for free in DIMENSIONS
    )


def counts(tallied: Mapping[str, int], chosen: Mapping[str, str]) -> dict[str, dict[str, int]]:
    """For each dimension, how many works each value would leave, given what is chosen in the others."""
    found: dict[str, dict[str, int]] = {name: {} for name in DIMENSIONS}
    for one, count in tallied.items():
        way = dict(zip(DIMENSIONS, one.split("|"), strict=True))
        differing = [name for name in DIMENSIONS if way[name] != chosen.get(name, "")]
        for name in differing if len(differing) == 1 else [] if differing else chosen:
            if way[name]:
                found[name][way[name]] = count
    return found
