from django.contrib.auth.views import LogoutView
from django.urls import URLPattern, re_path
from django.views.decorators.cache import never_cache

from circulation.access import View
from circulation.account import details, holds, signing_in, views
from users.signing_in.guessing import sign_in_page

# Eighteen digits always fit the database's integers.
ID = "(?P<pk>[0-9]{1,18})"
READER = "(?P<reader_id>[0-9]{1,18})"


def _page(pattern: str, view: View, name: str) -> URLPattern:
    return re_path(rf"^{pattern}\Z", never_cache(view), name=name)


app_name = "account"
urlpatterns = [
    _page("sign-in/", sign_in_page(signing_in.SignIn.as_view()), "sign_in"),
    _page("sign-out/", LogoutView.as_view(next_page="home"), "sign_out"),
    _page("password/", signing_in.ChangePassword.as_view(), "change_password"),
    _page("password/reset/", signing_in.reset_password, "reset_password"),
    _page(
        r"password/(?P<uidb64>[\w-]+)/(?P<token>[\w-]+)/", signing_in.SetPassword.as_view(), "set_password"
    ),
    _page("register/", details.preregister, "preregister"),
    _page("register/done/", details.preregistered, "preregistered"),
    # The catalogue links to these without knowing who is reading.
    _page("", views.home, "home"),
    _page(f"reserve/{ID}/", holds.place, "place_hold"),
    _page(f"rate/{ID}/", views.rate, "rate"),
    _page(f"{READER}/", views.home, "home"),
    _page(f"{READER}/reserve/{ID}/", holds.place, "place_hold"),
    _page(f"{READER}/rate/{ID}/", views.rate, "rate"),
    _page(f"{READER}/loans/renew/", views.renew_all, "renew_all"),
    _page(f"{READER}/loans/{ID}/renew/", views.renew, "renew"),
    _page(f"{READER}/holds/{ID}/", holds.change, "hold"),
    _page(f"{READER}/holds/{ID}/cancel/", holds.cancel, "cancel_hold"),
    _page(f"{READER}/fees/", views.fees, "fees"),
    _page(f"{READER}/history/", views.history, "history"),
    _page(f"{READER}/history/keep/", details.keep_history, "keep_history"),
    _page(f"{READER}/ratings/", views.rated, "ratings"),
    _page(f"{READER}/details/", details.details, "details"),
    _page(f"{READER}/data/", details.download, "download"),
]
