from datetime import date

import pytest
from django.template import Context, Engine
from django.utils import translation
from django.utils.safestring import mark_safe

SOURCES = {
    "page": """{% load i18n static %}{% url 'search' %} {% static 'a.css' %} {% translate "Search" %}
        {% translate word %} {% translate "Search" as kept %}{{ kept }} {% url 'statements' number %}
        {% for value in values %}{% if value %}{{ value }} {% translate "Titles" context "browsing" %}
        {% else %}{% include "part" with depth=values %}{% endif %}{{ value|truncatechars:5 }}{% endfor %}
        {% autoescape off %}{% include "part" with depth=None %}{% endautoescape %}{{ depth }}
        {% include "part" only %}{% include name %}""",
    "part": """{{ word }}{% if depth %}{% include "part" with depth=depth|slice:"1:" %}{% endif %}""",
}
VALUES = ["<b>'&\"", mark_safe("<i>"), 12345, 1.5, True, None, date(2026, 1, 2), "z\u030clutý", "z\u030cluť"]


def engine(loader, **options):
    libraries = {name: f"django.templatetags.{name}" for name in ("i18n", "static")}
    sources = [("django.template.loaders.locmem.Loader", SOURCES)]
    return Engine(loaders=[(loader, sources)], libraries=libraries, **options)


@pytest.mark.parametrize("has_separators", [False, True])
def test_templates_render_as_with_djangos_own_loader(settings, has_separators):
    settings.USE_THOUSAND_SEPARATOR = has_separators
    ours = engine("core.templating.Loader", builtins=["core.templating"])
    theirs = engine("django.template.loaders.cached.Loader")
    for number, (language, word) in enumerate([("cs", "Search"), ("en", "<Genres>"), ("cs", "Genres")]):
        values = {"word": word, "number": number, "values": VALUES, "name": "part"}
        with translation.override(language):
            found, expected = (one.get_template("page").render(Context(values)) for one in (ours, theirs))
        assert found == expected
