import pytest

from concepts.models import Facet
from entities.models import ShippedRow, Term
from entities.vocabularies import shipped
from entities.vocabularies.shipped import Row, merge_rows
from relations.models import ClassPair

pytestmark = pytest.mark.django_db


def form(code, **values):
    return Row(Term, {"code": f"form.{code}"}, {"parent_id": "form", **values})


def test_loading_again_keeps_edits_additions_and_deletions():
    Term.objects.filter(code="form.novel").update(label_cs="próza")
    Term.objects.create(code="form.haiku", parent_id="form", label_cs="haiku")
    Facet.objects.get(code="tool").delete()
    ClassPair.objects.filter(type="author_of", range="concept").delete()
    ShippedRow.objects.filter(key=shipped.DIGEST).delete()
    shipped.load()
    assert Term.objects.get(code="form.novel").label_cs == "próza"
    assert Term.objects.filter(code="form.haiku").exists()
    assert not Facet.objects.filter(code="tool").exists()
    assert not ClassPair.objects.filter(type="author_of", range="concept").exists()


def test_a_newer_release_updates_only_what_the_library_left_alone():
    merge_rows([form("zine", label_cs="zin", label_en="zin")])
    Term.objects.filter(code="form.zine").update(label_cs="fanzin")
    merge_rows([form("zine", label_cs="zín", label_en="zine"), form("blog", label_cs="blog")])
    assert Term.objects.values_list("label_cs", "label_en").get(code="form.zine") == ("fanzin", "zine")
    below = {term.code for term in Term.objects.get(code="form").get_descendants()}
    assert below == set(Term.objects.filter(code__startswith="form.").values_list("code", flat=True))
    assert "form.blog" in below


def test_a_new_row_under_a_deleted_one_is_left_out():
    Facet.objects.get(code="tool").delete()
    merge_rows([Row(Facet, {"code": "machine"}, {"parent_id": "tool", "label_cs": "stroj"})])
    assert not Facet.objects.filter(code="machine").exists()
