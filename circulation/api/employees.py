"""Employees go through the admin's own form, which offers only the fields that the caller may change."""

from typing import Any

from django.contrib import admin
from django.contrib.auth.models import Group
from django.core.exceptions import PermissionDenied
from django.forms import model_to_dict
from django_filters import rest_framework as filters
from rest_framework import serializers

from circulation.admin.staff import JOB, EmployeeForm
from circulation.api.questions import check_form
from circulation.api.reader_details import refuse_changing
from circulation.models import Employee
from circulation.staff.roles import READER
from entities.api.filters import LARGEST_ID, Filters
from entities.api.resources import Editable, resource
from entities.api.serializers import Row


def _of_sign_in(name: str) -> serializers.CharField:
    return serializers.CharField(source=f"user.{name}", required=False, allow_blank=True)


class RoleNames(serializers.ListField):
    child = serializers.CharField()

    def get_attribute(self, instance: Employee) -> list[str]:
        return sorted(role.name for role in instance.user.groups.all() if role.name != READER)

    def to_internal_value(self, data: Any) -> list[Any]:
        """An unknown name stays as it is, for the form to refuse."""
        ids = dict(Group.objects.values_list("name", "pk"))
        return [ids.get(name, f"“{name}”") for name in super().to_internal_value(data)]


class EmployeeSerializer(Row):
    username, first_name, last_name, email = map(
        _of_sign_in, ("username", "first_name", "last_name", "email")
    )
    is_active = serializers.BooleanField(source="user.is_active", required=False)
    roles = RoleNames(required=False)
    password = serializers.CharField(write_only=True, required=False, trim_whitespace=False)
    sign_in = serializers.IntegerField(
        write_only=True, required=False, min_value=1, max_value=LARGEST_ID, help_text="An existing user."
    )

    class Meta:
        model = Employee
        fields = ["id", "user", *EmployeeForm.DETAILS, "roles", *JOB, "password", "sign_in"]
        read_only_fields = ["user"]

    def update(self, instance: Any, validated_data: dict[str, Any]) -> Any:
        request, pages = self.context["request"], admin.site.get_model_admin(Employee)
        stored = instance if instance.pk else None
        before: dict[str, Any] = {"is_active": True, "roles": [], "email": ""}
        if stored:
            before = model_to_dict(stored, JOB) | model_to_dict(stored.user, EmployeeForm.DETAILS)
            before["roles"] = sorted(stored.user.groups.exclude(name=READER).values_list("pk", flat=True))
        asked = validated_data.pop("user", {}) | validated_data
        sent = {name: getattr(value, "pk", value) for name, value in asked.items()}
        if "roles" in sent and set(sent["roles"]) == set(before["roles"]):
            del sent["roles"]
        form = pages.get_form(request, stored, bool(stored))(before | sent, instance=instance)
        refuse_changing({name for name in sent.keys() - form.fields.keys() if sent[name] != before.get(name)})
        check_form(form)
        pages.save_model(request, instance, form, bool(stored))
        return instance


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
        if not admin.site.get_model_admin(Employee).has_delete_permission(self.request, instance):
            raise PermissionDenied
        instance.delete()
