"""Lists of readers and of open loans. A problem names its line and its cause, and never what a cell says."""

# It ends the format's name in the import's record.
CIRCULATION = " (circulation)"
