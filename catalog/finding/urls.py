from django.urls import path

from catalog.finding import views

urlpatterns = [
    path("", views.results, name="search"),
    path("advanced/", views.advanced, name="advanced_search"),
    path("suggestions/", views.suggestions, name="suggestions"),
]
