"""Reads one authority record."""

from django.utils.translation import gettext as _

from catalog.importing.entries import Caution
from entities.models import Kind
from entities.models.vocabulary import UNDETERMINED
from entities.writing.records import NameFact
from exchange.marc.authorities.description import attributes_of, facts_of, life_dates, other_ids, own_id
from exchange.marc.authorities.names import Names, block, heading_of, is_subdivided_agent, names_a_work
from exchange.marc.authorities.references import reference_of
from exchange.marc.authorities.values import Authority
from exchange.marc.mapping.subjects import SCHEME_LANGUAGES
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.record import Field, Record, Unreadable

THESAURI = {"a": "lcsh", "b": "lcshac", "c": "mesh", "d": "nal", "k": "cash", "v": "rvm"}  # 008/11


def authority_of(record: Record, vocabulary: Vocabulary, *, own_number: bool = True) -> Authority:
    """`own_number` is false when another record has the same 001, which then identifies nothing."""
    main = _main_field(record)
    stated = (value.lower()[:100] for value in record.values("040", "f"))
    scheme = next(stated, THESAURI.get(record.control("008")[11:12], ""))
    languages = vocabulary.language_codes(record.values("040", "b"))
    language = next(iter(languages), UNDETERMINED)
    term_language = SCHEME_LANGUAGES.get(scheme, language)
    if not (heading := heading_of(main, record, term_language, scheme)):
        raise Unreadable("no_heading", _("The authority record has no heading (1XX)."))
    names = Names(record, heading, language if heading.kind == Kind.AGENT else term_language, vocabulary)
    points = names.all(main)
    found = [own_id(record) if own_number else None, *heading.identifiers, *other_ids(record)]
    found += [one for other in names.equivalent_headings() for one in other.identifiers]
    identifiers = list(dict.fromkeys(filter(None, found)))
    heading = heading._replace(
        dates=heading.dates or (life_dates(record) if heading.entity_class == "person" else ""),
        identifiers=tuple(one for one in identifiers if one.is_valid),
        variants=tuple(NameFact(*point[:4], status=point.status) for point in points),
    )
    authority = Authority(
        heading,
        points,
        source=record.source.lower() if record.control_number else None,
        key=f"{record.source.lower()}|{record.control_number or record.digest}",
        facts=list(dict.fromkeys([*identifiers, *facts_of(record, heading, vocabulary)])),
        attributes=attributes_of(record, heading.entity_class),
    )
    for field in block(record, "5"):
        if target := heading_of(field, record, term_language, scheme):
            authority.references.append(reference_of(field, heading, target))
        elif text := field.text("abtvxyz"):
            reason = _("The reference to “%(heading)s” was left out: it names no agent or concept.")
            authority.cautions.append(Caution("reference_left_out", reason % {"heading": text}))
    return authority


def _main_field(record: Record) -> Field:
    if not (fields := block(record, "1")) and record.leader[5] not in "dosx":
        raise Unreadable("no_heading", _("The authority record has no heading (1XX)."))
    heading = {"heading": fields[0].text("abcdtnpvxyz") if fields else record.control_number}
    if record.leader[5] in "dosx":
        reason = _("The source has withdrawn the heading “%(heading)s”. Nothing was deleted or changed.")
        raise Unreadable("deleted_heading", reason % heading)
    # The code alone is sometimes a slip; a true reference record also says where to look instead.
    if record.control("008")[9:10] in {"b", "c"} and record.has("260", "664", "666"):
        reason = _("“%(heading)s” is only a reference to other headings, not an established one.")
        raise Unreadable("reference_record", reason % heading)
    if names_a_work(fields[0]) or is_subdivided_agent(fields[0]):
        reason = _(
            "“%(heading)s” is a title or a name with subdivisions. "
            "Only authority records of agents and concepts are imported."
        )
        raise Unreadable("unsupported_heading", reason % heading)
    return fields[0]
