import pytest
from django.db import transaction

from core.db.locks import Lock, LockOrderError, lock

pytestmark = pytest.mark.django_db(transaction=True)


def test_locks_are_taken_in_their_order_and_again_for_nothing(django_assert_num_queries):
    with transaction.atomic():
        for name in Lock:
            lock(name)
        with django_assert_num_queries(0):
            lock(Lock.CATALOGUE)


def test_a_lock_out_of_order_is_an_error():
    with transaction.atomic():
        lock(Lock.CIRCULATION)
        with pytest.raises(LockOrderError, match="“catalogue” must be taken before “circulation”"):
            lock(Lock.CATALOGUE)


def test_a_librarys_server_logs_it_and_goes_on(settings, caplog):
    settings.RAISES_ON_LOCK_ORDER = False
    with transaction.atomic():
        lock("circulation")
        lock("a script's own")
        lock("catalogue")
    assert caplog.messages == ["The lock catalogue was taken after circulation."]


def test_a_lock_is_forgotten_when_the_database_lets_go_of_it(settings, caplog):
    settings.RAISES_ON_LOCK_ORDER = False
    with transaction.atomic():
        lock(Lock.CIRCULATION)
    with transaction.atomic():
        with transaction.atomic():
            lock(Lock.CIRCULATION)
            transaction.set_rollback(True)
        lock(Lock.REPLICAS, shared=True)
        lock(Lock.CATALOGUE)
    assert caplog.messages == []
