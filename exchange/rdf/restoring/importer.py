"""A native export goes in whole or not at all."""

from collections.abc import Callable, Iterator

from django.db import DataError, IntegrityError, connection, transaction
from django.utils.translation import gettext as _

from catalog.models import Item
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.log.context import unlogged
from entities.models import Entity, ImportBatch
from exchange.imports.report import Report, Tally
from exchange.rdf.restoring.entities import EntityRestorer
from exchange.rdf.restoring.file import NativeFile
from exchange.rdf.restoring.lists import restore_lists
from exchange.rdf.restoring.stage import Row
from exchange.rdf.rows import literal
from exchange.rdf.serializers import by_subject
from exchange.rdf.terms import term_uri
from exchange.rdf.triples import Text
from exchange.rdf.whole import batches, catalogue_uri, shipped_digest
from exchange.skos.statements import storable

# Loans, holds and transfers explain these states, and are in no export.
STATES_OF_CIRCULATION = ["on_loan", "on_hold_shelf", "in_transit"]


def restore(file: NativeFile, report: Report, batch: ImportBatch, advance: Callable[[int], None]) -> None:
    tally = Tally(report, batch)
    count = literal(file.stage.about(catalogue_uri()), term_uri("#entity_count"))
    if not (count.isascii() and count.isdigit()):
        raise _incomplete(file)
    with unlogged(), transaction.atomic():
        lock(Lock.CATALOGUE)
        if not Entity.objects.exists():
            _write(file, tally, int(count), advance)
        elif Entity.objects.count() == int(count) and file.stage.equals(_stored_rows()):
            tally.count("unchanged", int(count))
        else:
            message = _(
                "%(file)s is the export of a whole catalogue, and this catalogue already holds other data. "
                "Import it into an empty installation: set BIBLIOGRAF_HOME to a new folder."
            )
            raise Refused("not_empty", message % {"file": file.name})
        tally.save()


def _incomplete(file: NativeFile) -> Refused:
    message = _("%(file)s is only a part of an export. Export the catalogue again.")
    return Refused("incomplete_export", message % {"file": file.name})


def _stored_rows() -> Iterator[Row]:
    for batch in batches("native"):
        for subject, pairs in by_subject(batch).items():
            for predicate, value in pairs:
                is_text = isinstance(value, Text)
                yield subject, predicate, value.value if isinstance(value, Text) else value, is_text


def _write(file: NativeFile, tally: Tally, count: int, advance: Callable[[int], None]) -> None:
    stage, restorer, written = file.stage, None, 0
    digest = literal(stage.about(catalogue_uri()), term_uri("#shipped_digest"))
    message = _("%(file)s is a damaged export, so nothing was imported (%(why)s).")
    try:
        nodes = [node for _uri, node in stage.under(term_uri("#")[:-1])]
        restore_lists(nodes, is_same_release=digest == shipped_digest())
        restorer = EntityRestorer(stage, tally.batch)
        for number in restorer.entities():
            written += number
            advance(file.path.stat().st_size * number // max(count, 1))
        if written != count:
            raise _incomplete(file)
        restorer.housekeeping()
        connection.check_constraints()
    except (IntegrityError, DataError, OverflowError) as error:
        why = str(error).strip().partition("\n")[0]
        raise Refused("damaged_export", message % {"file": file.name, "why": why}) from None
    except (ValueError, LookupError, TypeError, RecursionError) as error:
        where = storable(f"{restorer.current if restorer else ''} {error}".strip()[:300])
        why = _("a value is missing or wrong: %(where)s") % {"where": where}
        raise Refused("damaged_export", message % {"file": file.name, "why": why}) from None
    tally.count("created", written)
    if away := Item.objects.filter(state__in=STATES_OF_CIRCULATION).count():
        reason = _(
            "Copies on loan, set aside or in transit: %(count)d. "
            "They keep their state, but an export holds no readers, loans or holds."
        )
        tally.caution(0, "", "no_circulation", reason % {"count": away})
