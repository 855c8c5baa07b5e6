"""Each server's index on disk, and how it follows the database."""
