from django.urls import path

from catalog.workbench import merging_pages, moving_pages, quality, review_pages

merging_pages.offer_in_lists()

urlpatterns = [
    path("merge/<int:pk>/", merging_pages.merge, name="merge"),
    path("merge/choices/<slug:kind>.json", merging_pages.choices, name="record_choices"),
    path("move/<int:pk>/", moving_pages.move, name="move"),
    path("split/<int:pk>/", moving_pages.split, name="split"),
    path("review/", review_pages.review_queue, name="review_queue"),
    path("quality/", quality.quality_lists, name="quality_lists"),
]
