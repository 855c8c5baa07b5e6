"""Changes to the shape of a vocabulary's tree. Each reads its nodes only once it holds the tree's lock."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.db import transaction
from django.utils.translation import gettext as _

from core.db.locks import Lock, lock
from core.errors import Refused
from core.text import fold
from entities.models import Term
from entities.vocabularies import revision
from entities.vocabularies.trees import renumber


def locked_node(model: Any, code: str) -> Any:
    lock(Lock.CATALOGUE)
    if (node := model.objects.filter(pk=code).first()) is None:
        raise Refused("gone", _("“%(code)s” is no longer in the tree.") % {"code": code})
    return node


@transaction.atomic
def move(model: Any, code: str, parent_code: str) -> Any:
    """To the end of the parent's children, or of the roots if no parent is named."""
    node = locked_node(model, code)
    node.parent = locked_node(model, parent_code) if parent_code else None
    node.save()
    return node


@transaction.atomic
def shift(model: Any, code: str, *, is_up: bool) -> Any:
    """Change places with the neighbouring sibling."""
    node = locked_node(model, code)
    neighbour = node.get_previous_sibling() if is_up else node.get_next_sibling()
    if neighbour is None:
        raise Refused("at_the_end", _("It is already first.") if is_up else _("It is already last."))
    for one, other in ((node, neighbour), (neighbour, node)):
        model.objects.filter(pk=one.pk).update(tree_id=other.tree_id, lft=other.lft)
    renumber(model)
    revision.renew()
    return node


class ChildForm(forms.ModelForm):
    """The few fields that a new node needs. Its instance knows the parent."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["code"].required = False
        self.fields["code"].help_text = _(
            "Left empty, it is made from the label. It cannot be changed later."
        )
        self.fields["label_cs"].widget.attrs["autofocus"] = True

    def clean_code(self) -> str:
        parent, data = self.instance.parent, self.cleaned_data
        prefix = f"{parent.value_list}." if isinstance(parent, Term) else ""
        if code := data["code"]:
            return code if "." in code else prefix + code
        label = fold(data.get("label_en") or data.get("label_cs", ""))
        stem = prefix + "_".join(label.encode("ascii", "ignore").decode().split())
        stem = (stem if stem != prefix and stem[0].isalpha() else f"{stem}x" if prefix else f"x{stem}")[:70]
        taken = set(type(self.instance).objects.filter(pk__startswith=stem).values_list("pk", flat=True))
        codes = [stem, *(f"{stem}_{number}" for number in range(2, len(taken) + 2))]
        return next(one for one in codes if one not in taken)


def child_form(model: Any, fields: Sequence[str], parent: Any, data: Any = None) -> Any:
    return forms.modelform_factory(model, ChildForm, fields=list(fields))(data, instance=model(parent=parent))
