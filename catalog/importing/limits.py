"""Holds an imported edition to the limits of length that every other door has."""

from catalog.models import Item, Manifestation
from catalog.records import Edition
from core.limits import LINE, refuse_if_long, refuse_long_values
from entities.models import Name
from entities.vocabularies.attribute_values import as_list
from entities.writing.records import FACT_MODELS, Fact, Heading


def refuse_long_facts(facts: list[Fact]) -> None:
    for fact in facts:
        refuse_long_values(FACT_MODELS[type(fact)], fact._asdict())


def refuse_long_heading(heading: Heading) -> None:
    refuse_long_values(Name, {"text": heading.text})
    refuse_long_facts(list(heading.variants))


def refuse_long_texts(edition: Edition) -> None:
    refuse_long_facts([edition.title, *edition.work_titles, *edition.facts])
    refuse_long_values(Manifestation, edition.columns)
    for heading in edition.headings():
        refuse_long_heading(heading)
    for copy in edition.copies:
        refuse_long_values(Item, copy._asdict())
    for values in edition.attributes.values():
        for code, value in values.items():
            for one in as_list(value):
                refuse_if_long(str(one), LINE, code)
