"""Schemathesis calls every operation with data that fits the schema and data that does not."""

import os

import pytest
import schemathesis
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import call_command
from django.db import connection, transaction
from hypothesis import HealthCheck, Phase, given, settings
from schemathesis import checks
from schemathesis.core.failures import FailureGroup

from tests.catalog.shelves import book, copy
from tests.circulation.library import Library

# More of them find more, and take longer than CI has.
EXAMPLES = int(os.environ.get("BIBLIOGRAF_API_EXAMPLES", 2))
CHECKS = [
    checks.not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]


def test_the_schema_has_no_warnings(db, tmp_path):
    call_command("spectacular", "--fail-on-warn", "--validate", file=tmp_path / "schema.yaml")


@pytest.mark.skipif(connection.vendor != "sqlite" and EXAMPLES == 2, reason="once is enough for CI")
def test_no_server_error_and_no_mismatch_with_the_schema(boss, monkeypatch):
    # A request must not close the test's transaction.
    monkeypatch.setattr(connection, "close_if_unusable_or_obsolete", lambda: None)
    Library().lend(copy(book("Krakatit"), barcode="1"))
    headers = {"Authorization": boss.client.defaults["HTTP_AUTHORIZATION"]}
    schema = schemathesis.openapi.from_wsgi("/api/v1/schema/?format=json", WSGIHandler())
    operations = [result.ok() for result in schema.get_all_operations()]
    assert len(operations) > 100
    failures = {}
    for operation in operations:
        # A made-up id would only ever get 404.
        rows = boss.client.get(operation.path.partition("{")[0])
        first = (
            rows.json().get("results", [])[:1] if "{" in operation.path and rows.status_code == 200 else []
        )
        keys = {one.name: first[0].get(one.name) for one in operation.path_parameters if first}

        @settings(max_examples=EXAMPLES, suppress_health_check=list(HealthCheck), phases=[Phase.generate])
        @given(operation.as_strategy(**({"path_parameters": keys} if keys and all(keys.values()) else {})))
        def call(case):
            with transaction.atomic():
                case.call_and_validate(headers=headers, checks=CHECKS)
                transaction.set_rollback(True)

        try:
            call()
        except (Exception, FailureGroup) as error:
            failures[operation.label] = f"{error!r} {getattr(error, 'exceptions', '')}"[:1500]
    assert failures == {}, "\n".join(map(str, failures.items()))
