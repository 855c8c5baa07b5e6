"""The staff's start page: the ways into daily work, what waits today, and a new library's first steps."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any, NamedTuple

from django.http import HttpRequest
from django.urls import NoReverseMatch, resolve, reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.models import Branch, Manifestation
from catalog.services import review
from circulation.access import BRANCH_IN_SESSION, staff_actor
from circulation.lending.demand import copies_to_fetch
from circulation.models import (
    Employee,
    Hold,
    HoldState,
    Loan,
    Notice,
    OpeningHours,
    OperationRecord,
    Policy,
    Price,
    Reader,
)
from circulation.operations import may
from entities.admin.base import admin_url
from entities.models import Change, Entity, ImportBatch, Kind

RECENT = timedelta(days=30)
MOST_LISTED = 8
CHANGES_READ = 1000

WAYS = [
    ("add_book", _("Add a book"), _("Scan an ISBN and fill in only what is new.")),
    ("copy_cataloguing", _("Copy a record"), _("Take a finished record from another library.")),
    ("upload_import", _("Import a file"), _("Bring in records from another system.")),
    ("review_queue", _("To review"), _("Decide about probable duplicates.")),
    ("quality_lists", _("Quality lists"), _("Find records that lack something.")),
    ("concept_browser", _("Browse concepts"), _("Subjects and genres, from broad to narrow.")),
    ("admin:entities_change_changelist", _("Change log"), _("See who changed what, and undo it.")),
    ("desk:home", _("Desk"), _("Loans, returns and readers.")),
]
# Each is counted as the page behind it counts: some at this desk's branch, some in the whole library.
WAITING: list[tuple[str, Any, Callable[[Branch], int]]] = [
    (
        "desk:fetch",
        _("To fetch"),
        lambda here: sum(one.branch == here.pk for one in copies_to_fetch().values()),
    ),
    (
        "desk:shelf",
        _("Pickup shelf"),
        lambda here: Hold.objects.filter(state=HoldState.READY, branch=here).count(),
    ),
    (
        "reports:overdue",
        _("Overdue loans"),
        lambda here: Loan.objects.open().filter(due_on__lt=timezone.localdate()).count(),
    ),
    (
        "desk:notices",
        _("Notices to print"),
        lambda here: Notice.objects.filter(state=Notice.State.TO_PRINT).count(),
    ),
    (
        "desk:preregistered",
        _("Pre-registrations"),
        lambda here: Reader.objects.filter(expires_on=None, branch=here).count(),
    ),
    ("review_queue", _("To review"), lambda here: review.open_count()),
]
# A step's page, the permission to take it if the page asks for less, and the rows that show it to be done.
FIRST_STEPS: list[tuple[str, str, Any, Any]] = [
    (
        "admin:circulation_policy_changelist",
        "circulation.change_policy",
        _("Name the library"),
        Policy.objects.exclude(name=""),
    ),
    (
        "admin:catalog_branch_changelist",
        "catalog.change_branch",
        _("Set the opening hours"),
        OpeningHours.objects.all(),
    ),
    (
        "admin:circulation_operation_changelist",
        "circulation.change_operation",
        _("Enter the prices"),
        Price.objects.all(),
    ),
    (
        "admin:circulation_employee_changelist",
        "circulation.add_employee",
        _("Add the employees"),
        Employee.objects.all(),
    ),
    ("add_book", "", _("Add or import the first records"), Manifestation.objects.all()),
    ("desk:new_reader", "", _("Register the first reader"), Reader.objects.exclude(expires_on=None)),
]
# One change touches several records. The edition says most about it, and a copy's barcode least.
TELLING = [Kind.MANIFESTATION, Kind.WORK, Kind.EXPRESSION, Kind.AGENT, Kind.CONCEPT, Kind.ITEM]


class Link(NamedTuple):
    url: str
    label: Any
    detail: Any


def address(request: HttpRequest, route: str) -> str | None:
    """Only for somebody whom the page itself would let in."""
    try:
        url = reverse(route)
    except NoReverseMatch:
        return None
    view = vars(resolve(url).func)
    if model_admin := view.get("model_admin"):
        return url if model_admin.has_view_or_change_permission(request) else None
    if operations := view.get("operations"):
        return url if any(may(request.user, code) for code in operations) else None
    return url if request.user.has_perms(view.get("permissions", ())) else None


def ways(request: HttpRequest) -> list[Link]:
    return [Link(url, label, hint) for route, label, hint in WAYS if (url := address(request, route))]


def _waiting(request: HttpRequest) -> list[Link]:
    has_branch = BRANCH_IN_SESSION in request.session or Branch.objects.exists()
    here = (staff_actor(request).branch if has_branch else None) or Branch(pk=0)
    return [
        Link(url, label, count(here)) for route, label, count in WAITING if (url := address(request, route))
    ]


def _first_steps(request: HttpRequest) -> list[Link]:
    """A library that has been at work for a month has left the rest out on purpose."""
    started = OperationRecord.objects.order_by("pk").values_list("at", flat=True).first()
    if started and started < timezone.now() - RECENT:
        return []
    steps = [
        Link(url, label, rows.exists())
        for route, permission, label, rows in FIRST_STEPS
        if (not permission or request.user.has_perm(permission)) and (url := address(request, route))
    ]
    return [] if all(step.detail for step in steps) else steps


def _imports(request: HttpRequest) -> list[Link]:
    if not address(request, "admin:entities_importbatch_changelist"):
        return []
    batches = ImportBatch.objects.filter(rejected__gt=0, started_at__gte=timezone.now() - RECENT)
    newest = batches.order_by("-pk")[:MOST_LISTED]
    return [Link(admin_url(ImportBatch, "change", one.pk), one, one.rejected) for one in newest]


def _my_changes(request: HttpRequest) -> list[Link]:
    changes = Change.objects.filter(user=request.user.pk).order_by("-pk")[:CHANGES_READ]
    groups: dict[str, tuple[Any, list[int]]] = {}
    for group, at, source, entity in changes.values_list("group", "at", "source", "entity_id"):
        if entity and source == Change.Source.ADMIN:
            groups.setdefault(group, (at, []))[1].append(entity)
    entities = Entity.objects.in_bulk({pk for _at, ids in groups.values() for pk in ids})
    links: dict[int, Link] = {}
    for at, ids in groups.values():
        if left := [entities[pk] for pk in ids if pk in entities]:
            row = min(left, key=lambda entity: TELLING.index(Kind(entity.kind)))
            model = Entity._meta.get_field(f"as_{row.kind}").related_model
            links.setdefault(row.pk, Link(admin_url(model, "change", row.pk), row, at))
    return list(links.values())[:MOST_LISTED]


def start_page(request: HttpRequest) -> dict[str, list[Link]]:
    return {
        "steps": _first_steps(request),
        "waiting": _waiting(request),
        "imports": _imports(request),
        "changes": _my_changes(request),
    }
