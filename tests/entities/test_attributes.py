from types import SimpleNamespace

import pytest

from catalog.models import Manifestation
from core.errors import Refused
from entities.models import Attribute, AttributeUse, Term
from entities.vocabularies.attributes import definitions
from tests.catalog.shelves import book, named

pytestmark = pytest.mark.django_db
MAP = "manifestation_type.map"


def define(code="extra", position=0, owner=MAP, **fields):
    if fields.get("data_type") == "choice":
        fields["value_list_id"] = "colour"
    attribute = Attribute.objects.create(code=code, label_cs=code, **fields)
    AttributeUse.objects.create(attribute=attribute, type_id=owner, position=position)
    return attribute


def atlas(**values):
    return named(Manifestation, "Atlas", expression=book("Mapy").expression, type_id=MAP, attributes=values)


def stored(row):
    row.refresh_from_db()
    return row.attributes


@pytest.mark.parametrize(
    ("data_type", "given", "kept"),
    [
        ("text", " a ", "a"),
        ("long_text", "a\r\nb", "a\nb"),
        ("integer", "1 200", 1200),
        ("integer", 0, 0),
        ("decimal", "1 234,50", "1234.50"),
        ("decimal", 0.1, "0.1"),
        ("boolean", "ne", False),
        ("date", "[1936?]", "[1936?]"),
        ("url", "ftp://example.org/a", "ftp://example.org/a"),
        ("choice", "colour.mixed", "colour.mixed"),
    ],
)
def test_values_are_normalised(data_type, given, kept):
    define(data_type=data_type)
    define("several", data_type=data_type, is_repeatable=True)
    values = stored(atlas(extra=given, several=[given, " ", kept], manufacturer=""))
    assert values == {"extra": kept, "several": [kept]}


@pytest.mark.parametrize(
    ("data_type", "given", "cause"),
    [
        ("text", "a\nb", "one line"),
        ("text", "a\0", "cannot be stored"),
        ("text", {"a": 1}, "neither a text"),
        ("text", ["a", "b"], "Only one"),
        ("integer", "1,5", "whole number"),
        ("integer", True, "neither a text"),
        ("integer", "9" * 5000, "too many digits"),
        ("decimal", float("nan"), "not a number"),
        ("boolean", "100%", "neither yes"),
        ("date", "long ago", "no year"),
        ("url", "javascript:alert(1)", "not an address"),
        ("choice", "sound.mono", "value list"),
        ("choice", "colour.plaid", "value list"),
    ],
    ids=lambda value: ascii(value)[:20],
)
def test_a_refusal_names_the_attribute_and_the_cause(data_type, given, cause):
    define(data_type=data_type)
    with pytest.raises(Refused, match=f"(?s)^Extra: .*{cause}"):
        atlas(extra=given)


def test_unknown_and_foreign_attributes_are_refused():
    with pytest.raises(Refused, match="no attribute “odd”"):
        atlas(odd="x")
    with pytest.raises(Refused, match=r"Numbering: .* does not have"):
        atlas(numbering="1")


def test_a_subtype_inherits_and_can_reorder():
    Term.objects.create(code=f"{MAP}_sheet", parent_id=MAP, label_cs="list")
    first = define("first", 1)
    define("second", 2)
    AttributeUse.objects.create(attribute=first, type_id=f"{MAP}_sheet", position=3)
    assert [one.code for one in definitions().of(None, MAP)][:2] == ["first", "second"]
    assert [one.code for one in definitions().of(None, f"{MAP}_sheet")][:2] == ["second", "first"]


def test_a_row_needs_no_class():
    define(data_type="boolean")
    row = SimpleNamespace(type_id=MAP, attributes={"extra": False})
    assert [(one.code, texts) for one, texts in definitions().filled(row)] == [("extra", ["no"])]


def test_a_change_of_type_keeps_values_but_takes_no_new_ones():
    edition = atlas(colour="colour.mixed")
    edition.type_id = "manifestation_type.book"
    edition.attributes["typeface"] = "fraktura"
    edition.save()
    assert stored(edition) == {"colour": "colour.mixed", "typeface": "fraktura"}
    edition.attributes["colour"] = "colour.colour"
    with pytest.raises(Refused):
        edition.save()


def test_an_import_keeps_what_is_valid():
    define(data_type="integer", is_repeatable=True)
    values = {"extra": ["1", "x", "2"], "colour": "plaid", "numbering": "1", "odd": 1, "manufacturer": "A"}
    assert definitions().valid_only(values, "manifestation", MAP) == {"extra": [1, 2], "manufacturer": "A"}


def test_a_new_shape_converts_all_values_or_none():
    attribute = define()
    fits, unfit = atlas(extra="12"), atlas(extra="twelve")
    attribute.data_type, attribute.is_repeatable = "integer", True
    with pytest.raises(Refused, match="Atlas – Extra: “twelve”"):
        attribute.save()
    assert stored(fits) == {"extra": "12"}
    unfit.delete()
    attribute.save()
    assert stored(fits) == {"extra": [12]}


def test_a_choice_does_not_become_its_code():
    attribute = define(data_type="choice")
    atlas(extra="colour.mixed")
    attribute.data_type, attribute.value_list = "text", None
    with pytest.raises(Refused, match="Atlas"):
        attribute.save()


def test_what_is_in_use_cannot_be_deleted():
    attribute = define(data_type="choice", is_repeatable=True)
    atlas(extra=["colour.colour", "colour.mixed"])
    for used in (attribute, Term.objects.get(pk="colour.mixed")):
        with pytest.raises(Refused, match="Atlas"):
            used.delete()
    assert Term.objects.get(pk="colour.monochrome").delete()[0] == 1
