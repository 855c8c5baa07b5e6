"""The catalogue's rules. They take no request, and every door calls them."""
