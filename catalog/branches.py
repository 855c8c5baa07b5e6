from catalog.models import Branch


def main_branch() -> Branch:
    """The oldest branch. A library with one building never has to think about branches."""
    return Branch.objects.first() or Branch.objects.get_or_create(code=Branch.MAIN)[0]
