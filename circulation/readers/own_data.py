"""Everything that is stored about a reader. Tables are found by their links, so a new one is not missed."""

from typing import Any

from django.contrib.admin.models import LogEntry
from django.contrib.contenttypes.models import ContentType
from django.db.models import BinaryField, Model, QuerySet

from catalog.models import Branch, Item
from circulation.models import Account, Employee, Loan, Reader
from entities.models import Entity, Labelled
from users.models import User

# The employee who served the reader is another person's data, and a password's hash is a secret.
LEFT_OUT = {"user", "password"}


def _rows(rows: QuerySet[Any]) -> list[dict[str, Any]]:
    fields = [
        field
        for field in rows.model._meta.concrete_fields
        if field.name not in LEFT_OUT and not isinstance(field, BinaryField)
    ]
    named = {
        field.name: f"{field.name}__manifestation" if field.related_model is Item else field.name
        for field in fields
        if field.is_relation and issubclass(field.related_model, Entity | Labelled | Branch)
    }
    return [
        {
            one.name: _named(getattr(row, one.name)) if one.name in named else getattr(row, one.attname)
            for one in fields
        }
        for row in rows.prefetch_related(*named.values()).order_by("pk")
    ]


def _named(row: Model | None) -> Any:
    if isinstance(row, Item):
        return {"title": row.manifestation.label, "barcode": row.barcode, "uri": row.uri}
    if isinstance(row, Entity):
        return {"title": row.label, "uri": row.uri}
    return row and str(row)


def everything_about(reader: Reader) -> dict[str, Any]:
    data: dict[str, Any] = {
        "reader": _rows(Reader.objects.filter(pk=reader.pk))[0],
        "account": _rows(Account.objects.filter(pk=reader.account_id))[0],
        "guardian": reader.guardian and str(reader.guardian),
        "wards": [str(ward) for ward in reader.wards.order_by("sort_key")],
    }
    for owner in (reader, reader.account):
        for link in owner._meta.get_fields(include_hidden=True):
            model: Any = link.related_model
            if link.auto_created and not link.concrete and model is not Reader:
                field: Any = link.remote_field
                name = f"{model._meta.model_name}_{field.name}" if "+" in link.name else link.name
                data[name] = _rows(model._base_manager.filter(**{field.name: owner}))
    reminders = Loan.reminders.through.objects.filter(loan__reader=reader).order_by("pk")
    data["reminders"] = [
        {"loan": loan, "day": day} for loan, day in reminders.values_list("loan", "reminder__day")
    ]
    data["edits_by_staff"] = _edits(reader)
    if user := reader.user:
        data["sign_in"] = _rows(User.objects.filter(pk=user.pk))[0]
        data["roles"] = [group.name for group in user.groups.order_by("name")]
        data["employment"] = _rows(Employee.objects.filter(user=user))
        data["edits_by_staff"] += _edits(user)
    return data


def _edits(row: Model) -> list[dict[str, Any]]:
    return _rows(
        LogEntry.objects.filter(content_type=ContentType.objects.get_for_model(row), object_id=str(row.pk))
    )
