"""Sign-in accounts, and the link that creates the first one."""
