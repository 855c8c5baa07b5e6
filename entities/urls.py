from django.urls import re_path

from entities import views

# Eighteen digits always fit the database's integers.
urlpatterns = [re_path(r"^id/(?P<digits>[0-9]{1,18})\Z", views.entity_page, name="entity")]
