"""Which versions of Django the code that leans on its internals has been checked against.

On any other, each such part stands aside for Django's own, which is slower and gives the same answers. To add
a version, list it and run the tests on both databases: `tests/core` compares each part with Django's own.
"""

import django

CHECKED = {(5, 2)}


def is_checked() -> bool:
    return django.VERSION[:2] in CHECKED
