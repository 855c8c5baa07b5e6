from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin

from search.indexes.index import Damaged


class SearchAgainAfterDamage(MiddlewareMixin):
    """The damaged index is gone by now, so the view will build another, or say that one is being built."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, Damaged) and (route := request.resolver_match):
            return route.func(request, *route.args, **route.kwargs)
        return None
