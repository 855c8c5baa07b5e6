from django.contrib.auth import login
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from users.models import User
from users.setup import open_links
from users.signing_in.forms import AdministratorForm


@never_cache
@transaction.atomic
def set_up(request: HttpRequest, token: str) -> HttpResponse:
    links = open_links(token)
    if not links.exists():
        return render(request, "users/setup_used.html", status=404)
    form = AdministratorForm(request.POST or None, instance=User(is_staff=True, is_superuser=True))
    # Of two requests at once, only one deletes the link.
    if form.is_valid() and links.delete()[0]:
        login(request, form.save())
        return redirect("admin:index")
    return render(request, "users/setup.html", {"form": form})
