"""Decides which work and which expression an edition belongs to."""
