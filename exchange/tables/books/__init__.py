"""Lists of books and copies."""
