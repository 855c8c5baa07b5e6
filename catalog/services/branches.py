from catalog.models import Branch
from core.db.keyed import first
from core.db.prepared import prepared
from entities.vocabularies.revision import until_edited


@until_edited
def branches() -> dict[int, Branch]:
    """By id, the oldest first."""
    return {branch.pk: branch for branch in Branch.objects.all()}


_oldest = prepared(lambda: Branch.objects.all()[:1])


def main_branch() -> Branch:
    """The oldest branch. A library with one building never has to think about branches."""
    return first(_oldest()) or Branch.objects.get_or_create(code=Branch.MAIN)[0]
