"""Debian's Zebra (the package idzebra-2.0) on the same records, with its own MARC 21 profile."""

import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from benchmarks.processes import free_port, listening

SETTINGS = """profilePath: .:/usr/share/idzebra-2.0/tab
attset: bib1.att
recordType: grs.marcxml.marc21
storeData: 1
encoding: utf-8
register: .:20G
index: icu.idx
"""
SERVER = """<yazgfs>
  <listen id="local">tcp:127.0.0.1:{port}</listen>
  <server id="one" listenref="local">
    <config>zebra.cfg</config>
    <cql2rpn>/usr/share/yaz/etc/pqf.properties</cql2rpn>
    <retrievalinfo>
      <retrieval syntax="xml" name="marcxml"><backend syntax="xml" name="F"/></retrieval>
    </retrievalinfo>
  </server>
</yazgfs>
"""


@contextmanager
def zebra(folder: Path, files: list[Path]) -> Iterator[int | None]:
    """Yields its port, or None if it is not installed."""
    if not shutil.which("zebrasrv"):
        yield None
        return
    if not folder.exists():
        folder.mkdir()
        (folder / "zebra.cfg").write_text(SETTINGS)
        subprocess.run(["zebraidx", "-l", "index.log", "update", *map(str, files)], cwd=folder, check=True)
    port = free_port()
    (folder / "server.xml").write_text(SERVER.format(port=port))
    with listening(
        ["zebrasrv", "-l", "server.log", "-v", "none,fatal", "-f", "server.xml"], port, str(folder)
    ):
        yield port
