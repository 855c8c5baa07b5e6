import io

import pytest
from babel.messages.extract import DEFAULT_KEYWORDS, extract_python
from babel.messages.pofile import read_po
from django.conf import settings
from django.core.management import call_command
from django.utils.translation import templatize


@pytest.mark.django_db
def test_migrations_match_the_models():
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)


def messages_in(path):
    text = path.read_text()
    if path.suffix != ".py":
        text = "\n".join(line.strip() for line in templatize(text).splitlines())
    lazy = {f"{name}_lazy": DEFAULT_KEYWORDS[name] for name in ("gettext", "ngettext", "pgettext")}
    for _line, function, arguments, _comments in extract_python(
        io.BytesIO(text.encode()), DEFAULT_KEYWORDS | lazy, [], {}
    ):
        arguments = [arguments] if isinstance(arguments, str) else arguments
        if arguments and (message := arguments[1] if "pgettext" in function else arguments[0]):
            yield message


def test_every_message_has_its_czech():
    with (settings.ASSETS / "locale/cs/LC_MESSAGES/django.po").open("rb") as file:
        catalogue = read_po(file)
    translated = {
        message.id[0] if message.pluralizable else message.id
        for message in catalogue
        if not message.fuzzy and all(message.string if message.pluralizable else [message.string])
    }
    packages = [*settings.INSTALLED_APPS, "core", "protocols"]
    folders = [name for name in packages if (settings.ASSETS / name).is_dir()]
    sources = [path for name in folders for path in (settings.ASSETS / name).rglob("*.py")]
    sources += [path for path in (settings.ASSETS / "templates").rglob("*") if path.is_file()]
    used = {message for path in sources for message in messages_in(path)}
    assert len(used) > 200
    assert sorted(used - translated) == []
    assert list(catalogue.check()) == []
