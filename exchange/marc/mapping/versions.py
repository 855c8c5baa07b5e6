"""The versions of the mapping.

Raise CURRENT with any change to what a record is mapped to, and let the change apply only from that version
(`Vocabulary.version`, or `since` in a table). A library that is upgraded from the first release has its
records mapped with the first version once more, so that one must stay as it is; a test holds it.
"""

FIRST = 1
CURRENT = 1
