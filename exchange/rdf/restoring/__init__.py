"""Takes a native export into an empty installation."""
