from decimal import Decimal
from typing import Any

from django.db import models

ZERO = Decimal("0.00")
CENT = Decimal("0.01")


class MoneyField(models.DecimalField):
    """A Decimal stored as whole hundredths, because SQLite would add decimals up as floats."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        kwargs.update(max_digits=12, decimal_places=2)
        super().__init__(*args, **kwargs)

    def get_internal_type(self) -> str:
        return "BigIntegerField"

    def get_db_prep_value(self, value: Any, connection: Any, prepared: bool = False) -> Any:
        if value is None or hasattr(value, "as_sql"):
            return value
        return int((self.to_python(value) * 100).to_integral_value())

    def get_db_prep_save(self, value: Any, connection: Any) -> Any:
        return self.get_db_prep_value(value, connection)

    def from_db_value(self, value: Any, expression: Any, connection: Any) -> Decimal | None:
        return None if value is None else Decimal(int(value)).scaleb(-2)
