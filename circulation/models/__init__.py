from circulation.models.ledger import LedgerEntry
from circulation.models.lending import DailyRun, Hold, HoldState, Loan, Rating, Reminder, Transfer
from circulation.models.notices import Notice, NoticeTemplate
from circulation.models.operations import Operation, OperationRecord, OperationType, Price
from circulation.models.people import Account, Block, Card, Employee, Reader, ReaderCategory, Registration
from circulation.models.policy import Closure, LoanRule, OpeningHours, OverduePlan, OverdueStep, Policy
from circulation.models.requests import AnsweredRequest
from circulation.models.stock import Accession, Finding, Scan, Stocktake, Withdrawal

__all__ = [
    "Accession",
    "Account",
    "AnsweredRequest",
    "Block",
    "Card",
    "Closure",
    "DailyRun",
    "Employee",
    "Finding",
    "Hold",
    "HoldState",
    "LedgerEntry",
    "Loan",
    "LoanRule",
    "Notice",
    "NoticeTemplate",
    "OpeningHours",
    "Operation",
    "OperationRecord",
    "OperationType",
    "OverduePlan",
    "OverdueStep",
    "Policy",
    "Price",
    "Rating",
    "Reader",
    "ReaderCategory",
    "Registration",
    "Reminder",
    "Scan",
    "Stocktake",
    "Transfer",
    "Withdrawal",
]  # fmt: skip
