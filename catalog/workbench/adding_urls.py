from django.urls import path, re_path

from catalog.workbench import adding_views

urlpatterns = [
    path("", adding_views.add_book, name="add_book"),
    path("found/", adding_views.found, name="add_book_found"),
    path("choices/<slug:name>.json", adding_views.choices, name="add_book_choices"),
    re_path(r"^done/([0-9a-f]{32})/$", adding_views.added, name="book_added"),
]
