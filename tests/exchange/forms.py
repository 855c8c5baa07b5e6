"""The same records in each form that MARC is exported in."""

import json
from xml.sax.saxutils import escape

from exchange.marc.readers.file import MarcFile
from tests.exchange.marc import as_iso, as_xml, record


def book(number, title="Krakatit"):
    return record(f"001 {number}", f"245 10 $a{title}")


def read(path, data=None, encoding=None):
    if data is not None:
        path.write_bytes(data)
    file = MarcFile(path, encoding)
    return file, [reading.result for reading in file.read(lambda count: None)]


def _text(leader, control, data, subfield, gap="\n"):
    def write(*records):
        text = ""
        for number, one in enumerate(records):
            text += leader.format(n=number, text=one.leader)
            for field in one.fields:
                if field.is_control_field():
                    text += control.format(n=number, tag=field.tag, text=field.data)
                else:
                    content = "".join(subfield.format(*part) for part in field.subfields)
                    text += data.format(n=number, tag=field.tag, i=field.indicators, text=content)
            text += gap
        return text.encode()

    return write


def _oai_marc(*records):
    text = ""
    for one in records:
        text += f'<record><metadata><oai_marc><fixfield id="001">{one["001"].data}</fixfield>'
        text += f'<varfield id="245" i1="1" i2="0"><subfield label="a">{escape(one["245"]["a"])}</subfield>'
        text += "</varfield></oai_marc></metadata></record>"
    return f"<present>{text}</present>".encode()


def _sru(pack):
    def write(*records):
        data = (pack(as_xml(one).decode()) for one in records)
        body = "".join(f"<s:record><s:recordData>{one}</s:recordData></s:record>" for one in data)
        return f'<s:searchRetrieveResponse xmlns:s="s">{body}</s:searchRetrieveResponse>'.encode()

    return write


FORMS = {
    "iso2709": as_iso,
    "marcxml": as_xml,
    "oai_marc": _oai_marc,
    "sru string": _sru(escape),
    "sru cdata": _sru("<![CDATA[{}]]>".format),
    "aleph": _text(
        "{n:09} LDR   L {text}\n",
        "{n:09} {tag}   L {text}\n",
        "{n:09} {tag}{i[0]}{i[1]} L {text}\n",
        "$${}{}",
        "",
    ),
    "mrk": _text("=LDR  {text}\r\n", "={tag}  {text}\r\n", "={tag}  {i[0]}{i[1]}{text}\r\n", "${}{}", "\r\n"),
    "lines": _text("LEADER {text}\n", "{tag} {text}\n", "{tag} {i[0]}{i[1]}{text}\n", "${}{}"),
    "arl": _text(
        "000    {text}\r\n", "{tag}    {text}\r\n", "{tag} {i[0]}{i[1]} {text}\r\n", "\x1f{}{}", "###\r\n"
    ),
    "yaz": _text("{text}\n", "{tag} {text}\n", "{tag} {i[0]}{i[1]}{text}\n", " ${} {}"),
    "json array": lambda *records: json.dumps([one.as_dict() for one in records], indent=2).encode(),
    "json lines": lambda *records: "\n".join(
        json.dumps({"_id": 1} | one.as_dict(), ensure_ascii=False) for one in records
    ).encode(),
}
