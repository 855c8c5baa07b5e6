"""Writes plain editions into the catalogue, a batch at a time."""
