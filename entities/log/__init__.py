"""The change log. Triggers write it, so no way of writing to a table can pass it by."""
