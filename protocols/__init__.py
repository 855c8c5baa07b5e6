"""What outside systems talk to."""
