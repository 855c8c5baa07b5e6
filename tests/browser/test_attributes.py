from entities.admin.base import admin_url
from tests.entities.test_attributes import atlas, define, stored


def test_the_fields_follow_the_chosen_type(page, live_server, admin_client):
    define("second", 2, owner="manifestation_type.serial")
    define("first", 1, owner="manifestation_type.serial")
    edition = atlas(colour="colour.mixed")
    cookies = [
        {"name": name, "value": one.value, "url": live_server.url}
        for name, one in admin_client.cookies.items()
    ]
    page.context.add_cookies(cookies)
    page.goto(admin_url(edition, "change", edition.pk))
    assert page.is_hidden("#id_attribute_first")

    page.select_option("#id_type", "manifestation_type.serial")
    shown = [row.get_attribute("data-attribute") for row in page.locator("[data-attribute]:visible").all()]
    assert (shown[:2], shown[-1]) == (["first", "second"], "colour")
    page.fill("#id_attribute_first", "1")
    with page.expect_navigation():
        page.click("[name=_save]")
    assert stored(edition) == {"colour": "colour.mixed", "first": "1"}
