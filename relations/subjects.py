"""The relation types that say what a work is about, and what it is."""

SUBJECT = "has_subject"
GENRE = "has_genre"
CLASSIFICATION = "classified_as"
SUBJECT_TYPES = [GENRE, SUBJECT, CLASSIFICATION]
# The genre of a work that came with none. Readers are not shown it.
UNCLASSIFIED = "nezařazeno"
