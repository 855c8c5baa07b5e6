"""Django's sessions in the database, with prepared queries: each scan at the desk reads and writes one."""

from typing import Any

from django.contrib.sessions.backends import db
from django.contrib.sessions.backends.base import UpdateError
from django.utils import timezone

from core.db.keyed import row_of, update_rows


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Any:
        session = row_of(self.model, self.session_key)
        if session and session.expire_date > timezone.now():
            return session
        self._session_key = None
        return None

    def save(self, must_create: bool = False) -> None:
        data = {} if must_create else dict(self.items())
        if must_create or self.session_key is None:
            return super().save(must_create)
        values = {"session_data": self.encode(data), "expire_date": self.get_expiry_date()}
        if not update_rows(self.model, [self.session_key], **values):
            raise UpdateError  # signed out meanwhile
        return None
