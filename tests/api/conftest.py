import pytest
from django.core.cache import cache

from tests.api.calling import Caller
from users.models import User


@pytest.fixture(autouse=True)
def unthrottled():
    cache.clear()


@pytest.fixture
def public(db):
    return Caller()


@pytest.fixture
def boss(db):
    return Caller(User.objects.create_superuser("boss"))
