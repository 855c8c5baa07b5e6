"""Admin pages that belong to no single model. `config.urls` includes their routes."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse

View = Callable[..., HttpResponse]


def admin_page(*permissions: str) -> Callable[[View], View]:
    """For staff who have all of these permissions."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
            if not request.user.has_perms(permissions):
                raise PermissionDenied
            return view(request, *args, **kwargs)

        vars(guarded)["permissions"] = permissions  # for whoever links to the page
        return admin.site.admin_view(guarded)

    return decorate


def show(request: HttpRequest, template: str, title: object, **context: Any) -> TemplateResponse:
    """In the admin's frame, with its sidebar."""
    return TemplateResponse(
        request, template, {**admin.site.each_context(request), "title": title, **context}
    )
