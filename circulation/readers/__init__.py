"""Readers: their registration, sign-ins, ratings and privacy."""

from circulation.readers.registration import *  # noqa: F403
