"""A bibliographic record as an edition."""

from django.utils.translation import gettext as _

from catalog.records import Edition
from entities.values.dates import parse_years
from entities.writing.records import Fact
from exchange.marc.mapping import description
from exchange.marc.mapping.agents import credits_of
from exchange.marc.mapping.attributes import attributes_of
from exchange.marc.mapping.copies import copies_of
from exchange.marc.mapping.identifiers import standard_numbers
from exchange.marc.mapping.material import carrier_of, material_of
from exchange.marc.mapping.subjects import subjects_of
from exchange.marc.mapping.titles import titles_of
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.mapping.works import add_work_evidence
from exchange.marc.record import Record, Unreadable
from exchange.marc.unimarc.conversion import why_unusable


def edition_of(record: Record, vocabulary: Vocabulary) -> Edition:
    version = vocabulary.version
    titles = titles_of(record, version)
    if titles is None:
        raise _why_there_is_no_title(record)
    columns = description.columns_of(record, version)
    carrier = carrier_of(record)
    material = material_of(record, carrier, parse_years(columns["date_text"]).first, version)
    facts: list[Fact] = [
        *titles.others,
        *standard_numbers(record, version),
        *description.notes_of(record),
        *description.dates_of(record),
        *description.links_of(record, version),
    ]
    edition = Edition(
        titles.proper,
        columns={
            **columns,
            "subtitle": titles.subtitle,
            "type_id": f"manifestation_type.{material.manifestation}",
            "medium_id": carrier and f"medium.{carrier}",
        },
        facts=list(dict.fromkeys(facts)),
        copies=copies_of(record, version),
        attributes=attributes_of(record),
        expression_type=f"expression_type.{material.expression}",
        work_type=f"work_type.{material.work}",
        subjects=subjects_of(record),
    )
    add_work_evidence(edition, record)
    edition.creator, edition.credits = credits_of(record, edition.work_type, vocabulary)
    _add_languages(edition, record, vocabulary)
    return edition


def _add_languages(edition: Edition, record: Record, vocabulary: Vocabulary) -> None:
    coded = vocabulary.language_codes([record.control("008")[35:38]])
    listed = vocabulary.language_codes(record.values("041", "ad"))
    # Old records have the original's language after the text's in $a.
    field = record.field("041")
    if field and field.first == "1" and not field.get("h") and len(listed) == 2:
        edition.languages, edition.original_languages = listed[:1], listed[1:]
    else:
        edition.languages = listed or coded
        edition.original_languages = vocabulary.language_codes(record.values("041", "h"))
    edition.is_translation = bool(
        set(edition.original_languages) - set(edition.languages)
        or (field and field.first == "1" and not edition.original_languages)
        or (not edition.original_languages and (record.has("765") or record.values("240", "l")))
        or edition.original_contents
        or any(title.type_id == "name.original_title" for title in edition.work_titles)
        or any(credit.role == "translator_of" for credit in edition.credits)
    )


def _why_there_is_no_title(record: Record) -> Unreadable:
    if record.is_converted:
        return Unreadable("unimarc", why_unusable(record.leader))
    if record.leader[6] in "uvxy":
        return Unreadable(
            "holdings_record", _("This is a holdings record; only its bibliographic record can be imported.")
        )
    if record.has("773") and copies_of(record):
        reason = _("This record lists only copies of another record, and such copies cannot be imported.")
        return Unreadable("copy_record", reason)
    return Unreadable("no_title", _("The record has no title (field 245)."))
