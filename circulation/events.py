"""What happens in circulation. Each event carries one row, as `loan`, `hold` or `reader`."""

from core.events import Event

loan_created = Event("loan.created")
loan_renewed = Event("loan.renewed")
loan_ended = Event("loan.ended")  # returned or lost
hold_created = Event("hold.created")
hold_ready = Event("hold.ready")
hold_ended = Event("hold.ended")  # fulfilled, cancelled or expired, as its state says
reader_changed = Event("reader.changed")  # a new reader, or changed details
# Before the rows go, for whatever else has kept something about the reader.
reader_erased = Event("reader.erased")
