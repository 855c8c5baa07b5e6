"""Deletes what is kept only for a while: counts of wrong guesses, and the marks of sent forms."""

from users.signing_in.limits import forget_old_attempts, old_attempts
from users.submissions import old_submissions


def is_due() -> bool:
    return old_attempts().exists() or old_submissions().exists()


def tidy() -> None:
    forget_old_attempts()
    old_submissions().delete()
