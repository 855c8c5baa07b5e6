"""What the import of every format shares: the pipeline, its report, uploads and undoing."""
