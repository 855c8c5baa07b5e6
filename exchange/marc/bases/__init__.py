"""What each source record was mapped to. It is the base of every three-way merge, and of the export."""
