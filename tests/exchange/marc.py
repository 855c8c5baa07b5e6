"""Small MARC files, written by pymarc so that the readers meet another program's output."""

from pymarc import Field, Indicators, Record, Subfield, record_to_xml

from exchange.imports.pipeline import import_files


def record(*lines, kind="am"):
    """Each line is `001 text` or `245 10 $aTitle$bSubtitle`, with _ for a blank indicator."""
    result = Record(leader=f"00000n{kind} a2200000   4500", force_utf8=True)
    for line in lines:
        tag, content = line[:3], line[4:]
        if tag < "010":
            result.add_field(Field(tag, data=content))
        else:
            subfields = [Subfield(part[0], part[1:]) for part in content[3:].split("$")[1:]]
            result.add_field(Field(tag, Indicators(*content[:2].replace("_", " ")), subfields))
    return result


def fixed(language="cze", year="1993"):
    return f"008 930906s{year}    xr            000 0 {language} d"


def as_xml(*records):
    body = b"".join(record_to_xml(one) for one in records)
    return b'<collection xmlns="http://www.loc.gov/MARC21/slim">' + body + b"</collection>"


def as_iso(*records):
    return b"".join(one.as_marc() for one in records)


class Library:
    def __init__(self, folder):
        self.path = folder / "export.dat"

    def take_bytes(self, data, **options):
        self.path.write_bytes(data)
        return import_files([self.path], **options).as_json()

    def take(self, *records, **options):
        return self.take_bytes(as_iso(*records), **options)


def counts(report):
    return {name: report[name] for name in ("created", "updated", "unchanged", "rejected") if report[name]}


def related(entity, relation):
    return [row.object.label for row in entity.outgoing.filter(type=relation).order_by("position")]


def roles(entity):
    return [(row.type_id, row.subject.label) for row in entity.incoming.order_by("position")]
