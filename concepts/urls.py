from django.urls import path

from concepts.pages.browser import browse

urlpatterns = [path("", browse, name="concept_browser")]
