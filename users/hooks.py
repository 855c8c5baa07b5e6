from core.db.locks import Lock, guard


def register() -> None:
    guard("users", "auth", by=(Lock.SIGN_INS,))
