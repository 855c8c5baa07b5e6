"""Signing in and out, and passwords, for readers and staff alike."""

import logging
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import views as auth
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse, reverse_lazy
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from circulation.account.backends import users_with
from circulation.models import Card, Policy
from circulation.operations import may
from circulation.readers.passwords import send_links, tokens
from users.signing_in.guessing import LimitedSignIn, remember_browser
from users.signing_in.limits import Limit, TooOften, attempt, network_of, with_wait

logger = logging.getLogger(__name__)
LONGEST_ADDRESS = 254
# Whoever uses these up has sent the owner links that work.
RESETS_OF_A_MAILBOX = Limit("reset: mailbox", 5, minutes=60)
RESETS_FROM_AN_ADDRESS = Limit("reset: address", 60, minutes=60)


class SignInForm(LimitedSignIn):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, label_suffix="", **kwargs)
        name: Any = self.fields["username"]
        name.label, name.help_text = _("Card number or e-mail"), _("Staff can also use their user name.")
        name.max_length = name.widget.attrs["maxlength"] = LONGEST_ADDRESS

    def get_invalid_login_error(self) -> forms.ValidationError:
        if len(users_with(self.cleaned_data["username"], self.cleaned_data["password"])) > 1:
            message = _("Several accounts share this address and password. Sign in with your card number.")
            return forms.ValidationError(message, code="ambiguous")
        return forms.ValidationError(
            _("These details do not match. Check them, or set a new password."), code="invalid_login"
        )


class SignIn(auth.LoginView):
    form_class = SignInForm
    template_name = "account/sign_in.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(policy=Policy.current(), **kwargs)

    def get_default_redirect_url(self) -> str:
        """An employee who signs in with a reader's card comes as a reader."""
        user: Any = self.request.user
        name = self.request.POST["username"].strip()
        if not Card.objects.filter(reader__user=user, number__iexact=name).exists():
            if may(user, "see_readers"):
                return "/desk/"
            if user.is_staff:
                return reverse("admin:index")
        return reverse("account:home")


class ChangePassword(SuccessMessageMixin[Any], auth.PasswordChangeView):
    template_name = "account/change_password.html"
    success_url = reverse_lazy("account:home")
    success_message = _("The password has been changed.")


class SetPassword(SuccessMessageMixin[Any], auth.PasswordResetConfirmView):
    """It signs nobody in, since the link may be opened at the desk."""

    template_name = "account/set_password.html"
    token_generator = tokens
    success_url = reverse_lazy("account:sign_in")
    success_message = _("The password is set. You can sign in now.")

    def form_valid(self, form: Any) -> HttpResponse:
        """The link lets its owner in even while strangers are guessing."""
        response, user = super().form_valid(form), form.user
        names = [user.username, user.email]
        if reader := getattr(user, "reader", None):
            names += [reader.email, *reader.cards.filter(is_valid=True).values_list("number", flat=True)]
        remember_browser(self.request, response, [name for name in names if name])
        return response


class ResetForm(forms.Form):
    email = forms.EmailField(
        label=_("E-mail"),
        max_length=LONGEST_ADDRESS,
        help_text=_("The address that the library has for you, or for your guardian."),
        widget=forms.EmailInput({"autocomplete": "email"}),
    )


def reset_password(request: HttpRequest) -> HttpResponse:
    form = ResetForm(request.POST if request.method == "POST" else None, label_suffix="")
    status = 200
    if settings.SENDS_MAIL and form.is_valid():
        try:
            _send(request, form.cleaned_data["email"])
        except TooOften as refusal:
            form.add_error(None, refusal)
        except (OSError, ValueError):
            logger.exception("The mail server did not take a password link.")
            status = 503
            form.add_error(
                None,
                gettext("The mail server did not take the message. Try again later, or ask at the desk."),
            )
        else:
            messages.success(
                request, gettext("We have sent a message to that address. It says what to do next.")
            )
            return redirect("account:sign_in")
    context = {"form": form, "sends_mail": settings.SENDS_MAIL}
    return with_wait(render(request, "account/reset_password.html", context, status=status), form)


def _send(request: HttpRequest, address: str) -> None:
    counted = attempt({RESETS_OF_A_MAILBOX: address.lower(), RESETS_FROM_AN_ADDRESS: network_of(request)})
    try:
        send_links(address)
    except OSError:
        counted.delete()
        raise
