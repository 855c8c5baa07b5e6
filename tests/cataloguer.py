from django.contrib.auth.models import Group

from users.models import User


def as_cataloguer(client):
    user = User.objects.create_user("cataloguer", is_staff=True)
    user.groups.add(Group.objects.get(name="cataloguer"))
    client.force_login(user)
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    return client
