"""Circulation in the REST API. Every write calls the service that the desk or the account calls."""
