from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.models import Session
from django.utils import timezone

from core.db.batches import among
from users import tokens
from users.models import User


def sign_out_everywhere(user: User) -> None:
    """Ends the user's sessions and revokes their tokens. Only its content says whose a session is."""
    live = Session.objects.filter(expire_date__gt=timezone.now()).iterator()
    own = [session.pk for session in live if session.get_decoded().get(SESSION_KEY) == str(user.pk)]
    among(Session.objects.all(), "pk", own).delete()
    for token in user.tokens.filter(revoked_at=None):
        tokens.revoke(token)
