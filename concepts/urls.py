from django.urls import path

from concepts.browser import browse

urlpatterns = [path("", browse, name="concept_browser")]
