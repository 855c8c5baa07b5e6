"""What answers of many resources have in common."""

from typing import Any

from rest_framework import serializers

from circulation.api.reuse import represented
from circulation.models import LedgerEntry


class NamesReader(serializers.Serializer):
    reader = serializers.CharField(source="reader.card_number", allow_null=True, help_text="A card number.")
    reader_id = serializers.IntegerField(allow_null=True)


class NamesCopy(serializers.Serializer):
    item = serializers.CharField(source="item.barcode", allow_null=True, help_text="A barcode.")
    item_id = serializers.IntegerField(allow_null=True)


READER, COPY = ["reader", "reader_id"], ["item", "item_id"]


class PostingSerializer(serializers.ModelSerializer):
    class Meta:
        model = LedgerEntry
        fields = ["id", "kind", "service", "amount"]


class CopyOutcome(serializers.Serializer):
    """With a hold and no destination, the copy is set aside here. With neither, it is shelved."""

    item = serializers.CharField(source="item.barcode")
    item_id = serializers.IntegerField(source="item.pk")
    state = serializers.CharField(source="item.state_id")
    hold = serializers.IntegerField(source="hold.pk", allow_null=True)
    destination = serializers.IntegerField(source="destination.pk", allow_null=True)
    loan = serializers.IntegerField(source="loan.pk", allow_null=True, help_text="The one that has ended.")
    entries = PostingSerializer(many=True)


def outcomes(found: list[Any]) -> Any:
    return [represented(CopyOutcome, one) for one in found if one]
