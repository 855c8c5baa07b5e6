"""Nothing of a reader is in anything public or in any export, even when the reader is an author."""

from agents.models import Agent
from circulation.lending import holds
from circulation.models import Reader
from circulation.operations import Actor
from circulation.readers import ratings
from entities.api.resources import router
from entities.models import Entity
from exchange.exporting import FORMATS, Options
from exchange.rdf.vocabularies import VOCABULARIES
from tests.catalog.shelves import named, relate
from tests.circulation.library import Library, work_of

PERSONAL = {"name": "Tajemná", "email": "skryta@example.org", "phone": "777123456", "address": "Utajená 13"}


def public_addresses():
    ids = list(Entity.objects.values_list("pk", flat=True))
    yield from ["/", "/search/", "/search/?q=autorka", "/search/suggestions/?q=ta", "/sitemap.xml"]
    yield from [
        "/browse/authors/",
        "/browse/new/",
        "/browse/new/feed.atom",
        "/sru?operation=searchRetrieve&version=1.2&query=krakatit",
    ]
    yield from (f"/oai?verb=ListRecords&metadataPrefix={prefix}" for prefix in ("oai_dc", "marc21"))
    for pk in ids:
        yield from (f"/id/{pk}", f"/id/{pk}/statements", f"/api/v1/entities/{pk}/statements/")
        yield from (f"/id/{pk}?format=ntriples&vocabulary={name}" for name in VOCABULARIES)
    yield from (f"/api/v1/{prefix}/" for prefix, view, _name in router.registry if hasattr(view, "list"))


def test_no_readers_data_is_public_or_exported(client, db):
    library, author = Library(), named(Agent, "Autorka, Známá")
    reader = library.reader(agent=author, **PERSONAL)
    reader.cards.update(number="CARD98765")
    lent, wanted = library.copy(), library.lend().item
    relate(author, "author_of", work_of(lent))
    library.lend(lent, reader)
    holds.place_hold(reader, work_of(wanted), by=library.desk)
    ratings.rate(
        reader, lent.manifestation.expression, 5, by=Actor.of_reader(Reader.objects.get(pk=reader.pk))
    )

    client.get("/api/v1/")  # registers the resources
    answers = {address: client.get(address, follow=True) for address in public_addresses()}
    assert [address for address, answer in answers.items() if answer.status_code not in {200, 401}] == []
    texts = {address: answer.text for address, answer in answers.items()}
    for name, chosen in FORMATS.items():
        for vocabulary in VOCABULARIES if name == "ntriples" else ["native"]:
            texts[f"{name} {vocabulary}"] = b"".join(chosen.chunks(Options(vocabulary))).decode()
    assert all(
        "Autorka" in texts[name] for name in ("csv native", "marc native", "turtle native", "/api/v1/agents/")
    )
    secrets = [*PERSONAL.values(), "CARD98765", reader.user.username]
    assert [(place, secret) for place, text in texts.items() for secret in secrets if secret in text] == []
