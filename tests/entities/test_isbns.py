from hypothesis import given
from hypothesis import strategies as st
from stdnum import isbn

from entities.values.isbns import as_isbn13, in_both_lengths


@given(st.from_regex(r"(97[789]-?)?[0-9]{8,9}", fullmatch=True))
def test_it_agrees_with_stdnum_on_every_check_digit(start):
    for number in (start + last for last in "0123456789X"):
        assert as_isbn13(number) == (isbn.to_isbn13(isbn.compact(number)) if isbn.is_valid(number) else None)


def test_only_978_has_a_short_form():
    assert in_both_lengths("0-306-40615-2") == ["9780306406157", "0306406152"]
    assert in_both_lengths("9791090636071") == ["9791090636071"]


def test_a_number_pasted_with_typographic_dashes_and_spaces_is_read():
    assert as_isbn13("0–306‑40615\N{NO-BREAK SPACE}2") == "9780306406157"
