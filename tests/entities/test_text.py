import czech_sort
from hypothesis import given
from hypothesis import strategies as st

from core.text import fold, sort_key


def test_czech_order():
    words = ["Cibule", "Čapek", "da capo", "ďábel", "dabing", "Hrabal", "Chalupa"]
    words += ["Ibsen", "Rys", "Řezáč", "Svoboda", "Šrámek", "Zeman", "Žák"]
    assert sorted(set(words), key=sort_key) == words


def test_numbers_sort_by_value():
    assert sort_key("Díl 2") < sort_key("Díl 10")


@given(st.lists(st.text("abcčdhiorřsšzž", min_size=1, max_size=6), unique=True))
def test_order_agrees_with_czech_sort(words):
    assert sorted(words, key=sort_key) == czech_sort.sorted(words)


def test_folding():
    assert fold("Čapek, Łódź – O'Brien") == "capek lodz obrien"
