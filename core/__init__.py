"""What every app stands on. It knows nothing of books or readers."""
