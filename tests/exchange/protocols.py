"""A small catalogue, and checks of responses against the published schemas."""

import os
from functools import cache
from pathlib import Path

from lxml import etree

from tests.exchange.marc import fixed, record

SCHEMAS = {
    "http://www.openarchives.org/OAI/2.0/": "OAI-PMH.xsd",
    "http://www.openarchives.org/OAI/2.0/oai_dc/": "oai_dc.xsd",
    "http://www.openarchives.org/OAI/2.0/oai-identifier": "oai-identifier.xsd",
    "http://www.loc.gov/MARC21/slim": "MARC21slim.xsd",
    "http://www.loc.gov/zing/srw/": "sru-1.2/srw-types.xsd",
    "http://explain.z3950.org/dtd/2.0/": "sru-1.2/zeerex-2.0.xsd",
}
CAPEK = "100 1_ $aČapek, Karel,$d1890-1938$4aut"
BOOKS = [
    record(
        "001 a", fixed(year="1936"), "020 __ $a80-7203-311-5", CAPEK, "245 10 $aVálka s mloky /$cKarel Čapek",
        "260 __ $aPraha :$bBorový,$c1936", "650 07 $amloci$2czenas", "996 __ $b1001$cA 1",
    ),
    record("001 b", fixed(year="1924"), CAPEK, "245 10 $aKrakatit", "260 __ $bAventinum,$c1924"),
    record(
        "001 c", fixed("eng", "1990"), "100 1_ $aHill, Ann$4aut", "245 10 $aCats & <dogs>",
        "260 __ $c1990", "700 1_ $aČapek, Josef$4ill", kind="im",
    ),
]  # fmt: skip


@cache
def _schema(corpus):
    folder = Path(corpus).resolve() / "xsd"
    imports = "".join(
        f'<import namespace="{name}" schemaLocation="{(folder / file).as_uri()}"/>'
        for name, file in SCHEMAS.items()
    )
    wrapper = f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>'
    return etree.XMLSchema(etree.fromstring(wrapper, etree.XMLParser(no_network=True)))


def valid(response):
    """The schemas are in the corpus. Without it a response need only be well-formed."""
    assert (response.status_code, response["Content-Type"]) == (200, "text/xml; charset=utf-8")
    root = etree.fromstring(response.content)
    if corpus := os.environ.get("BIBLIOGRAF_CORPUS"):
        _schema(corpus).assertValid(root)
    return root


def texts(root, name):
    return [one.text for one in root.iter(f"{{*}}{name}")]
