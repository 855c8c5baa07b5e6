"""Serializers that refuse unknown fields and hold a row to its model's own checks."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from django.db import models
from django.utils.translation import gettext as _
from rest_framework import serializers

from core import limits


class Strict(serializers.Serializer):
    """A misspelt field is an error. Read-only ones pass, so that what was read can be sent back."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (unknown := data.keys() - self.fields.keys()):
            error = serializers.ErrorDetail(_("There is no such field."), "unknown_field")
            raise serializers.ValidationError({name: [error] for name in sorted(unknown)})
        return super().to_internal_value(data)


class Key(serializers.PrimaryKeyRelatedField):
    def to_internal_value(self, data: Any) -> Any:
        """Django would round 1.5 to the row 1, and a database takes no NUL."""
        if not isinstance(data, int | str) or "\0" in str(data):
            self.fail("incorrect_type", data_type=type(data).__name__)
        return super().to_internal_value(data)


class Keys(serializers.ListField):
    """An ordered list of ids or codes that is not a column."""

    def __init__(self, rows: Any, read: Callable[[Any], Iterable[Any]], **options: Any) -> None:
        is_coded = isinstance(rows.model._meta.pk, models.CharField)
        child = (
            serializers.CharField(max_length=rows.model._meta.pk.max_length)
            if is_coded
            else serializers.IntegerField(min_value=1, max_value=10**18)
        )
        super().__init__(child=child, required=False, max_length=500, **options)
        self.rows, self.read = rows, read

    def get_attribute(self, instance: Any) -> Any:
        return list(self.read(instance))

    def to_internal_value(self, data: Any) -> Any:
        keys = super().to_internal_value(data)
        if missing := set(keys) - set(self.rows.filter(pk__in=keys).values_list("pk", flat=True)):
            message = _("These do not exist: %(keys)s.") % {"keys": ", ".join(map(str, sorted(missing)))}
            raise serializers.ValidationError(message, "does_not_exist")
        return keys


class Texts(serializers.ListField):
    child = serializers.CharField(max_length=500)


class Row(Strict, serializers.ModelSerializer):
    """A list of `Part`s, and a field that has a method `write_<field>`, are written after the row."""

    serializer_related_field = Key
    # Set once, when the row is made.
    fixed_fields: tuple[str, ...] = ("code",)

    def create(self, validated_data: dict[str, Any]) -> Any:
        return self.update(self.Meta.model(), validated_data)  # type: ignore[misc]

    def update(self, instance: Any, validated_data: dict[str, Any]) -> Any:
        lists = {name: validated_data.pop(name) for name in list(validated_data) if self._is_list(name)}
        for name, value in validated_data.items():
            if name in self.fixed_fields and not instance._state.adding and getattr(instance, name) != value:
                raise serializers.ValidationError({name: _("This cannot be changed.")}, "fixed")
            setattr(instance, name, value)
        self.store(instance)
        for name, value in lists.items():
            self.write_list(instance, name, value)
        return instance

    def write_list(self, instance: Any, name: str, value: Any) -> None:
        if write := getattr(self, f"write_{name}", None):
            write(instance, value)
        else:
            parts: Any = self.fields[name]
            parts.child.replace(getattr(instance, name), value)

    def store(self, instance: Any) -> None:
        instance.clean()
        instance.validate_constraints()
        self.write(instance)

    def write(self, instance: Any) -> None:
        """A row that has a service is given to that."""
        instance.save()

    def _is_list(self, name: str) -> bool:
        return hasattr(self, f"write_{name}") or isinstance(self.fields.get(name), serializers.ListSerializer)


class Part(Row):
    """A row in one of its owner's lists. With an `id` it is an edit, without one it is new."""

    id = serializers.IntegerField(required=False)

    @classmethod
    def many_init(cls, *args: Any, **kwargs: Any) -> Any:
        return super().many_init(*args, max_length=limits.ROWS, **kwargs)

    def get_validators(self) -> list[Any]:
        return []

    def run_validation(self, data: Any = serializers.empty) -> Any:
        values = super().run_validation(data)
        # In a PATCH nothing is required, but a new row needs its fields all the same.
        if "id" not in values and (
            lacking := [name for name, one in self.fields.items() if one.required and name not in values]
        ):
            raise serializers.ValidationError(dict.fromkeys(lacking, _("A new row needs this.")), "required")
        return values

    def store(self, instance: Any) -> None:
        """The database holds the constraints: between two rows of one list they may be broken."""
        instance.clean()
        instance.save()

    def replace(self, rows: Any, wanted: list[dict[str, Any]]) -> None:
        """`rows` is the owner's related manager."""
        stored = rows.model.objects.filter(**{rows.field.name: rows.instance.pk}).in_bulk()
        if foreign := {values["id"] for values in wanted if "id" in values} - stored.keys():
            message = _("These do not exist: %(keys)s.") % {"keys": ", ".join(map(str, sorted(foreign)))}
            raise serializers.ValidationError({str(self.parent.field_name): message}, "does_not_exist")
        for pk in stored.keys() - {values.get("id") for values in wanted}:
            stored[pk].delete()
        for values in wanted:
            row = stored.get(values.get("id")) or rows.model(**{rows.field.attname: rows.instance.pk})
            if not row.pk or any(getattr(row, name) != value for name, value in values.items()):
                self.update(row, dict(values))
