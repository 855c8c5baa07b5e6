from django.contrib import admin

from entities.admin import BaseAdmin
from exchange.sources.models import SruSource


@admin.register(SruSource)
class SruSourceAdmin(BaseAdmin):
    list_display = ["name", "url", "is_enabled"]
    search_fields = ["name", "url"]
