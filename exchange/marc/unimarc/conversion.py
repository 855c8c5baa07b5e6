"""A UNIMARC record as MARC 21. What has no place there stays only in the stored source."""

from django.utils.translation import gettext as _

from exchange.marc.field import FIELD_END
from exchange.marc.unimarc.coded import coded_fields, leader_of
from exchange.marc.unimarc.copies import copies
from exchange.marc.unimarc.description import description
from exchange.marc.unimarc.fields import Source
from exchange.marc.unimarc.headings import headings, main_entry

NOT_BIBLIOGRAPHIC = "uvxyz"  # authority and holdings records, in position 6 of the leader


def as_marc21(leader: str, raw_fields: list[str]) -> str:
    source, leader = Source(raw_fields), leader.ljust(24)
    # UNIMARC's own 003 is the record's address, while Czech systems name the source there, as MARC 21 does.
    fields = [
        tag + value
        for tag, value in source.controls.items()
        if tag in {"001", "005"} or (tag == "003" and "/" not in value)
    ]
    if leader[6] in NOT_BIBLIOGRAPHIC:
        # An authority's 200 is a name. With no fields and an unknown type, nothing can take it for a book.
        return FIELD_END.join(["00000nu  a2200000un 4500", *sorted(fields)])
    leader = leader_of(leader)
    fields += coded_fields(source, leader)
    fields += description(source, has_main_entry=main_entry(source) is not None)
    fields += headings(source)
    fields += copies(source)
    return FIELD_END.join([leader, *sorted(filter(None, fields), key=lambda raw: raw[:3])])


def why_unusable(converted_leader: str) -> str:
    if converted_leader[6] in NOT_BIBLIOGRAPHIC:
        return _(
            "This is a UNIMARC authority or holdings record. Of UNIMARC, only bibliographic records are read."
        )
    return _("This UNIMARC record has no title (field 200).")
