"""Import by upload, and the background jobs that import a file or undo an import."""
