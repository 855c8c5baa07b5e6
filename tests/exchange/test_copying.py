import shutil
import socket
import subprocess
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Event, Thread
from urllib.parse import parse_qs, urlsplit

import pytest
from django.contrib.auth.models import Group
from lxml import html

from catalog.models import Item, Manifestation
from exchange.models import SourceRecord
from exchange.sources import client as sru
from exchange.sources.models import SruSource
from tests.circulation.mail_server import free_port
from tests.exchange.marc import as_xml, record

BOOK = record(
    "001 7", "020 __ $a0306406152", "100 1_ $aČapek, Karel", "245 10 $aKrakatit <b>", "996 __ $b1001$sA"
)
FOUND = b"<searchRetrieveResponse><numberOfRecords>1</numberOfRecords>%s</searchRetrieveResponse>" % as_xml(
    BOOK
)


@pytest.fixture
def cataloguer(client, django_user_model):
    user = django_user_model.objects.create_user("cataloguer", is_staff=True)
    user.groups.add(Group.objects.get(name="cataloguer"))
    client.force_login(user)
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    return client


@pytest.fixture
def server():
    """A local source whose path says how it behaves."""
    asked, over = [], Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            address = urlsplit(self.path)
            asked.append((address.path, parse_qs(address.query).get("query")))
            if address.path == "/slow":
                over.wait()
                return
            self.send_response({"/broken": 500, "/away": 302}.get(address.path, 200))
            self.send_header("Location", f"http://localhost:{self.server.server_port}/elsewhere")
            self.end_headers()
            self.wfile.write({"/page": b"<html></html>", "/huge": FOUND * 3000}.get(address.path, FOUND))

        def log_message(self, *arguments):
            pass

    running = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    Thread(target=running.serve_forever, args=[0.01]).start()
    running.asked = asked
    running.add = lambda path: SruSource.objects.create(
        name=path, url=f"http://127.0.0.1:{running.server_port}/{path}"
    )
    yield running
    over.set()
    running.shutdown()
    running.server_close()


def look_up(client, **query):
    return html.fromstring(client.get("/admin/copy/", query).text)


def take_first(client, page):
    return client.post("/admin/copy/take/", {"record": page.xpath("//input[@name='record']/@value")[0]})


def test_no_source_is_shipped_and_a_cataloguer_cannot_add_one(cataloguer):
    assert "No other catalogue is set up" in look_up(cataloguer, q="x").text_content()
    assert cataloguer.get("/admin/exchange/srusource/add/").status_code == 403


def test_a_record_is_previewed_and_taken_without_the_other_library_s_copies(cataloguer, server):
    server.add("books")
    page = look_up(cataloguer, q="978-0-306-40615-7")
    assert server.asked == [("/books", ['bath.isbn="9780306406157" or bath.isbn="0306406152"'])]
    assert page.xpath("//article/h3/text()") == ["Krakatit <b>"]
    assert not Manifestation.objects.exists()
    for _ in range(2):
        assert (
            take_first(cataloguer, page).url
            == f"/admin/catalog/manifestation/{Manifestation.objects.get().pk}/change/"
        )
    assert (Item.objects.count(), SourceRecord.objects.get().source) == (0, "127-0-0-1-books")
    assert "already in the catalogue" in look_up(cataloguer, q="0306406152").text_content()


def test_what_is_typed_stays_a_search_term():
    assert (
        sru.query_for(SruSource(), 'Co? "a" or b*', "Čapek, K.")
        == r'dc.title="Co\? \"a\" or b\*" and dc.creator="Čapek"'
    )


def test_each_failure_is_named_and_spares_the_other_sources(cataloguer, server, monkeypatch):
    monkeypatch.setattr(sru, "SECONDS", 2)
    monkeypatch.setattr(sru, "LARGEST_ANSWER", 1 << 20)
    for path in ("slow", "broken", "away", "page", "huge", "books"):
        server.add(path)
    SruSource.objects.create(name="down", url=f"http://127.0.0.1:{free_port()}/")
    page = look_up(cataloguer, q="Krakatit")
    causes = ["in time", "error 500", "error 302", "not answer as an SRU", "larger than 1 MB", "is down"]
    for problem, cause in zip(page.xpath("//p[@class='errornote']/text()"), causes, strict=True):
        assert cause in problem
    assert len(page.xpath("//article")) == 1
    assert "/elsewhere" not in dict(server.asked)


def test_a_record_that_was_tampered_with_is_not_taken(cataloguer):
    assert "did not arrive whole" in cataloguer.post("/admin/copy/take/", {"record": "x:y"}, follow=True).text


@pytest.fixture
def ztest(tmp_path):
    if not shutil.which("yaz-ztest"):
        pytest.skip("yaz-ztest is not on PATH")
    port = free_port()
    with subprocess.Popen(["yaz-ztest", "-T", "-l", tmp_path / "log", f"tcp:127.0.0.1:{port}"]) as process:
        for _ in range(200):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.05)
        yield f"http://127.0.0.1:{port}"
        process.kill()


@pytest.mark.parametrize("version", ["1.1", "1.2", "2.0"])
def test_against_a_real_server(cataloguer, ztest, version):
    SruSource.objects.create(name="ztest", url=f"{ztest}/Default", version=version)
    SruSource.objects.create(name="wrong", url=f"{ztest}/NoSuchDatabase", version=version)
    page = look_up(cataloguer, q="3")  # this server finds as many records as the term says
    take_first(cataloguer, page)
    assert Manifestation.objects.get().label == "How to program a computer"
    assert len(page.xpath("//p[@class='errornote']")) == 1
