"""A library from the first release gets its bases from the first mapping, so that mapping never changes."""

import json

import pytest

from exchange.marc.mapping.versions import FIRST
from exchange.marc.mapping.vocabulary import Vocabulary
from tests.releases.conftest import FORMAT_1
from tests.releases.format_1.mapped import digest, mapped, plain

RELEASED = json.loads((FORMAT_1 / "mapped.json").read_text("utf-8"))
ADVICE = "Raise `versions.CURRENT`, and apply the change only from that version."
pytestmark = [pytest.mark.django_db, pytest.mark.once]


@pytest.mark.parametrize("name", RELEASED["invented"])
def test_invented_records_map_as_they_did(name):
    assert plain(list(mapped(FORMAT_1 / name, Vocabulary(FIRST)))) == RELEASED["invented"][name], ADVICE


def test_public_records_map_as_they_did(corpus):
    vocabulary = Vocabulary(FIRST)
    assert {name: digest(corpus / name, vocabulary) for name in RELEASED["corpus"]} == RELEASED["corpus"], (
        ADVICE
    )
