"""Fills in the admin's forms as a browser would."""

from lxml import html

from entities.admin.base import admin_url

ENGLISH = {"Accept-Language": "en"}


def submit(client, model, pk=None, query="", **changes):
    """Post the form as it is shown, with changes. A list of dicts adds rows to that inline."""
    url = (admin_url(model, "change", pk) if pk else admin_url(model, "add")) + query
    page = html.fromstring(client.get(url, headers=ENGLISH).text)  # dates are posted as they are shown
    form = page.get_element_by_id(f"{model._meta.model_name}_form")
    data = {}
    for name, value in form.form_values():
        # Browsers drop the line break that opens a text area.
        data.setdefault(name, []).append(value.removeprefix("\n"))
    for name, value in changes.items():
        if f"{name}-TOTAL_FORMS" in data:
            _add_rows(data, name, value)
        else:
            data[name.replace("__", "-")] = value
    return client.post(url, data, headers=ENGLISH)


def _add_rows(data, inline, rows):
    first = int(data[f"{inline}-TOTAL_FORMS"][0])
    blank = {name: value for name, value in data.items() if name.startswith(f"{inline}-__prefix__")}
    for number, row in enumerate(rows, first):
        data |= {name.replace("__prefix__", str(number)): value for name, value in blank.items()}
        data |= {f"{inline}-{number}-{name}": value for name, value in row.items()}
    data[f"{inline}-TOTAL_FORMS"] = first + len(rows)


def errors(response):
    if response.status_code == 302:
        return []
    assert response.status_code == 200
    found = html.fromstring(response.text).xpath("//ul[contains(@class, 'errorlist')]/li/text()")
    assert found, "the form came back without saying why"
    return found


def save(client, model, pk=None, **changes):
    assert errors(submit(client, model, pk, **changes)) == []


def listed(client, model, **query):
    return list(client.get(admin_url(model, "changelist"), query).context["cl"].result_list)


def offered(client, model, field, term="", inline=None):
    url = admin_url(model, "choices", inline or model._meta.model_name, field)
    return [row["text"] for row in client.get(url, {"term": term}).json()["results"]]


def delete(client, model, pk):
    return client.post(admin_url(model, "delete", pk), {"post": "yes"}, headers=ENGLISH)


def staff_client(client, django_user_model, *permissions):
    user = django_user_model.objects.create_user("staff", is_staff=True)
    user.user_permissions.set(user.user_permissions.model.objects.filter(codename__in=permissions))
    client.force_login(user)
    return client
