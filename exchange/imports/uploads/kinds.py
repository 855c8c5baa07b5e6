"""The background work of imports. It shares one lane, since each part would slow the others down."""

from datetime import timedelta

from django.utils.translation import gettext_lazy as _

from jobs.kinds import JobKind, Lane

IMPORT = JobKind(
    "import",
    _("Import of a file"),
    "exchange.imports.uploads.jobs.run_upload",
    lane=Lane.IMPORTS,
    in_subprocess=True,
    on_progress="exchange.imports.uploads.jobs.show_progress",
    can_be_retried=False,  # the file is deleted when its import ends
)
UNDO = IMPORT._replace(name="undo_import", title=_("Undoing of an import"))
TIDY = JobKind(
    "tidy_uploads",
    _("Clearing of abandoned uploads"),
    "exchange.imports.uploads.jobs.tidy",
    every=timedelta(seconds=5),
    is_due="exchange.imports.uploads.waiting.needs_tidying",
)
REVIEW = JobKind(
    "review",
    _("Search for duplicates after an import"),
    "exchange.imports.uploads.aftermath.review_new_imports",
    lane=Lane.IMPORTS,
    in_subprocess=True,
    attempts=3,
    every=timedelta(seconds=3),
    is_due="exchange.imports.uploads.aftermath.is_review_due",
    rest=4,  # a look through a large catalogue is long, and each copied record is an import
)
DATESTAMPS = JobKind(
    "datestamps",
    _("Dates of change for OAI-PMH"),
    "exchange.imports.uploads.aftermath.stamp_changes",
    lane=Lane.IMPORTS,
    attempts=3,
    every=timedelta(seconds=1),
    is_due="exchange.imports.uploads.aftermath.is_stamping_due",
)
KINDS = [IMPORT, UNDO, TIDY, REVIEW, DATESTAMPS]
