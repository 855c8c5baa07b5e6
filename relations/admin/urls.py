from django.urls import re_path

from relations.admin import editor

ENTITY = r"^(?P<pk>[0-9]{1,18})/"

urlpatterns = [
    re_path(ENTITY + r"\Z", editor.listing, name="relation_list"),
    re_path(ENTITY + r"add/\Z", editor.add, name="relation_add"),
    re_path(ENTITY + r"(?P<relation_id>[0-9]{1,18})/\Z", editor.edit, name="relation_edit"),
]
