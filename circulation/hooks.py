from datetime import timedelta

from django.apps import apps
from django.db.models.signals import post_delete, post_migrate, post_save, pre_save
from django.utils.translation import gettext_lazy as _

from catalog.adding import stock as adding
from catalog.documents import raters
from catalog.models import Expression, Item
from catalog.services import stock, stranding
from circulation import data, logged
from circulation.inventory.guards import guard_lists
from circulation.inventory.intake import Intake
from circulation.lending import changes, rules, unserved
from circulation.models import Closure, OpeningHours, Operation, Policy, Rating, Reader
from circulation.readers import rated
from circulation.staff import roles
from circulation.stock.receiving import Receiving
from core.db.locks import Lock, guard
from entities.vocabularies import revision, shipped
from entities.vocabularies.attributes import holds_attributes
from entities.writing.merging import merging
from jobs import kinds

DAILY_RUN = kinds.JobKind(
    "daily_run",
    _("Daily run: late fees, reminders and expired holds"),
    "circulation.daily.run",
    attempts=5,
    every=timedelta(seconds=30),
    is_due="circulation.daily.is_due",
)
NOTICES = kinds.JobKind(
    "notices",
    _("Sending of notices"),
    "circulation.notices.outbox.send_due",
    attempts=5,
    every=timedelta(seconds=5),
    is_due="circulation.notices.outbox.has_due",
)


def register() -> None:
    shipped.add_source(data.rows)
    logged.describe_tables()
    holds_attributes(Reader)
    revision.watch(Policy)
    kinds.add(DAILY_RUN, NOTICES)
    guard("circulation", by=(Lock.CIRCULATION,))
    guard("circulation.employee", by=(Lock.SIGN_INS,))
    # The settings share the token of the ontology's caches, and a branch has opening hours.
    guard("catalog.item", "catalog.branch", "circulation.policy", by=(Lock.CATALOGUE, Lock.CIRCULATION))
    _follow_changes()
    _answer_the_catalogue()
    _keep_roles()


def _follow_changes() -> None:
    for signal in (post_save, post_delete):
        signal.connect(changes.closure_changed, Closure)
        signal.connect(changes.hours_changed, OpeningHours)
        signal.connect(rated.rating_changed, Rating)
    pre_save.connect(guard_lists, Item)
    pre_save.connect(changes.guard_state, Item)
    merging.connect(changes.join_queues)
    merging.connect(changes.keep_one_rating, Expression)


def _answer_the_catalogue() -> None:
    adding.register(Receiving())
    stock.stocks.append(Intake())
    stock.never_lent.append(rules.barred_by_the_rules)
    stranding.unserved_holds.append(unserved.without_a_copy)
    raters.append(rated.work_ratings)


def _keep_roles() -> None:
    post_save.connect(roles.add_permission, Operation)
    post_delete.connect(roles.drop_permission, Operation)
    shipped.loaded.connect(roles.install)
    post_migrate.connect(roles.install_when_migrated, apps.get_app_config("circulation"))
