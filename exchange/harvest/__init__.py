"""What is kept for harvesters: when each edition last changed, and its sets."""
