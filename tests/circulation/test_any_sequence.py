"""Random operations, with what must hold after each of them."""

from collections import Counter
from contextlib import suppress
from datetime import timedelta
from decimal import Decimal
from functools import partial

from django.db import transaction
from django.utils import timezone
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from catalog.models import Item, ItemState
from circulation import daily
from circulation.lending import holds, loans, returns
from circulation.models import Account, DailyRun, Hold, Loan, OperationRecord, ReaderCategory, Transfer
from circulation.money import ledger
from circulation.operations import Actor
from core.errors import Refused

COPY, READER, DESK = st.integers(0, 3), st.integers(0, 3), st.integers(0, 1)
PICK = st.integers(0, 20)


class World:
    """One work: two Czech editions, the first with two copies, and an English one at the other branch."""

    def __init__(self, library):
        ReaderCategory.objects.update(debt_limit=None)
        for service, amount in [
            ("late_fee", "0.30"),
            ("reminder_1", 10),
            ("place_hold", 5),
            ("loss_fee", 100),
        ]:
            library.price(service, amount)
        czech = library.expression()
        english = library.expression(czech.work, "eng")
        first, second, third = (library.edition(one) for one in (czech, czech, english))
        self.copies = [library.copy(edition, price=250) for edition in (first, first, second)]
        self.copies.append(library.copy(third, branch=library.north))
        self.readers = [library.reader() for _ in range(4)]
        self.desks = [Actor(library.manager.user, branch) for branch in (library.main, library.north)]
        # Each way to hold, with the copies that it may get, worked out by hand.
        self.wishes = [
            (czech.work, [], {0, 1, 2, 3}),
            (czech.work, ["eng"], {3}),
            (czech, [], {0, 1, 2}),
            (first, [], {0, 1}),
            (self.copies[1], [], {1}),
        ]

    def fits(self, hold, copy_id):
        numbers = next(
            fit
            for target, languages, fit in self.wishes
            if (target.pk, languages) == (hold.target_id, hold.languages)
        )
        return copy_id in {self.copies[number].pk for number in numbers}


class Circulation(RuleBasedStateMachine):
    def __init__(self, world, clock, seen):
        super().__init__()
        self.world, self.clock, self.seen = world, clock, seen
        clock("2026-03-02")
        self.savepoint = transaction.savepoint()
        self.waiting, self.served = [], set()

    def teardown(self):
        self.seen.update(OperationRecord.objects.values_list("operation", flat=True))
        transaction.savepoint_rollback(self.savepoint)

    def attempt(self, action, *arguments, desk=0, **options):
        with suppress(Refused):
            return action(*arguments, by=self.world.desks[desk], **options)
        return None

    def one_of(self, rows, pick):
        rows = list(rows)
        return rows[pick % len(rows)] if rows else None

    @rule(copy=COPY, reader=READER, desk=DESK, override=st.sampled_from([None, None, "because"]))
    def lend(self, copy, reader, desk, override):
        granted = self.attempt(
            loans.check_out, self.world.copies[copy], self.world.readers[reader], desk=desk, override=override
        )
        if granted and override is None:
            self.nobody_needed_it(granted.loan)

    def nobody_needed_it(self, loan):
        free = set(Item.objects.filter(state="available").values_list("pk", flat=True))
        if Hold.objects.filter(
            reader=loan.reader_id, pk__in=[hold for hold, _item in self.served], state="fulfilled"
        ):
            return
        for hold in self.waiting if loan.item_id not in {item for _hold, item in self.served} else ():
            if self.world.fits(hold, loan.item_id):
                if hold.reader_id == loan.reader_id:
                    return
                assert (
                    any(self.world.fits(hold, other) for other in free)
                    or Hold.objects.get(pk=hold.pk).item_id
                )

    @rule(copy=COPY, desk=DESK, back=st.sampled_from([0, 0, 3]))
    def scan(self, copy, desk, back):
        outcome = self.attempt(
            returns.check_in, self.world.copies[copy], desk=desk, on=timezone.localdate() - timedelta(back)
        )
        if outcome and outcome.hold is None:
            assert not any(self.world.fits(hold, outcome.item.pk) for hold in self.waiting)

    @rule(reader=READER, wish=st.integers(0, 4), desk=DESK)
    def hold(self, reader, wish, desk):
        target, languages, _fit = self.world.wishes[wish]
        branch = self.world.desks[desk].branch
        self.attempt(holds.place_hold, self.world.readers[reader], target, languages=languages, branch=branch)

    @initialize(wishes=st.lists(st.tuples(st.integers(0, 4), DESK), min_size=3, max_size=3))
    def start_with_a_queue(self, wishes):
        self.attempt(loans.check_out, self.world.copies[0], self.world.readers[3])
        for reader, (wish, desk) in enumerate(wishes):
            self.hold(reader, wish, desk)

    @rule(pick=PICK, change=st.sampled_from(["cancel", "requeue", "suspend", "move"]), desk=DESK)
    def change_hold(self, pick, change, desk):
        if hold := self.one_of(Hold.objects.open(), pick):
            action, *arguments = {
                "cancel": [holds.cancel_hold],
                "requeue": [holds.requeue],
                "suspend": [holds.suspend, timezone.localdate() + timedelta(5)],
                "move": [holds.change_pickup, self.world.desks[desk].branch],
            }[change]
            self.attempt(action, hold, *arguments)

    @rule(pick=PICK)
    def renew(self, pick):
        if loan := self.one_of(Loan.objects.open().order_by("pk"), pick):
            self.attempt(loans.renew, loan)

    @rule(copy=COPY, mishap=st.sampled_from(["lost", "damaged", "missing", "available"]))
    def mishap(self, copy, mishap):
        if action := {"lost": returns.declare_lost, "damaged": returns.report_damage}.get(mishap):
            self.attempt(action, self.world.copies[copy])
        else:
            self.attempt(returns.change_state, self.world.copies[copy], ItemState.objects.get(pk=mishap))

    @rule(reader=READER, amount=st.sampled_from(["0.10", "7.20", "300"]), waive=st.booleans())
    def settle(self, reader, amount, waive):
        action, *reason = (ledger.waive_debt, "mercy") if waive else (ledger.pay,)
        self.attempt(action, self.world.readers[reader], Decimal(amount), *reason)

    @rule(days=st.sampled_from([1, 9, 30, 200]))
    def wait(self, days):
        self.clock(str(timezone.localdate() + timedelta(days)))
        # As if the server had been off, so that a month takes one pass.
        DailyRun.objects.all().delete()
        daily.run()

    @invariant()
    def states_agree_with_loans_holds_and_transfers(self):
        lent = Counter(Loan.objects.open().values_list("item", flat=True))
        ready = Counter(Hold.objects.filter(state="ready").values_list("item", flat=True))
        travelling = Counter(Transfer.objects.filter(ended_at=None).values_list("item", flat=True))
        states = dict(Item.objects.values_list("pk", "state"))
        for pk, state in states.items():
            assert (lent[pk], ready[pk], travelling[pk]) == (
                state == "on_loan",
                state == "on_hold_shelf",
                state == "in_transit",
            )
        assert all(states[hold.item_id] == "in_transit" for hold in Hold.objects.filter(state="in_transit"))

    @invariant()
    def balances_equal_the_ledger(self):
        for account in Account.objects.prefetch_related("entries"):
            assert account.balance == sum(entry.amount for entry in account.entries.all())

    @invariant()
    def no_waiting_hold_is_passed_over(self):
        queue, today = list(Hold.objects.open()), timezone.localdate()
        waiting = [
            one for one in queue if not one.item_id and not one.is_suspended and one.needed_until >= today
        ]
        for hold in queue:
            if hold.item_id and (hold.pk, hold.item_id) not in self.served:
                assert self.world.fits(hold, hold.item_id)
                ahead = [
                    one for one in waiting if one.pk < hold.pk and (one.pk, hold.item_id) not in self.served
                ]
                assert not any(self.world.fits(one, hold.item_id) for one in ahead)
        self.waiting, self.served = waiting, {(one.pk, one.item_id) for one in queue if one.item_id}


def test_any_sequence_of_operations(library, clock):
    seen = set()
    budget = settings(max_examples=20, stateful_step_count=50, suppress_health_check=list(HealthCheck))
    run_state_machine_as_test(partial(Circulation, World(library), clock, seen), settings=budget)
    assert seen >= {
        "check_out",
        "check_in",
        "set_aside",
        "transfer",
        "expire_hold",
        "late_fee",
        "renew",
        "payment",
    }
