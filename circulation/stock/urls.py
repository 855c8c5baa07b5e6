from django.urls import path

from circulation.stock import label_views, stocktaking_views, views

app_name = "stock"
urlpatterns = [
    path("", views.index, name="index"),
    path("accession/", views.accession, name="accession"),
    path("withdraw/", views.withdraw, name="withdraw"),
    path("stocktaking/", stocktaking_views.stocktakes, name="stocktakes"),
    path("stocktaking/<int:pk>/", stocktaking_views.stocktake, name="stocktake"),
    path("stocktaking/<int:pk>/result/", stocktaking_views.result, name="result"),
    path("stocktaking/<int:pk>/close/", stocktaking_views.close, name="close"),
    path("labels/", label_views.labels, name="labels"),
    path("cards/", label_views.cards, name="cards"),
]
