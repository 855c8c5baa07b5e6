from django.urls import path, re_path

from catalog.adding import views

urlpatterns = [
    path("", views.add_book, name="add_book"),
    path("found/", views.found, name="add_book_found"),
    path("choices/<slug:name>.json", views.choices, name="add_book_choices"),
    re_path(r"^done/([0-9a-f]{32})/$", views.added, name="book_added"),
]
