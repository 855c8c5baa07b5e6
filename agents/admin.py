from django.contrib import admin
from django.utils.translation import gettext_lazy as _

from agents.models import Agent
from entities.admin import EntityAdmin
from entities.admin.entity import ClassFilter


@admin.register(Agent)
class AgentAdmin(EntityAdmin):
    label_caption = _("Name (surname first)")
    list_filter = [ClassFilter]
