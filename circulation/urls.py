from django.urls import include, path

urlpatterns = [
    path("account/", include("circulation.account.urls")),
    path("desk/", include("circulation.desk.urls")),
    path("desk/reports/", include("circulation.reports.urls")),
    path("desk/stock/", include("circulation.stock.urls")),
]
