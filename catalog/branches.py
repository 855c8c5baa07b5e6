from django.utils.translation import gettext as _

from catalog.models import Branch

MAIN = "main"


def main_branch() -> Branch:
    """The oldest branch. A library with one building never has to think about branches."""
    return Branch.objects.first() or Branch.objects.create(code=MAIN, name=_("Main library"))
