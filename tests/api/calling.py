from django.contrib.auth.models import Group
from django.test import Client

from users import tokens
from users.models import User


class Caller:
    """Speaks JSON to the API with a real token, and checks the status of each answer."""

    def __init__(self, user=None, **options):
        self.user = user
        headers = {"accept-language": "en"}
        if user:
            self.token, secret = tokens.issue(user, **options)
            headers["authorization"] = f"Token {secret}"
        self.client = Client(headers=headers)

    def send(self, method, path, data=None, status=200, **headers):
        address = path if path.startswith(("/", "http")) else f"/api/v1/{path}"
        body = {} if method == "get" else {"data": data or {}, "content_type": "application/json"}
        self.last = getattr(self.client, method)(address, headers=headers, **body)
        assert self.last.status_code == status, self.last.content[:500]
        if status >= 400:
            assert self.last["Content-Type"] == "application/problem+json"
        return self.last.json() if self.last.content else None

    def get(self, path, status=200, **headers):
        return self.send("get", path, None, status, **headers)

    def post(self, path, data=None, status=201, **headers):
        return self.send("post", path, data, status, **headers)

    def patch(self, path, data, status=200, **headers):
        return self.send("patch", path, data, status, **headers)

    def delete(self, path, status=204, **headers):
        return self.send("delete", path, None, status, **headers)

    def listed(self, path, field="label"):
        return [row[field] for row in self.get(path)["results"]]


def in_role(code):
    user = User.objects.create_user(code, is_staff=True)
    user.groups.add(Group.objects.get(name=code))
    return Caller(user)
