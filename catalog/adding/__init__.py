"""“Add a book”: one page from the book in hand to its copies."""
