"""Turns the stored catalogue into what its public pages show."""
