from django.urls import path

from circulation.reports import views
from circulation.statistics.offered import REPORTS

app_name = "reports"
urlpatterns = [
    path("", views.index, name="index"),
    *(
        path(f"{report.code.replace('_', '-')}/", views.view_of(report), name=report.code)
        for report in REPORTS
    ),
]
