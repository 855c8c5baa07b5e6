"""One queue for all background work. It is a table, so a job is stored with the change that asks for it."""
