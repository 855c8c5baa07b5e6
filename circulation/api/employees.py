"""Employees, each with the details and the roles of their sign-in."""

from typing import Any

from django.contrib.auth.models import Group
from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext as _
from django_filters import rest_framework as filters
from rest_framework import serializers

from circulation.models import Employee
from circulation.staff import employees
from circulation.staff.employees import DETAILS, JOB
from circulation.staff.roles import READER, manages_users
from core import limits
from entities.api.filters import LARGEST_ID, Filters
from entities.api.resources import Editable, resource
from entities.api.serializers import Row
from users.models import User


def _of_sign_in(name: str) -> serializers.CharField:
    field: Any = User._meta.get_field(name)
    return serializers.CharField(
        source=f"user.{name}", required=False, allow_blank=True, max_length=field.max_length
    )


class RoleNames(serializers.ListField):
    child = serializers.CharField(max_length=150)

    def get_attribute(self, instance: Employee) -> list[str]:
        return sorted(role.name for role in instance.user.groups.all() if role.name != READER)

    def to_internal_value(self, data: Any) -> list[Any]:
        roles, names = (
            Group.objects.exclude(name=READER).in_bulk(field_name="name"),
            super().to_internal_value(data),
        )
        if unknown := sorted(set(names) - roles.keys()):
            message = _("These do not exist: %(keys)s.") % {"keys": ", ".join(unknown)}
            raise serializers.ValidationError(message, "invalid_choice")
        return [roles[name] for name in names]


class EmployeeSerializer(Row):
    username, first_name, last_name, email = map(
        _of_sign_in, ("username", "first_name", "last_name", "email")
    )
    is_active = serializers.BooleanField(source="user.is_active", required=False)
    roles = RoleNames(required=False)
    password = serializers.CharField(
        write_only=True, required=False, trim_whitespace=False, max_length=limits.PASSWORD
    )
    sign_in = serializers.IntegerField(
        write_only=True, required=False, min_value=1, max_value=LARGEST_ID, help_text="An existing user."
    )

    class Meta:
        model = Employee
        fields = ["id", "user", *DETAILS, "roles", *JOB, "password", "sign_in"]
        read_only_fields = ["user"]

    def update(self, instance: Any, validated_data: dict[str, Any]) -> Any:
        sign_in = validated_data.pop("user", {}) | validated_data
        if "sign_in" in sign_in:  # an unknown one is refused as any other that is not on offer
            sign_in["sign_in"] = User.objects.filter(pk=sign_in["sign_in"]).first() or User(pk=0)
        for name in sign_in.keys() & JOB:
            setattr(instance, name, sign_in[name])
        return employees.save_employee(instance, sign_in, by=self.context["request"].user)


class EmployeeFilters(Filters):
    username = filters.CharFilter("user__username")
    role = filters.CharFilter("user__groups__name")

    class Meta:
        model = Employee
        fields = ["branch", "user"]


@resource("employees")
class Employees(Editable):
    queryset = Employee.objects.select_related("user").prefetch_related("user__groups")
    serializer_class = EmployeeSerializer
    filterset_class = EmployeeFilters

    def perform_destroy(self, instance: Any) -> None:
        user: Any = self.request.user
        if not manages_users(user):
            raise PermissionDenied
        employees.remove_employee(instance, by=user)
