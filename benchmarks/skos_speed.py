"""Times the import of a SKOS file, indexing included, against rdflib parsing it into a graph."""

import sys
from argparse import ArgumentParser
from collections.abc import Callable
from pathlib import Path
from time import perf_counter, process_time

from rdflib import Graph

from benchmarks.installation import empty_installation


def timed(work: Callable[[], object]) -> tuple[float, float]:
    """Seconds on the clock, and of this process's CPU."""
    clock, cpu = perf_counter(), process_time()
    work()
    return perf_counter() - clock, process_time() - cpu


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, metavar="FILE")
    path = parser.parse_args().file
    with empty_installation() as vendor:
        from concepts.models import Concept
        from exchange.imports.pipeline import import_files

        before = timed(lambda: Graph().parse(path))
        times = {name: timed(lambda: import_files([path])) for name in ("import", "import again")}
        after = timed(lambda: Graph().parse(path))
        sys.stdout.write(f"{vendor}: {Concept.objects.count()} concepts\n")
    bare = min(before[0], after[0]), min(before[1], after[1])
    for name, (clock, cpu) in {"rdflib parse": bare, **times}.items():
        sys.stdout.write(
            f"{name:13}{clock:6.1f} s {clock / bare[0]:4.1f} times"
            f"   CPU {cpu:5.1f} s {cpu / bare[1]:4.1f} times\n"
        )


if __name__ == "__main__":
    main()
