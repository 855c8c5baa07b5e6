from io import BytesIO

from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from PIL import Image

from agents.models import Agent
from catalog.models import Work
from exchange.imports.uploads import jobs
from tests.api.calling import in_role
from tests.catalog.shelves import book, named
from tests.exchange.marc import as_iso, record


def upload(caller, method, address, content):
    body = encode_multipart(BOUNDARY, {"file": BytesIO(content)})
    return caller.client.generic(method, f"/api/v1/{address}", body, MULTIPART_CONTENT)


def test_a_merge_is_logged_and_can_be_reverted(db):
    cataloguer, pair = (
        in_role("cataloguer"),
        {"survivor": named(Agent, "A").pk, "duplicate": named(Agent, "B").pk},
    )
    in_role("desk").post("merges/", pair, 403)
    group = cataloguer.post("merges/", pair)["group"]
    assert cataloguer.listed("agents/") == ["A"]
    assert set(cataloguer.listed(f"change-log/?group={group}", "source")) == {"api"}
    cataloguer.post("reverts/", {"group": group})
    assert cataloguer.listed("agents/") == ["A", "B"]


def test_editions_are_moved_and_split_off(boss):
    first, second = book("A"), book("B")
    work = first.expression.work_id
    boss.post("moves/", {"entity": second.pk, "target": work})
    assert boss.listed(f"manifestations/?work={work}") == ["A", "B"]
    new = boss.post("splits/", {"entity": work, "manifestations": [second.pk]})["result"]
    assert boss.listed(f"manifestations/?work={new['id']}") == ["B"]


def test_several_like_editions_merge_into_one(boss):
    kept, *others = (book("Máj") for _ in range(4))
    for other in others:
        boss.post("merges/", {"duplicate": other.pk, "survivor": kept.pk})
    assert boss.listed("manifestations/", "id") == [kept.pk]


def test_the_review_queue(boss, public):
    for _ in range(2):
        named(Agent, "Čapek, Karel")
    boss.post("suggestions/refresh/", status=204)
    public.get("suggestions/", 401)
    [entry] = boss.listed("suggestions/", "id")
    boss.post(f"suggestions/{entry}/accept/")
    assert (Agent.objects.count(), boss.listed("suggestions/")) == (1, [])


def test_a_cover_is_checked_and_served(boss, public):
    address, picture = f"covers/{book('Máj').pk}/", BytesIO()
    Image.new("RGB", (200, 300)).save(picture, "PNG")
    assert upload(boss, "PUT", address, b"<svg/>").status_code == 409
    assert upload(boss, "PUT", address, picture.getvalue()).status_code == 200
    assert public.client.get(public.get(address)["url"])["Content-Type"] == "image/jpeg"
    boss.delete(address)
    assert public.get(address)["url"] is None


def test_an_import_is_a_job_that_can_be_undone(boss):
    content = as_iso(record("001 1", "245 10 $aMáj"), record("001 2"))
    assert upload(in_role("desk"), "POST", "import-jobs/", content).status_code == 403
    job = upload(boss, "POST", "import-jobs/", content).json()
    assert (job["state"], jobs.run_next()) == ("waiting", True)
    report = boss.get(f"import-jobs/{job['id']}/")["report"]
    assert (report["created"], report["rejected"]) == (1, 1)
    assert boss.listed(f"import-problems/?batch={report['id']}", "control_number") == ["2"]
    boss.post(f"imports/{report['id']}/undo/", status=202)
    assert (jobs.run_next(), Work.objects.count()) == (True, 0)
    assert "work" in boss.listed("deletions/", "kind")
