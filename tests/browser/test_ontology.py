import pytest

from tests.browser.test_catalogue import check


@pytest.mark.parametrize(("width", "scheme"), [(360, "dark"), (1280, "light")])
def test_a_visitor_browses_the_ontology(page, width, scheme):
    page.set_viewport_size({"width": width, "height": 800})
    page.emulate_media(color_scheme=scheme)
    page.goto("/")
    for link, heading in [
        ("Ontologie", "Ontologie"),
        ("Ztvárnění", "Ztvárnění (FRBR: Vyjádření)"),
        ("adaptace", "Adaptace"),
        ("Ontologie", "Ontologie"),
        ("Typ označení", "Typ označení"),
    ]:
        page.get_by_role("link", name=link, exact=True).first.click()
        check(page, heading)
