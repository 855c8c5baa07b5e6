"""Who a signed-in user is and what they may do. Both are read on every request, in one query each."""

from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.models import Group, Permission
from django.db.models import Q

from core.db.keyed import row_of
from core.db.prepared import prepared
from users.models import User


@prepared
def _granted(user: User) -> Any:
    own = User.user_permissions.through.objects.filter(user=user)
    of_roles = Group.permissions.through.objects.filter(group__user=user)
    granted = Q(pk__in=own.values("permission")) | Q(pk__in=of_roles.values("permission"))
    return Permission.objects.filter(granted).order_by().values_list("content_type__app_label", "codename")


class RoleBackend(ModelBackend):
    def get_user(self, user_id: Any) -> User | None:
        user = row_of(User, user_id, "employee__branch")
        return user if user and self.user_can_authenticate(user) else None

    def get_all_permissions(self, user_obj: Any, obj: Any = None) -> set[str]:
        is_ordinary = user_obj.is_active and not user_obj.is_superuser and obj is None
        if is_ordinary and not hasattr(user_obj, "_perm_cache"):
            user_obj._perm_cache = {f"{app}.{name}" for app, name in _granted(user_obj.pk)}
        return super().get_all_permissions(user_obj, obj)
