import pytest
from hypothesis import given
from hypothesis import strategies as st

from entities.dates import parse_years


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("1876", (1876, 1876)),
        ("[1936?]", (1936, 1936)),
        ("c1998", (1998, 1998)),
        ("1917-1985", (1917, 1985)),
        ("1945-", (1945, None)),
        ("19. století", (1801, 1900)),
        ("asi 1450", (1450, 1450)),
        ("427-347 př. Kr.", (-427, -347)),
        ("43 př. Kr.-17 po Kr.", (-43, 17)),
        ("5. století př. Kr.", (-500, -401)),
        ("-525--456", (-525, -456)),
        ("[19--]", (1900, 1999)),
        ("[197-?]", (1970, 1979)),
        ("60. léta 20. století", (1960, 1969)),
        ("2. polovina 19. století", (1851, 1900)),
        ("1385 [i.e. 2006]", (2006, 2006)),
        ("31. august 2021", (2021, 2021)),
        ("28. 10. 1918", (1918, 1918)),
        ("2021-08-31", (2021, 2021)),
        ("1994-96", (1994, 1996)),
        ("zemř. 1415", (None, 1415)),
        ("MDCCCLXXVI", (1876, 1876)),
        ("[s.a.]", (None, None)),
    ],
)
def test_dates_as_catalogues_write_them(text, years):
    assert parse_years(text) == years


@given(st.text("0123456789-?.[] cuxpřKrstolétíMD") | st.text())
def test_any_text_gives_an_ordered_range_that_fits_the_columns(text):
    years = [year for year in parse_years(text) if year is not None]
    assert years == sorted(years)
    assert all(abs(year) < 32768 for year in years)
