from django.urls import re_path

from relations.pages import views

urlpatterns = [re_path(r"^id/(?P<digits>[0-9]{1,18})/statements\Z", views.statements_page, name="statements")]
