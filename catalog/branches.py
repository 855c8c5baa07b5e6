from catalog.models import Branch
from entities.revision import until_edited


@until_edited
def branches() -> dict[int, Branch]:
    """By id, the oldest first."""
    return {branch.pk: branch for branch in Branch.objects.all()}


def main_branch() -> Branch:
    """The oldest branch. A library with one building never has to think about branches."""
    return Branch.objects.first() or Branch.objects.get_or_create(code=Branch.MAIN)[0]
