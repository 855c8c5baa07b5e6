"""Bulk import as a job, its report and its undoing, and the export."""

import codecs
import logging
from collections.abc import Iterator
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import StreamingHttpResponse
from django.utils.http import content_disposition_header
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import SAFE_METHODS, IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response

from core import limits
from entities.api.problems import Problem
from entities.api.resources import ReadOnly, Resource, resource
from entities.api.serializers import Strict
from entities.models import ImportBatch
from exchange.exporting import FORMATS, Options, at_one_moment
from exchange.imports.uploads import files, jobs
from exchange.imports.uploads.models import Job
from exchange.imports.uploads.terms import ENCODINGS, MAY_IMPORT, MAY_READ, MAY_UNDO
from exchange.models import FieldCount, ImportProblem, SourceRecord
from exchange.rdf.vocabularies import VOCABULARIES
from exchange.tables.columns import Choices
from exchange.tables.kinds import KINDS

logger = logging.getLogger(__name__)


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
    kind = serializers.ChoiceField(list(KINDS), default="", allow_blank=True, help_text="What a list holds.")
    map = serializers.ListField(
        child=serializers.CharField(allow_blank=True, max_length=limits.LINE),
        default=list,
        help_text="`COLUMN=FIELD`, for a list.",
    )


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
        pairs = filter(None, asked.validated_data["map"])
        choices = Choices.written(asked.validated_data["kind"], pairs)
        job = files.new_job(asked.validated_data["file"], request.user)
        jobs.start_import(job, asked.validated_data["encoding"], choices)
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


class FieldCountSerializer(serializers.ModelSerializer):
    class Meta:
        model = FieldCount
        fields = "__all__"


@resource("import-fields")
class ImportFields(AboutImports):
    queryset = FieldCount.objects.all()
    serializer_class = FieldCountSerializer
    filterset_fields = ["batch", "fate"]


class ExportSerializer(Strict):
    vocabulary = serializers.ChoiceField(list(VOCABULARIES), default="native")


@resource("exports")
class Exports(Resource):
    queryset = SourceRecord.objects.none()
    lookup_field = "name"
    lookup_value_regex = "|".join(FORMATS)
    parameters = {"retrieve": ["vocabulary"]}

    @extend_schema(
        parameters=[ExportSerializer, OpenApiParameter("name", str, "path", enum=list(FORMATS))],
        responses={(200, one.media_type): {"type": "string", "format": "binary"} for one in FORMATS.values()},
    )
    def retrieve(self, request: Request, name: str) -> StreamingHttpResponse:
        """The whole catalogue as a stream, with what only the staff may see."""
        asked = ExportSerializer(data=request.query_params.dict())
        asked.is_valid(raise_exception=True)
        chosen, options = FORMATS[name], Options(asked.validated_data["vocabulary"], logger.error)

        def chunks() -> Iterator[bytes]:
            if name == "csv":  # a download is opened in Excel, which shows accents only with the mark
                yield codecs.BOM_UTF8
            with at_one_moment():
                yield from chosen.chunks(options)

        disposition = content_disposition_header(True, f"catalogue.{chosen.extension}")
        return StreamingHttpResponse(
            chunks(), chosen.media_type, headers={"Content-Disposition": disposition}
        )
