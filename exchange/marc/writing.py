from lxml import etree

from exchange.marc.record import SUBFIELD, Field, Record

NAMESPACE = "http://www.loc.gov/MARC21/slim"


def as_marcxml(record: Record) -> bytes:
    root = etree.Element("record", xmlns=NAMESPACE)
    etree.SubElement(root, "leader").text = record.leader
    for raw in record.raw_fields:
        tag, content = raw[:3], raw[3:]
        if SUBFIELD not in content:
            etree.SubElement(root, "controlfield", tag=tag).text = content
            continue
        field = Field(tag, content)
        element = etree.SubElement(root, "datafield", tag=tag, ind1=field.first, ind2=field.second)
        for part in filter(None, content.split(SUBFIELD)[1:]):
            etree.SubElement(element, "subfield", code=part[0]).text = part[1:]
    return bytes(etree.tostring(root, encoding="utf-8"))
