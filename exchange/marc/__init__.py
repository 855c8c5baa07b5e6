"""MARC 21: readers turn a file into records, and the mapping turns a record into plain values."""
