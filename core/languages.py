from django.utils.translation import get_language

INTERFACE_LANGUAGES = {"cs": "cze", "en": "eng"}


def user_language() -> str:
    """The language of the interface, as the catalogue codes it."""
    return INTERFACE_LANGUAGES.get((get_language() or "")[:2], "cze")
