import pytest
from hypothesis import given
from hypothesis import strategies as st

from entities.values.dates import parse_years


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
        ("l983.", (1983, 1983)),
        ("1818?-l890", (1818, 1890)),
        ("1376 [1997]", (1997, 1997)),
        ("1381 [= 2002]", (2002, 2002)),
        ("2537 [1978]-", (1978, None)),
        ("5715-733 [1954 or 1955-1972]", (1954, 1972)),
        ("1900-[1905]", (1900, 1905)),
        ("1962 [i.e. 1963]-1970", (1963, 1970)),
        ("1950-1962 [i.e. 1963]", (1950, 1963)),
        ("1966-2016 [1909-1959]", (1966, 2016)),
        ("1850 or 51-1932", (1850, 1932)),
        ("[189-]-1918", (1890, 1918)),
        ("19  -1954", (1900, 1954)),
        ("973-1024", (973, 1024)),
        ("[197-?]-", (1970, None)),
        ("[198-], c1966", (1980, 1989)),
        ("1990-c1995", (1990, 1995)),
        ("1932-1954. --", (1932, 1954)),
        ("D.L. 1987", (1987, 1987)),
        ("Since 2009", (2009, None)),
        ("1700-tallet", (1700, 1799)),
        ("mellom 2000 og 2010", (2000, 2010)),
        ("1.1988-52.1996", (1988, 1996)),
        ("June 3-5, 1990", (1990, 1990)),
        ("Baltimore, MD", (None, None)),
        ("Vol. 1-10", (None, None)),
        ("01.01.23", (None, None)),
        ("AB 9100", (None, None)),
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
