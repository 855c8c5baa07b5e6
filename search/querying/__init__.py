"""From a reader's words to ranked results."""
