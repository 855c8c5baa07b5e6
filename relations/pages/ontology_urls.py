from django.urls import path
from django.views.generic import RedirectView

from relations.pages import ontology_pages

app_name = "ontology"
urlpatterns = [
    path("ontology", ontology_pages.overview, name="overview"),
    path("ontology/", RedirectView.as_view(pattern_name="ontology:overview", permanent=True)),
    path("ontology/class/<str:code>", ontology_pages.class_page, name="class"),
    path("ontology/relation/<str:code>", ontology_pages.relation_page, name="relation"),
    path("ontology/list/<str:code>", ontology_pages.list_page, name="list"),
    path("ontology/languages", ontology_pages.languages_page, name="languages"),
]
