from django.contrib.auth.forms import UserCreationForm

from users.models import User


class AdministratorForm(UserCreationForm[User]):
    class Meta:
        model = User
        fields = ["username", "email"]
