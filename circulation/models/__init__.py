from circulation.models.ledger import LedgerEntry
from circulation.models.lending import DailyRun, Hold, HoldState, Loan, Rating, Reminder, Transfer
from circulation.models.notices import Notice, NoticeTemplate
from circulation.models.operations import Operation, OperationRecord, OperationType, Price
from circulation.models.people import Account, Block, Card, Employee, Reader, ReaderCategory, Registration
from circulation.models.policy import Closure, LoanRule, OpeningHours, OverduePlan, OverdueStep, Policy

__all__ = [
    "Account", "Block", "Card", "Closure", "DailyRun", "Employee", "Hold", "HoldState", "LedgerEntry",
    "Loan", "LoanRule", "Notice", "NoticeTemplate", "OpeningHours", "Operation", "OperationRecord",
    "OperationType", "OverduePlan", "OverdueStep", "Policy", "Price", "Rating", "Reader", "ReaderCategory",
    "Registration", "Reminder", "Transfer",
]  # fmt: skip
