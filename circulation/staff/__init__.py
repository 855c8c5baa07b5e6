"""Employees, their roles and their permissions."""
