import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from rest_framework.throttling import AnonRateThrottle

from agents.models import Agent
from catalog.models import Work
from catalog.services.merging import merge_records
from entities.log.reverting import revert
from entities.models import Change, Note
from tests.api.calling import Caller, in_role
from tests.catalog.shelves import book, copy, named, relate
from users.models import Token


def test_a_book_is_catalogued_and_found(boss, public):
    author = boss.post("agents/", {"label": "Čapek, Karel", "date_text": "1890-1938"})
    work = boss.post("works/", {"label": "Krakatit", "authors": [author["id"]], "languages": ["cze"]})
    version = boss.post("expressions/", {"label": "Krakatit", "work": work["id"], "languages": ["cze"]})
    number = {"scheme": "identifier.isbn", "value": "9780306406157"}
    edition = boss.post(
        "manifestations/", {"label": "Krakatit", "expression": version["id"], "identifiers": [number]}
    )
    boss.post("items/", {"manifestation": edition["id"], "barcode": "1", "price": "99.00", "staff_note": "x"})

    assert (author["first_year"], work["uri"]) == (1890, f"http://127.0.0.1:8000/id/{work['id']}")
    assert public.get(f"concepts/{work['genres'][0]}/")["label"] == "nezařazeno"
    assert public.listed("manifestations/?isbn=0-306-40615-2", "id") == [edition["id"]]
    found = public.get("search/?q=Krakatyt")
    assert (found["count"], found["corrected_query"], found["results"][0]["copies_to_borrow"]) == (
        1,
        "Krakatit",
        1,
    )
    assert found["facets"]["language"] == [{"value": "cze", "label": "Czech", "count": 1}]
    [item] = public.get(f"works/{work['id']}/tree/")["expressions"][0]["manifestations"][0]["items"]
    assert (item["barcode"], "price" in item, "staff_note" in item) == ("1", False, False)
    assert boss.get(f"items/{item['id']}/")["price"] == "99.00"
    assert set(Change.objects.exclude(entity_id=None).values_list("source", "user")) == {
        ("api", boss.user.pk)
    }
    assert boss.delete(f"works/{work['id']}/", 409)["code"] == "in_use"


def test_what_was_read_can_be_sent_back(boss):
    variant = {"text": "Bezruč, Petr", "type": "name.variant_name"}
    agent = boss.post("agents/", {"label": "Vašek, V.", "names": [variant]})
    address, changes = f"agents/{agent['id']}/", Change.objects.count()
    boss.send("put", address, agent)
    assert Change.objects.count() == changes
    renamed = boss.send("put", address, agent | {"label": "Vašek, Vladimír"})
    assert [name["text"] for name in renamed["names"]] == ["Vašek, Vladimír", "Bezruč, Petr"]
    renamed["names"][0]["text"] = "Vašek, Vl."
    assert boss.send("put", address, renamed)["label"] == "Vašek, Vl."
    assert (
        boss.patch(address, {"names": renamed["names"][1:]}, 400)["errors"][0]["code"] == "no_preferred_name"
    )
    assert boss.patch(address, {"notes": [{}]}, 400)["errors"][0]["field"] == "notes.0.text"
    assert len(boss.get(address)["names"]) == 2


def test_relations_obey_their_rules_and_give_statements(boss, public):
    top, middle, low = (boss.post("concepts/", {"label": name})["id"] for name in "ABC")
    for subject, target in ((top, middle), (middle, low)):
        boss.post("relations/", {"subject": subject, "type": "has_part", "object": target})
    assert (
        boss.post("relations/", {"subject": low, "type": "has_part", "object": top}, 409)["code"] == "cycle"
    )
    assert public.listed(f"concepts/{top}/statements/?inferred=false", "type") == ["has_part"]
    inferred = public.get(f"entities/{top}/statements/?inferred=true")["results"]
    assert ("transitive", "C", 2) in [
        (one["basis"], one["object"]["label"], len(one["premises"])) for one in inferred
    ]


def test_the_ontology_is_editable_but_keeps_what_is_shipped(boss):
    pair = {"domain": "person", "range": "person"}
    boss.post("relation-types/", {"code": "duelled", "label_cs": "souboj", "pairs": [pair]})
    one, work = named(Agent, "Puškin"), Work.objects.create(label="Oněgin")
    boss.post("relations/", {"subject": one.pk, "type": "duelled", "object": work.pk}, 409)
    assert boss.patch("relation-types/duelled/", {"parent": "duelled"}, 409)["code"] == "cycle"
    assert boss.patch("relation-types/duelled/", {"code": "other"}, 400)["errors"][0]["code"] == "fixed"
    assert boss.delete("relation-types/author_of/", 409)["code"] == "shipped"
    boss.delete("relation-types/duelled/")


def test_roles_and_tokens_decide_who_writes(public):
    cataloguer, work = in_role("cataloguer"), {"label": "Máj"}
    assert public.post("works/", work, 401)["code"] == "not_authenticated"
    in_role("desk").post("works/", work, 403)
    assert Caller(cataloguer.user, is_read_only=True).post("works/", work, 403)["code"] == "read_only_token"
    Note.objects.create(entity_id=cataloguer.post("works/", work)["id"], type_id="note.editorial", text="hm")
    assert [len(one.listed("works/", "notes")[0]) for one in (public, cataloguer)] == [0, 1]
    secret = cataloguer.client.defaults["HTTP_AUTHORIZATION"].split()[1]
    assert secret not in str(list(Token.objects.values()))
    cataloguer.post("tokens/", {}, 403)
    cataloguer.delete(f"tokens/{cataloguer.token.pk}/")
    cataloguer.get("works/", 401)


def test_pages_skip_and_repeat_nothing_under_edits(public):
    for label in ["Hrabal", "Čapek", "Chalupa", "Cibule", "Cibule", "Ibsen"]:
        Work.objects.create(label=label)
    page, seen = public.get("works/?ordering=label&limit=1"), []
    Work.objects.create(label="Adam")
    while page:
        seen += [work["label"] for work in page["results"]]
        page = page["next"] and public.get(page["next"])
    assert seen == ["Cibule", "Cibule", "Čapek", "Hrabal", "Chalupa", "Ibsen"]
    assert public.listed(public.get("works/?ordering=-updated_at&limit=6")["next"]) == ["Hrabal"]


@pytest.mark.parametrize(
    ("address", "code"),
    [
        ("works/?colour=red", "unknown_parameter"),
        ("works/?cursor=abc", "bad_cursor"),
        ("works/?limit=0", "invalid"),
        ("items/?is_lendable=maybe", "invalid"),
        ("search/?sort=colour", "invalid"),
    ],
)
def test_a_parameter_that_would_be_ignored_is_an_error(public, address, code):
    assert public.get(address, 400)["code"] == code


def test_etags_guard_against_a_lost_update(boss):
    address = f"works/{boss.post('works/', {'label': 'A'})['id']}/"
    tag = boss.last["ETag"]
    boss.get(address, 304, if_none_match=tag)
    boss.patch(address, {"label": "B"}, if_match=tag)
    assert boss.patch(address, {"label": "C"}, 412, if_match=tag)["code"] == "changed_meanwhile"
    assert boss.get(address)["label"] == "B"


def test_only_public_reads_are_open_to_other_sites_and_they_are_throttled(public, monkeypatch):
    public.send("options", "works/", status=204)
    assert public.last["Access-Control-Allow-Origin"] == "*"
    public.get("tokens/", 401)
    assert "Access-Control-Allow-Origin" not in public.last
    monkeypatch.setattr(AnonRateThrottle, "rate", "1/minute", raising=False)
    public.get("works/")
    assert (public.get("works/", 429)["code"], "Retry-After" in public.last) == ("throttled", True)


def test_available_means_that_it_can_be_lent(public):
    edition = book("Máj")
    for barcode, fields in {"1": {}, "2": {"is_lendable": False}, "3": {"state_id": "withdrawn"}}.items():
        copy(edition, barcode=barcode, **fields)
    assert public.listed("items/?status=available") == ["1"]
    assert public.listed("items/", "status") == ["available", "in_house"]


def test_changes_and_deletions_since_a_time(public):
    _old, kept, merged = (named(Agent, name) for name in "ABC")
    since = timezone.now().isoformat().replace("+00:00", "Z")
    outcome = merge_records(merged, kept)
    assert public.listed(f"changes/?since={since}") == ["B"]
    assert [
        (one["id"], one["merged_into"]) for one in public.get(f"deletions/?since={since}")["results"]
    ] == [(merged.pk, kept.pk)]
    assert public.client.get(f"/api/v1/agents/{merged.pk}/").url == f"/api/v1/agents/{kept.pk}/"
    revert(outcome.group)
    assert public.get("deletions/")["results"] == []


def test_lists_keep_their_query_budget(public):
    author, work = named(Agent, "Čapek"), book("Máj").expression.work
    for number in range(4):
        edition = book(f"Kniha {number}", work=work if number % 2 else None)
        copy(edition)
        relate(author, "author_of", edition.expression.work) if not number % 2 else None
    budgets = {"works": 9, "expressions": 8, "manifestations": 8, "items": 7, "agents": 7, "relations": 1}
    for name, budget in (budgets | {f"works/{work.pk}/tree": 32, "relation-types": 2, "changes": 1}).items():
        with CaptureQueriesContext(connection) as queries:
            public.get(f"{name}/")
        assert len(queries) <= budget, name
