"""The rules that relations must keep, and what follows from them."""
