"""Sign-ins, their sessions, and the limits on wrong guesses."""
