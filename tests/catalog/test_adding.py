from decimal import Decimal
from functools import partial

import pytest
from django.contrib.auth.models import Group
from django.test import Client
from lxml import html

from agents.models import Agent
from catalog.models import Branch, Expression, Item, Manifestation, Work
from catalog.services.numbers import isbn13, next_barcodes
from circulation.models import Accession
from entities.models import Change, Identifier
from tests.admin_pages import ENGLISH, errors, staff_client
from tests.catalog.shelves import book, copy, queries, read, texts
from tests.exchange.marc import Library, fixed, record, related, roles
from tests.races import race
from users.models import User

ADD = "/admin/add/"
NEW = {"label": "Krakatit", "new_authors": "Čapek, Karel, 1890-1938", "new_genres": "romány"}


def signed_in(name):
    user = User.objects.create_user(name, is_staff=True)
    user.groups.add(Group.objects.get(name="cataloguer"))
    client = Client(headers=ENGLISH)
    client.force_login(user)
    return client


@pytest.fixture
def client(db):
    return signed_in("eva")


def values(page):
    return {name: value.removeprefix("\n") for name, value in page.get_element_by_id("adding").form_values()}


def filled(client, query="", **typed):
    return values(read(client, ADD + query)) | typed


def add(client, query="", **typed):
    return client.post(ADD, filled(client, query, **typed))


def test_a_new_book_is_one_group_with_all_four_levels(client):
    response = add(client, **NEW, isbn="0-306-40615-2", count=2, price="1 249,50", date_text="1924")

    edition = Manifestation.objects.get()
    work = edition.expression.work
    assert (work.label, work.type_id, edition.first_year) == ("Krakatit", "work_type.text", 1924)
    assert (roles(work), related(work, "has_genre")) == ([("author_of", "Čapek, Karel")], ["romány"])
    assert Agent.objects.get().date_text == "1890-1938"
    assert edition.identifiers.get().value == "9780306406157"
    assert list(Accession.objects.order_by("pk").values_list("number", "barcode", "price")) == [
        ("1", "100001", Decimal("1249.50")),
        ("2", "100002", Decimal("1249.50")),
    ]
    assert set(Change.objects.exclude(user=None).values_list("group", flat=True)) == {response.url[-33:-1]}
    page = read(client, response.url)
    assert texts(page, "//tbody/tr/td[1]") == ["100001", "100002"]
    labels = page.xpath("//div[@class='onward']/form")[0]
    assert client.post(labels.action, dict(labels.form_values())).context["sheets"]


def test_an_import_of_another_edition_joins_the_work(client, tmp_path):
    add(client, **NEW)
    lines = ["001 a", fixed(), "100 1_ $aČapek, Karel,$d1890-1938$4aut", "245 10 $aKrakatit"]
    Library(tmp_path).take(record(*lines))
    assert [model.objects.count() for model in (Work, Expression, Manifestation)] == [1, 1, 2]


def test_a_scanned_isbn_chooses_its_edition_and_only_copies_are_asked_for(client):
    edition = book("Krakatit")
    Identifier.objects.create(entity=edition, scheme_id="identifier.isbn", value="9780306406157")
    copy(edition, barcode="K0099", accession_number="41")

    add(client, "?q=éšéžčéž%2Břě", count=3, barcodes="ěšč", is_listed="")

    made = Item.objects.order_by("pk").values_list("manifestation", "barcode", "accession_number")[1:]
    assert list(made) == [(edition.pk, "234", "42"), (edition.pk, "K0100", "43"), (edition.pk, "K0101", "44")]
    assert not Accession.objects.exists()


def test_a_new_translation_then_a_new_edition_of_it(client):
    work = book("Krakatit").expression.work
    add(client, target=work.pk, label="An Atomic Phantasy", languages="eng", new_translators="Hyde, Lawrence")
    english = work.expressions.get(languages="eng")
    add(client, target=english.pk, count=0)
    add(client, target=work.pk, languages="eng", new_translators="lawrence hyde", label="Krakatit")

    assert roles(english) == [("translator_of", "Hyde, Lawrence")]
    titles = english.manifestations.order_by("pk").values_list("label", flat=True)
    assert list(titles) == ["An Atomic Phantasy", "An Atomic Phantasy", "Krakatit"]


def test_an_audiobook_is_a_version_of_its_own(client):
    add(client, **NEW)
    text, audio = Expression.objects.get(), {"type": "manifestation_type.audiobook"}
    assert "new translation or version" in errors(add(client, target=text.pk, **audio))[0]
    add(client, target=text.work_id, new_narrators="Karel Čapek", **audio)
    assert roles(Expression.objects.get(type="expression_type.spoken_word")) == [
        ("narrator_of", "Čapek, Karel")
    ]


def test_a_refusal_names_its_cause_and_keeps_what_was_typed(client):
    edition = book("Matka")
    Identifier.objects.create(entity=edition, scheme_id="identifier.isbn", value="0306406152")
    copy(edition, barcode="77")
    for typed, cause in [
        ({"new_genres": ""}, "needs a genre"),
        ({"label": ""}, "required"),
        ({"isbn": "9780306406158"}, "not a valid ISBN"),
        ({"isbn": "9780306406157"}, "“Matka” already has this ISBN"),
        ({"barcodes": "77"}, "Another copy has the barcode 77"),
        ({"barcodes": "5\n5"}, "twice"),
        ({"new_authors": "Jan Novák"}, "surname first"),
        ({"count": "101"}, "100"),
        ({"price": "NaN"}, "number"),
    ]:
        response = add(client, **NEW | typed)
        assert cause in errors(response)[0]
        kept = values(html.fromstring(response.text))
        assert {name: kept.get(name, "") for name in NEW | typed} == NEW | typed
    assert "Choose again" in add(client, **NEW, target="9" * 30).text
    assert errors(add(client, **NEW, authors="9" * 30))
    assert (Work.objects.count(), Agent.objects.count()) == (1, 0)
    assert errors(add(client, **NEW, isbn="9780306406158", keeps_isbn="on")) == []
    assert not Identifier.objects.get(value="9780306406158").is_valid


def test_a_form_that_is_sent_twice_adds_once(client):
    data = filled(client, **NEW)
    assert client.post(ADD, data).url == client.post(ADD, data).url
    changed = client.post(ADD, data | {"label": "Matka"})
    assert "already been saved" in changed.text
    assert Item.objects.count() == 1
    client.post(ADD, values(html.fromstring(changed.text)))
    assert Item.objects.count() == 2


def test_cataloguers_at_once_get_different_numbers(transactional_db):
    edition = book("Matka")
    clients = [signed_in(name) for name in ("eva", "jan")]
    posts = [partial(one.post, ADD, filled(one, target=edition.pk, count=2)) for one in clients]
    assert [response.status_code for response in race(*posts)] == [302, 302]
    assert sorted(Item.objects.values_list("barcode", "accession_number")) == [
        (f"10000{number}", str(number)) for number in range(1, 5)
    ]


def test_barcodes_continue_the_usual_series_past_odd_ones(db):
    edition = book("Matka")
    for code in ("MK-998", "MK-007", "MK-1000", "MK-9x9", "9780306406157"):
        copy(edition, barcode=code)
    copy(edition, "North", barcode="S01")
    assert next_barcodes(2, Branch.objects.get(code="Main")) == ["MK-999", "MK-1001"]
    assert next_barcodes(1, Branch.objects.get(code="North")) == ["S02"]


@pytest.mark.parametrize("text", ["ISBN 0-306-40615-2", "978 0306406157", "íýá=é=šéž=čéž+ř=ý"])
def test_an_isbn_is_read_in_any_form(text):
    assert isbn13(text) == "9780306406157"


def test_looking_up_saves_nothing_and_its_queries_do_not_grow(client):
    work = book("Válka s mloky").expression.work
    few = queries(client, f"{ADD}found/?q=valka")
    for _ in range(5):
        book("Válka s mloky", work=work)
    assert queries(client, f"{ADD}found/?q=valka") == few
    page = html.fromstring(add(client, q="valka", look="1", publisher="Odeon").text)
    assert len(page.xpath("//input[@data-level]")) == 13
    assert (values(page)["publisher"], Item.objects.count()) == ("Odeon", 0)
    assert read(client, f"{ADD}found/?q=a%26b%00").xpath("//a/@href") == ["/admin/copy/?q=a%26b"]


def test_pickers_ignore_accents(client):
    Agent.objects.create(label="Čapek, Karel")
    results = client.get(f"{ADD}choices/translators.json?term=capek").json()["results"]
    assert [row["text"] for row in results] == ["Čapek, Karel"]
    assert client.get(f"{ADD}choices/version.json").status_code == 404


def test_permissions(db):
    client = staff_client(Client(headers=ENGLISH), User, "add_work", "add_expression", "add_manifestation")
    assert {client.get(ADD + page).status_code for page in ("", "found/", "choices/authors.json")} == {403}
    User.objects.get().user_permissions.add(
        User.user_permissions.field.related_model.objects.get(codename="add_item")
    )
    assert "does not allow" in errors(add(client, **NEW))[0]
    add(client, target=book("Matka").pk, is_listed="on", way="gift")
    assert (Item.objects.count(), Accession.objects.count()) == (1, 0)
