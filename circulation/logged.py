"""What the change log may know of circulation.

Who had which copy is in the records of operations, which forget it in time. The log must not remember it.
"""

from django.apps import apps

from entities.log.tables import do_not_log, log_as

SETTINGS = [
    "closure", "loanrule", "noticetemplate", "openinghours", "operation", "operation_not_offered_for",
    "operationtype", "overdueplan", "overduestep", "policy", "readercategory",
]  # fmt: skip


def describe_tables() -> None:
    do_not_log(*(model._meta.label_lower for model in apps.get_app_config("circulation").get_models(True)))
    log_as(*(f"circulation.{name}" for name in SETTINGS))
    log_as("circulation.price", "circulation.employee", is_revertible=False)
    log_as("circulation.reader", reader="id", is_revertible=False)
    log_as("circulation.card", "circulation.block", reader="reader_id", is_revertible=False)
    # A merge moves these, and its revert moves them back.
    log_as("circulation.hold", only=("target_id",))
    log_as("circulation.rating", only=("expression_id",))
