"""Classes, value lists and attributes: how they are shipped, cached and kept sound."""
