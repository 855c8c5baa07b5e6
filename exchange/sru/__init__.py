"""SRU: a client that looks books up in other catalogues, and a server for ours."""
