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
