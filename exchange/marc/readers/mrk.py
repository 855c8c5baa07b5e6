"""MARCMaker and MarcEdit's text: `=245  10$aTitle`, with {mnemonics} for what ASCII lacks."""

import re
from collections.abc import Iterable, Iterator
from html.entities import html5

from exchange.marc.readers.encoding import Decoder
from exchange.marc.readers.marc8 import from_marc8, without_references
from exchange.marc.readers.text import Starts, assembled, records_of
from exchange.marc.record import Record

NAME = "MARCMaker"
_LINE = re.compile(rb"=(\w{3})(?:  ?(.*)|$)")
_MNEMONIC = re.compile(r"\{([\w+]{2,12})\}")
# Runs of MARC-8 codes, each under its first.
_NAMES = {
    0x1B: "esc", 0x24: "dollar", 0x5C: "bsol", 0x7B: "lcub", 0x7D: "rcub", 0x8D: "joiner nonjoin",
    0xA1: "Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring",
    0xB0: "mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth",
    0xBC: "ohorn uhorn",
    0xC0: "deg scriptl phono copy sharp iquest iexcl",
    0xE0: "hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra",
    0xF0: "cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil",
    0xFE: "commaa",
}  # fmt: skip
_CODES = {name: code for first, names in _NAMES.items() for code, name in enumerate(names.split(), first)}


def recognises(head: bytes) -> bool:
    return any(re.match(rb"=(?:LDR|\d{3})  ?\S", line) for line in head.lstrip().splitlines()[:5])


def split(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    return records_of(chunks, longest, Starts(lambda line: line[1:4] if _LINE.match(line) else b""))


def parse(data: bytes, decoder: Decoder) -> Record:
    fields: list[list[bytes]] = []
    for line in data.replace(b"\x1e", b"").splitlines():
        if found := _LINE.match(line):
            start, mark, subfields = (found[2] or b"").partition(b"$")
            fields.append([found[1], start.replace(b"\\", b" "), mark, subfields])
        elif fields:
            fields[-1].append(b" " + line.strip())
    text = decoder.decode(re.sub(rb"(?<!\x1b)\$", b"\x1f", b"\x1e".join(map(b"".join, fields))))
    return assembled(re.sub(r"(?<=\x1f.)[^\x1e\x1f]+", lambda value: _spelled_out(value[0]), text))


def _spelled_out(text: str) -> str:
    """Mnemonics name MARC-8 codes, with the accent before its letter, so the text is read as MARC-8."""
    if not _MNEMONIC.search(text):
        return without_references(text)
    plain = text.encode("ascii", "xmlcharrefreplace").decode()
    return from_marc8(_MNEMONIC.sub(_code, plain).encode("latin-1"))


def _code(mnemonic: re.Match[str]) -> str:
    name = mnemonic[1]
    if name in _CODES:
        return chr(_CODES[name])
    if re.fullmatch("[2-9A-F][0-9A-F]", name):
        return chr(int(name, 16))
    if re.fullmatch(r"U\+[0-9A-Fa-f]{4,6}", name):
        return f"&#x{name[2:]};"
    return "".join(f"&#x{ord(one):04X};" for one in html5.get(f"{name};", "")) or mnemonic[0]
