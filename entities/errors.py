from typing import Any

from django.core.exceptions import ValidationError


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
