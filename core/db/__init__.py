"""Quick ways to the database. All that leans on the internals of Django's ORM is here."""
