"""A reader's own details: entering them before the first visit, changing them, and taking them away."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.models import Branch
from circulation.account.access import Visit, reader_page
from circulation.account.forms import ContactForm, DetailsForm, PreregistrationForm
from circulation.models import Policy, Reader, ReaderCategory
from circulation.operations import SYSTEM, operation
from circulation.readers import edit_own_details, save_reader
from circulation.readers.details import USUAL_CATEGORY
from circulation.readers.own_data import everything_about
from core.errors import Refused, add_refusal
from entities.forms.versions import SecondEditor
from users.signing_in.limits import Limit, TooOften, attempt, network_of, with_wait

REGISTRATIONS = Limit("pre-registration: address", 60, minutes=60)  # two school classes


@reader_page
def details(visit: Visit) -> HttpResponse:
    request: Any = visit.request
    guard = SecondEditor(request, lambda data: DetailsForm(data, visit.reader, request.user))
    if (form := guard.form).is_valid():
        values = {
            name: form.cleaned_data[name] for name in ContactForm.Meta.fields if name in form.changed_data
        }
        try:
            edit_own_details(visit.reader, values, by=visit.by, password=form.cleaned_data["password"])
        except Refused as refusal:
            add_refusal(form, refusal)
        else:
            messages.success(request, _("The details have been saved."))
            return visit.go_to("details")
    return visit.render("details", form=form, version=guard.version)


@require_POST
@reader_page
def keep_history(visit: Visit) -> HttpResponse:
    if (answer := visit.request.POST.get("keep")) in {"yes", "no"}:
        with visit.showing_refusal():
            edit_own_details(visit.reader, {"keeps_history": answer == "yes"}, by=visit.by)
            text = _("The reading history is on.") if answer == "yes" else _("The reading history is off.")
            messages.success(visit.request, text)
    return visit.go_to("history")


@reader_page
def download(visit: Visit) -> HttpResponse:
    return JsonResponse(
        everything_about(visit.reader),
        json_dumps_params={"ensure_ascii": False, "indent": 2},
        headers={"Content-Disposition": 'attachment; filename="library-account.json"'},
    )


@operation
def _preregister(values: dict[str, Any]) -> None:
    """It never touches a stored reader and sets no password. The desk chooses the real category."""
    categories = ReaderCategory.objects.order_by("needs_guardian", "code")
    category = categories.filter(pk=USUAL_CATEGORY).first() or categories.first()
    if category is None:
        raise Refused("no_category", _("Registration is possible only at the desk."))
    if not Reader.objects.filter(expires_on=None, **values).exists():  # the form was sent twice
        save_reader(Reader(category=category, **values), by=SYSTEM)


def _is_open() -> bool:
    return Policy.current().allows_preregistration and Branch.objects.exists()


def preregister(request: HttpRequest) -> HttpResponse:
    if not _is_open():
        return render(request, "account/preregister.html", status=403 if request.method == "POST" else 200)
    data = request.POST if request.method == "POST" else None
    form = PreregistrationForm(data, initial={"language": get_language()})
    if form.is_valid():
        try:
            attempt({REGISTRATIONS: network_of(request)})
            _preregister(form.cleaned_data)
        except (Refused, TooOften) as refusal:
            form.add_error(None, refusal)
        else:
            return redirect("account:preregistered")
    return with_wait(render(request, "account/preregister.html", {"form": form}), form)


def preregistered(request: HttpRequest) -> HttpResponse:
    return render(request, "account/preregistered.html", {"branches": Branch.objects.all()})
