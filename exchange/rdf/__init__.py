"""Linked data: database -> statements -> vocabulary mapping -> serializer, and the way back."""
