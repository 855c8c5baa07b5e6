"""The versions of the mapping.

Raise CURRENT with any change to what a record is mapped to, and let the change apply only from that version
(`Vocabulary.version`, or `since` in a table). A library that is upgraded from the first release has its
records mapped with the first version once more, so that one must stay as it is; a test holds it.
"""

FIRST = 1
# Evergreen's copies, titles outside 245, full texts and e-books, ISBNs with typographic hyphens, and the role
# of somebody whom a translation names without its author.
SECOND = 2
CURRENT = SECOND
