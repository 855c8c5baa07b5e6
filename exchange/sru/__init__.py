"""SRU: looking books up in other catalogues."""
