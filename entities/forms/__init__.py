"""The form machinery that the admin, the desk and the reader's account share."""
