from unittest.mock import Mock

from django.db import OperationalError


def test_a_healthy_server_says_so(client, db):
    response = client.get("/healthz")
    assert (response.status_code, response.json()) == (200, {"status": "ok"})


def test_a_lost_database_is_reported_without_details(client, monkeypatch):
    monkeypatch.setattr(
        "config.web.health.connection", Mock(cursor=Mock(side_effect=OperationalError("secret")))
    )
    response = client.get("/healthz")
    assert (response.status_code, response.json()) == (503, {"status": "database unavailable"})
