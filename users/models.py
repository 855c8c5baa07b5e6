from django.contrib.auth.models import AbstractUser
from django.db import models


class User(AbstractUser):
    """One sign-in for a person, whatever roles they have."""


class SetupLink(models.Model):
    """The digest of a link that creates the first administrator."""

    digest = models.CharField(max_length=64, primary_key=True)
