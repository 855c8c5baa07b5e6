from urllib.parse import urlencode

import pytest

from concepts.models import Facet
from entities.admin.base import admin_url
from entities.models import EntityClass, Term
from relations.models import RelationType
from tests.admin_pages import staff_client
from tests.cataloguer import as_cataloguer
from tests.relations.builders import concepts, relate


@pytest.fixture
def cataloguer(db, client):
    return as_cataloguer(client)


def act(client, model, action, node="", moving="", **fields):
    query = urlencode({"node": node, "moving": moving})
    return client.post(f"{admin_url(model, 'tree')}?{query}", {"action": action, **fields})


def children(model, code):
    return list(model.objects.filter(parent=code).values_list("pk", flat=True))


@pytest.mark.parametrize("model", [Facet, Term, RelationType, EntityClass])
def test_a_tree_opens_with_its_roots_and_takes_a_child(cataloguer, model):
    nodes = cataloguer.get(admin_url(model, "tree")).context["nodes"]
    assert [(node.pk, node.shown) for node in nodes] == [(code, []) for code in children(model, None)]
    root = nodes[0].pk
    assert act(cataloguer, model, "add", root).context["form"].errors.keys() == {"label_cs"}
    for _twice in range(2):
        assert act(cataloguer, model, "add", root, label_cs="Žlutá věc").status_code == 302
    prefix = f"{root}." if model is Term else ""
    assert children(model, root)[-2:] == [f"{prefix}zluta_vec", f"{prefix}zluta_vec_2"]
    assert (
        "code"
        in act(cataloguer, model, "add", root, label_cs="Jiná", code="zluta_vec").context["form"].errors
    )
    found = cataloguer.get(admin_url(model, "tree"), {"q": "ZLUTA vec"}).context["found"]
    assert [[one.pk for one in path] for _node, path in found] == [[root], [root]]
    assert (
        "Žlutá věc"
        in cataloguer.get(admin_url(model, "tree"), {"node": root}, headers={"X-Fragment": "1"}).text
    )


@pytest.mark.parametrize(("model", "parent"), [(Facet, None), (Term, "note")])
def test_siblings_change_places_and_keep_their_branches(cataloguer, model, parent):
    first, second, *rest = children(model, parent)
    below = list(model.objects.get(pk=second).get_descendants())
    act(cataloguer, model, "up", second)
    assert children(model, parent) == [second, first, *rest]
    assert list(model.objects.get(pk=second).get_descendants()) == below
    assert "already first" in act(cataloguer, model, "up", second).text
    act(cataloguer, model, "down", second)
    assert children(model, parent) == [first, second, *rest]


def test_a_move_obeys_the_rules(cataloguer):
    first, second = children(Term, "note")[:2]
    act(cataloguer, Term, "move", first, moving=second)
    assert second in children(Term, first)
    assert "under itself" in act(cataloguer, Term, "move", second, moving=first).text
    for elsewhere in ("form", ""):
        assert "stays in its own list" in act(cataloguer, Term, "move", elsewhere, moving=first).text
    assert "no longer in the tree" in act(cataloguer, Term, "move", "gone", moving=first).text
    assert "its own kind" in act(cataloguer, EntityClass, "move", "work", moving="genre").text


def test_a_move_that_breaks_relations_is_taken_back(cataloguer):
    kind = RelationType.objects.exclude(object_category="").filter(is_grouping=False).first()
    Facet.objects.create(code="own", label_cs="Vlastní", parent_id=kind.object_category)
    relate(concepts("a")[0], kind.code, concepts("b", facet_id="own")[0])
    assert "would break stored relations" in act(cataloguer, Facet, "move", moving="own").text
    assert Facet.objects.get(pk="own").parent_id == kind.object_category


def test_a_viewer_only_looks(db, client, django_user_model):
    staff_client(client, django_user_model, "view_term")
    assert client.get(admin_url(Term, "tree")).status_code == 200
    assert client.get(admin_url(Facet, "tree")).status_code == 403
    assert {act(client, Term, action, "note").status_code for action in ("add", "move", "up")} == {403}
