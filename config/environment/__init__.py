"""What the settings make of the environment: the folder, the database, mail and the log."""
