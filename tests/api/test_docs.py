"""Runs the examples in docs/api.md in order. An id in an answer then stands for the real one."""

import json
import re

from django.conf import settings

from tests.circulation.library import Library


def holds(expected, actual, ids):
    if isinstance(expected, dict):
        if "id" in expected:
            ids.setdefault(expected["id"], actual["id"])
        return all(holds(value, actual[name], ids) for name, value in expected.items())
    if isinstance(expected, list):
        return len(expected) == len(actual) and all(map(holds, expected, actual, [ids] * len(actual)))
    return ids.get(expected, expected) == actual


def test_the_examples_work(boss):
    reader = Library().reader()
    reader.cards.update(number="100001")
    examples = re.findall(
        r"```http\n(.*?)\n\n(\d+) (.*?)\n```", (settings.ASSETS / "docs/api.md").read_text(), re.S
    )
    assert len(examples) > 10
    ids = {}
    for request, status, answer in examples:
        first, *lines = re.sub(r"\b10\d\b", lambda number: str(ids[int(number[0])]), request).splitlines()
        body = json.loads(lines.pop()) if lines and lines[-1].startswith("{") else None
        method, path = first.split()
        actual = boss.send(
            method.lower(), path, body, int(status), **dict(line.split(": ") for line in lines)
        )
        assert holds(json.loads(answer), actual, ids), (first, actual)


def test_the_docs_page_needs_no_other_host_and_no_inline_script(client, db):
    page = client.get("/api/docs/").text
    addresses = re.findall(r'(?:src|href)="([^"]+)"', page)
    assert len(re.findall("<script", page)) == len(re.findall("<script src", page)) > 1
    assert [client.get(address).status_code for address in addresses if address.startswith("/")] == [
        200
    ] * len(addresses)
