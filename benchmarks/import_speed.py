"""Times an import, grouping and indexing included, against a bare pymarc read of the same ISO 2709 files."""

import logging
import sys
import warnings
from argparse import ArgumentParser
from pathlib import Path
from time import perf_counter

from pymarc import MARCReader

from benchmarks.installation import empty_installation


def bare_read(paths: list[Path]) -> float:
    logging.getLogger("pymarc").disabled = True
    start = perf_counter()
    for path in paths:
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            for _record in MARCReader(file, hide_utf8_warnings=True):
                pass
    return perf_counter() - start


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
    paths = parser.parse_args().files
    with empty_installation() as vendor:
        from exchange.imports.pipeline import import_files

        before = bare_read(paths)
        start = perf_counter()
        report = import_files(paths).as_json()
        seconds = perf_counter() - start
        baseline = min(before, bare_read(paths))
        start = perf_counter()
        import_files(paths)
        again = perf_counter() - start
    outcomes = ", ".join(
        f"{report[name]} {name}" for name in ("read", "created", "updated", "unchanged", "rejected")
    )
    sys.stdout.write(
        f"{vendor}: {outcomes}\n"
        f"bare pymarc read  {baseline:6.1f} s\n"
        f"import            {seconds:6.1f} s  {seconds / baseline:4.1f} times\n"
        f"import again      {again:6.1f} s  {again / baseline:4.1f} times\n"
    )


if __name__ == "__main__":
    main()
