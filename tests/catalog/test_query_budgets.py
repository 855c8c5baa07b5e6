"""The most queries that each public page may make. Each page's own tests show that they do not grow."""

from django.db.models import Count

from catalog.models import Manifestation
from entities.models import Entity
from tests.catalog.shelves import queries

PAGES = {
    "/": 20,
    "/search/?q=capek": 6,
    "/search/advanced/": 3,
    "/browse/": 4,
    "/browse/authors/": 2,
    "/browse/titles/": 5,
    "/browse/genres/": 4,
    "/browse/subjects/": 3,
    "/browse/facets/": 2,
    "/browse/new/": 10,
    "/account/sign-in/": 2,
    "/id/{work}": 24,
    "/id/{work}?editions=all": 15,
    "/id/{work}/statements": 6,
    "/id/{edition}": 22,
    "/id/{agent}": 29,
    "/id/{concept}": 28,
}


def best_connected(kind, side):
    return Entity.objects.filter(kind=kind).alias(ties=Count(side)).order_by("-ties", "pk")[0].pk


def test_no_public_page_exceeds_its_budget(client, sample):
    work = best_connected("work", "incoming")
    ids = {
        "work": work,
        "edition": Manifestation.objects.filter(expression__work=work).earliest("pk").pk,
        "agent": best_connected("agent", "outgoing"),
        "concept": best_connected("concept", "incoming"),
    }
    made = {page: queries(client, page.format(**ids)) for page in PAGES}
    assert {page: count for page, count in made.items() if count > PAGES[page]} == {}
