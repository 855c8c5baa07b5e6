from django.urls import path

from exchange.sources import copying

urlpatterns = [
    path("", copying.search_sources, name="copy_cataloguing"),
    path("take/", copying.take_record, name="take_record"),
]
