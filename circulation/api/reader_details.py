"""A reader's details, and who may change which of them."""

from typing import Any

from rest_framework import serializers

from circulation.api.answers import READER, NamesReader
from circulation.models import Block, Card, Reader
from circulation.readers import edit_own_details, save_reader
from circulation.readers.details import guardian_with_card
from circulation.staff.roles import refuse_changing
from core import limits
from entities.api.access import has_model_permission
from entities.api.serializers import Row

HIDDEN_FROM_READERS = {"staff_note", "attributes", "agent", "user"}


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
        max_length=limits.PASSWORD,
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

    def fill(self, reader: Reader) -> Reader:
        """Writes a request of the staff into the reader, who is not saved yet."""
        values = {name: value for name, value in self.validated_data.items() if name != "password"}
        number = values.pop("guardian_card", None)
        changed = {name: value for name, value in values.items() if getattr(reader, name, None) != value}
        if not has_model_permission(self.context["request"].user, Reader, "change"):
            refuse_changing(changed.keys() & {"agent", "user"})
        for name, value in changed.items():
            setattr(reader, name, value)
        if number is not None:
            reader.guardian = guardian_with_card(number, reader)
        return reader

    def save_changes(self, reader: Reader) -> None:
        view, values = self.context["view"], dict(self.validated_data)
        if view.is_staff:
            save_reader(self.fill(reader), by=view.actor())
        else:
            password = values.pop("password", "")
            edit_own_details(reader, values, by=view.actor(), password=password)


class NewReaderSerializer(ReaderSerializer):
    card_number = serializers.CharField(
        required=False, allow_blank=True, max_length=100, help_text="By default the next free number."
    )
    registers = serializers.BooleanField(default=True, help_text="False gives no card and no registration.")
    is_another = serializers.BooleanField(default=False, help_text="Accepts a probable duplicate.")

    class Meta(ReaderSerializer.Meta):
        fields = [*ReaderSerializer.Meta.fields, "registers", "is_another"]
