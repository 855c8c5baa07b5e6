from typing import Any

from django.core.exceptions import ValidationError

# The exit status of a command that was called wrongly. A refusal gives 1.
WRONG_USAGE = 2


class Refused(ValidationError):
    """A rule says no. The message is for people and the code for programs.

    Being a ValidationError, it shows in any form without further work.
    """

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message, code=code)

    @property
    def details(self) -> dict[str, Any]:
        """What more a program is told."""
        return {}

    def __str__(self) -> str:
        return str(self.message)


class Invalid(Refused):
    """A rule says no to one value. A form shows it at that field, and the API answers as to any bad value."""

    def __init__(self, field: str, code: str, message: str) -> None:
        super().__init__(code, message)
        self.field = field


def add_refusal(form: Any, refusal: Refused) -> None:
    field = getattr(refusal, "field", None)
    for line in str(refusal).splitlines():
        form.add_error(field if field in form.fields else None, ValidationError(line, refusal.code))
