from tests.browser.accessibility import check


def test_a_visitor_browses_the_ontology(page):
    page.goto("/")
    for link, heading in [
        ("Ontologie", "Ontologie"),
        ("Ztvárnění", "Ztvárnění (FRBR: Vyjádření)"),
        ("adaptace", "Adaptace"),
    ]:
        page.get_by_role("link", name=link, exact=True).first.click()
        check(page, heading)
    for link in ("Ontologie", "Typ označení"):
        page.get_by_role("link", name=link, exact=True).first.click()
    check(page, "Typ označení")
