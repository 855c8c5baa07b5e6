from circulation.models import Policy, Reader
from entities.models import ImportBatch
from tests.catalog.shelves import book, queries, read, texts
from tests.catalog.test_adding import NEW, add, signed_in
from tests.circulation.library import Library


def test_first_steps_are_ticked_when_done(admin_client):
    def done():
        return texts(read(admin_client, "/admin/"), "//li[@class='is-done']/a")

    assert len(texts(read(admin_client, "/admin/"), "//section[@class='steps']//a")) == 6
    assert done() == []
    Policy.objects.create(pk=1, name="Knihovna")
    book("Matka")
    assert done() == ["Name the library", "Add or import the first records"]


def test_a_cataloguer_is_offered_only_pages_that_open(db):
    client = signed_in("eva")
    ImportBatch.objects.create(file_name="old.mrc", rejected=3)
    ImportBatch.objects.create(file_name="clean.mrc")
    add(client, **NEW)

    page = read(client, "/admin/")
    assert texts(page, "//div[@class='lists']//a") == ["old.mrc", "Krakatit"]
    links = set(page.xpath("//*[contains(@class, 'tiles') or @class='lists']//a/@href"))
    assert "/admin/add/" in links
    assert not any(link.startswith("/desk/") for link in links)
    assert {client.get(link).status_code for link in links} == {200}
    assert "Add a book" in texts(read(client, "/admin/catalog/"), "//nav[@class='ways-bar']/a")

    few = queries(client, "/admin/")
    add(client, **NEW | {"label": "Matka"})
    assert queries(client, "/admin/") == few


def test_a_manager_sees_what_waits_at_the_desk(client, db):
    library = Library()
    client.force_login(library.manager.user)
    Reader.objects.filter(pk=library.reader().pk).update(expires_on=None)
    assert texts(read(client, "/admin/"), "//a[@class='has-work']") == ["1 Pre-registrations"]
