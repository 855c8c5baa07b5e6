"""OAI-PMH 2.0: lets others harvest the editions."""
