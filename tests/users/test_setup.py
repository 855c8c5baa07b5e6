import pytest

from users.models import User
from users.setup import new_setup_path

pytestmark = pytest.mark.django_db


def account(username="jana", password="sedm modrých knih"):
    return {"username": username, "password1": password, "password2": password}


def test_the_link_creates_one_administrator_and_signs_them_in(client):
    path = new_setup_path()
    assert client.get(path).status_code == 200
    assert client.post(path, account()).url == "/admin/"
    assert client.get("/admin/").status_code == 200
    assert client.post(path, account("petr")).status_code == 404
    assert list(User.objects.values_list("username", "is_superuser")) == [("jana", True)]


def test_a_weak_password_is_refused_and_leaves_the_link_open(client):
    path = new_setup_path()
    assert "password2" in client.post(path, account(password="12345678")).context["form"].errors
    assert not User.objects.exists()
    assert client.post(path, account()).status_code == 302


def test_no_link_works_once_there_is_an_administrator(client):
    path = new_setup_path()
    User.objects.create_superuser("first")
    assert client.post(path, account()).status_code == 404
    assert new_setup_path() is None


def test_a_new_link_replaces_the_old_one(client):
    old, new = new_setup_path(), new_setup_path()
    assert [client.get(path).status_code for path in (old, new, "/setup/wrong/")] == [404, 200, 404]
