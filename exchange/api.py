"""Bulk import as a job, its report and its undoing."""

from typing import Any

from django.core.exceptions import PermissionDenied
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import SAFE_METHODS, IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response

from entities.api.problems import Problem
from entities.api.resources import ReadOnly, resource
from entities.api.serializers import Strict
from entities.models import ImportBatch
from exchange.models import ImportProblem
from exchange.uploads import files, jobs
from exchange.uploads.models import Job
from exchange.uploads.views import ENCODINGS, MAY_IMPORT, MAY_READ, MAY_UNDO


class ImportSerializer(serializers.ModelSerializer):
    class Meta:
        model = ImportBatch
        fields = "__all__"


class JobSerializer(serializers.ModelSerializer):
    report = ImportSerializer(source="batch", allow_null=True)

    class Meta:
        model = Job
        fields = ["id", "is_undo", "state", "percent", "file_name", "failure", "report"]


class UploadSerializer(Strict):
    file = serializers.FileField()
    encoding = serializers.ChoiceField(list(ENCODINGS), default="", allow_blank=True)


class ImportProblemSerializer(serializers.ModelSerializer):
    class Meta:
        model = ImportProblem
        exclude = ["data"]


class AboutImports(ReadOnly):
    permission_classes = [IsAuthenticated]
    needed_to_write = ""

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        user: Any = request.user
        needed = [*MAY_READ, *([] if request.method in SAFE_METHODS else [self.needed_to_write])]
        if not user.has_perms(needed) or user.has_left:
            raise PermissionDenied


@resource("import-jobs")
class ImportJobs(AboutImports):
    queryset = Job.objects.select_related("batch")
    serializer_class = JobSerializer
    filterset_fields = ["state"]
    parser_classes: Any = [MultiPartParser]
    needed_to_write = MAY_IMPORT

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        if files.is_announced_too_large(request):
            raise Problem(413, "too_large", files.too_large())

    @extend_schema(request=UploadSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Takes any file that `bibliograf import` does. Ask for the job until it is `done` or `failed`."""
        asked = UploadSerializer(data=request.data)
        asked.is_valid(raise_exception=True)
        job = files.new_job(asked.validated_data["file"], request.user)
        jobs.start_import(job, asked.validated_data["encoding"])
        return self.answer_with(job, 202)


@resource("imports")
class Imports(AboutImports):
    queryset = ImportBatch.objects.all()
    serializer_class = ImportSerializer
    needed_to_write = MAY_UNDO

    @extend_schema(request=None, responses={202: JobSerializer})
    @action(["post"], detail=True)
    def undo(self, request: Request, pk: str) -> Response:
        return Response(JobSerializer(jobs.start_undo(self.get_object(), request.user)).data, 202)


@resource("import-problems")
class ImportProblems(AboutImports):
    queryset = ImportProblem.objects.defer("data")
    serializer_class = ImportProblemSerializer
    filterset_fields = ["batch", "is_rejected", "code"]
