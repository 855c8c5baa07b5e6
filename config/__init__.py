"""Settings, URLs and the commands that run the server."""
