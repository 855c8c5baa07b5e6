"""A reader's details, and who may change which of them."""

from typing import Any

from django.contrib import admin
from django.utils import timezone
from django.utils.translation import gettext as _
from rest_framework import serializers

from circulation.account.forms import ContactForm, DetailsForm
from circulation.admin.roles import manages_users
from circulation.admin.staff import staff_users
from circulation.api.answers import READER, NamesReader
from circulation.api.questions import check_form
from circulation.desk.enrolment import guardian_with_card
from circulation.models import Block, Card, Reader
from circulation.readers import save_reader
from circulation.readers.sign_ins import has_staff_role
from entities.api.access import has_model_permission
from entities.api.problems import Problem
from entities.api.serializers import Row

OWN = {*ContactForm.Meta.fields, "keeps_history"}
HIDDEN_FROM_READERS = {"staff_note", "attributes", "agent", "user"}


def refuse_changing(names: set[str]) -> None:
    if names:
        message = _("Your role does not allow changing: %(fields)s.") % {"fields": ", ".join(sorted(names))}
        raise Problem(403, "forbidden_field", message)


class CardSerializer(serializers.ModelSerializer):
    class Meta:
        model = Card
        fields = ["number", "is_valid", "issued_on"]


class BlockSerializer(NamesReader, serializers.ModelSerializer):
    class Meta:
        model = Block
        fields = ["id", *READER, "reason", "ends_on"]


class ReaderSerializer(Row):
    label = serializers.CharField(source="__str__", read_only=True)  # type: ignore[assignment]
    card_number = serializers.CharField(read_only=True)
    balance = serializers.DecimalField(12, 2, source="account.balance", read_only=True)
    cards = CardSerializer(many=True, read_only=True)
    blocks = BlockSerializer(many=True, read_only=True)
    attributes = serializers.DictField(required=False)
    guardian_card = serializers.CharField(
        write_only=True, required=False, allow_blank=True, max_length=100, help_text="Empty for no guardian."
    )
    password = serializers.CharField(
        write_only=True,
        required=False,
        trim_whitespace=False,
        help_text="A reader's present password, which they need to change their e-mail.",
    )

    class Meta:
        model = Reader
        fields = [
            "id", "label", "name", "given_name", "type", "category", "branch", "born_on", "email", "phone",
            "address", "language", "guardian", "guardian_card", "keeps_history", "staff_note", "attributes",
            "agent", "user", "card_number", "cards", "blocks", "expires_on", "balance", "created_at",
            "password",
        ]  # fmt: skip
        read_only_fields = ["guardian"]
        extra_kwargs = {"category": {"required": False}, "branch": {"required": False}}

    def to_representation(self, instance: Reader) -> dict[str, Any]:
        hidden = () if self.context["view"].is_staff else HIDDEN_FROM_READERS
        return {
            name: value for name, value in super().to_representation(instance).items() if name not in hidden
        }

    def to_internal_value(self, data: Any) -> Any:
        # Before they are validated, or an error would tell which sign-ins belong to readers.
        if isinstance(data, dict) and not self.context["view"].is_staff:
            refuse_changing(data.keys() & {*HIDDEN_FROM_READERS, "guardian_card"})
        return super().to_internal_value(data)

    def validate_born_on(self, day: Any) -> Any:
        if day and day > timezone.localdate():
            raise serializers.ValidationError(_("The date of birth cannot be in the future."), "unborn")
        return day

    def fill(self, reader: Reader) -> Reader:
        """Writes the request into the reader, who is not saved yet."""
        values = dict(self.validated_data)
        password, number = values.pop("password", ""), values.pop("guardian_card", None)
        if "email" in values:
            values["email"] = values["email"].lower()
        changed = {name: value for name, value in values.items() if getattr(reader, name, None) != value}
        if self.context["view"].is_staff:
            self._check_staff(reader, changed)
        else:
            self._check_own(reader, changed, password)
        for name, value in changed.items():
            setattr(reader, name, value)
        if number is not None:
            reader.guardian = guardian_with_card(number, reader)
        if (
            (number is not None or "category" in changed)
            and reader.category.needs_guardian
            and not reader.guardian
        ):
            message = _("A reader in this category needs a guardian.")
            raise serializers.ValidationError({"guardian_card": message}, "guardian_needed")
        return reader

    def _check_staff(self, reader: Reader, changed: dict[str, Any]) -> None:
        request = self.context["request"]
        fixed = set() if has_model_permission(request.user, Reader, "change") else {"agent", "user"}
        if not manages_users(request):
            # Whoever sets the address can reset the password.
            fixed |= {"user", "email"} if has_staff_role(reader) else {"user"}
        refuse_changing(changed.keys() & fixed)
        if (user := changed.get("user")) and not staff_users().filter(pk=user.pk, reader=None).exists():
            raise serializers.ValidationError({"user": _("There is no such record.")}, "does_not_exist")

    def _check_own(self, reader: Reader, changed: dict[str, Any], password: str) -> None:
        refuse_changing(changed.keys() - OWN)
        sent = {name: getattr(reader, name) for name in OWN} | changed | {"password": password}
        check_form(DetailsForm(sent, reader, self.context["request"].user))

    def save_changes(self, reader: Reader) -> None:
        former = reader.user_id
        if self.fill(reader).user_id == former:
            save_reader(reader, by=self.context["view"].actor())
        else:  # the admin also disposes of the sign-in that is given up
            admin.site.get_model_admin(Reader).save_model(self.context["request"], reader, None, True)


class NewReaderSerializer(ReaderSerializer):
    card_number = serializers.CharField(
        required=False, allow_blank=True, max_length=100, help_text="By default the next free number."
    )
    registers = serializers.BooleanField(default=True, help_text="False gives no card and no registration.")
    is_another = serializers.BooleanField(default=False, help_text="Accepts a probable duplicate.")

    class Meta(ReaderSerializer.Meta):
        fields = [*ReaderSerializer.Meta.fields, "registers", "is_another"]
