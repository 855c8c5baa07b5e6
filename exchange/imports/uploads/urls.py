from django.urls import path

from exchange.imports.uploads import views

urlpatterns = [
    path("", views.upload, name="upload_import"),
    path("job/<int:pk>/", views.job_page, name="import_job"),
    path("<int:pk>/", views.report, name="import_report"),
    path("<int:pk>/rejected/", views.rejected, name="import_rejected"),
    path("<int:pk>/undo/", views.undo, name="undo_import"),
]
