"""The filters of the change log. They offer only what the person may see."""

from datetime import datetime, time
from typing import Any

from django import forms
from django.contrib.auth import get_user_model
from django.db.models import Exists, OuterRef, Q
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from core.text import sort_key
from entities.forms.finding import entity_matches
from entities.log import scope
from entities.models import Change, Entity

ANY: Any = [("", _("all"))]
DEEDS = {
    "added": (_("Added"), Q(old__isnull=True)),
    "edited": (_("Edited"), Q(old__isnull=False, new__isnull=False)),
    "deleted": (_("Deleted"), Q(new__isnull=True)),
    "merged": (_("Merged"), Q(action="merge") | Q(table=scope.REDIRECTS, old__isnull=True, reverts="")),
    "reverted": (_("Reverted"), ~Q(reverts="")),
}


def _day(label: Any) -> forms.DateField:
    return forms.DateField(label=label, required=False, widget=forms.DateInput({"type": "date"}))


class LogFilter(forms.Form):
    record = forms.CharField(label=_("Title, name or barcode"), required=False, max_length=200)
    kind = forms.ChoiceField(label=_("Kind of record"), required=False)
    deed = forms.ChoiceField(
        label=_("Kind of change"),
        required=False,
        choices=ANY + [(code, label) for code, (label, _rows) in DEEDS.items()],
    )
    user = forms.ChoiceField(label=_("Changed by"), required=False)
    source = forms.ChoiceField(label=_("Made through"), required=False, choices=ANY + Change.Source.choices)
    since = _day(_("From the day"))
    until = _day(_("To the day"))
    entity = forms.IntegerField(required=False, min_value=1, max_value=2**62, widget=forms.HiddenInput)

    def __init__(self, data: Any, viewer: Any) -> None:
        super().__init__(data, label_suffix="")
        self.models = {model._meta.label_lower: model for model in scope.viewable_models(viewer)}
        kinds = [(code, str(capfirst(model._meta.verbose_name))) for code, model in self.models.items()]
        authors = get_user_model().objects.filter(
            Exists(scope.visible_to(viewer).filter(user=OuterRef("pk")))
        )
        for name, choices in ("kind", kinds), ("user", [(one.pk, str(one)) for one in authors]):
            field: Any = self.fields[name]
            field.choices = ANY + sorted(choices, key=lambda choice: sort_key(choice[1]))

    def clean(self) -> None:
        since, until = self.cleaned_data.get("since"), self.cleaned_data.get("until")
        if any(day and not 1900 < day.year < 3000 for day in (since, until)):
            raise forms.ValidationError(_("Check the year."))
        if since and until and since > until:
            self.add_error("until", _("The last day is before the first."))

    def wanted(self) -> Q:
        conditions = {
            "record": _named,
            "kind": lambda code: scope.of_models([self.models[code]]),
            "deed": lambda code: DEEDS[code][1],
            "user": lambda key: Q(user=key),
            "source": lambda code: Q(source=code),
            "since": lambda day: Q(at__gte=timezone.make_aware(datetime.combine(day, time.min))),
            "until": lambda day: Q(at__lte=timezone.make_aware(datetime.combine(day, time.max))),
            "entity": scope.of_entity,
        }
        return Q(*(conditions[name](value) for name, value in self.cleaned_data.items() if value))


def _named(text: str) -> Q:
    """A deleted record is found by the label that the log has of it."""
    stored = Entity.objects.filter(entity_matches(text)).values("pk")
    deleted = Change.objects.filter(table=scope.ENTITIES, new__isnull=True, old__label__icontains=text)
    return scope.of_entities(stored) | scope.of_entities(deleted.values("entity_id"))
