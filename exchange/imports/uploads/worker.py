"""Runs a task of imports in a child process, outside the queue, as the first release offered."""

from jobs.child import main, see_through

JOB = "exchange.imports.uploads.jobs.run_next"
REVIEW = "exchange.imports.uploads.aftermath.review_new_imports"
STAMPS = "exchange.imports.uploads.aftermath.stamp_backlog"

__all__ = ["JOB", "REVIEW", "STAMPS", "main", "see_through"]
