"""Adds a book: whichever of work, translation and edition is new, and its copies."""

from typing import Any

from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext as _

from catalog.adding.forms import CopiesPart, EditionPart, Part, TranslationPart, WorkPart
from catalog.adding.lookup import ISBN
from catalog.adding.names import stored
from catalog.adding.stock import stock
from catalog.models import Expression, Item, Manifestation, Work
from catalog.services.copies import add_copies
from catalog.services.editions import add_expression, add_work, save_edition
from core.errors import Refused
from entities.models import Identifier
from entities.vocabularies.attributes import definitions

LEVELS = [Work, Expression, Manifestation]
# The types of work and expression for a type of edition. They are those that an import gives it.
CONTENT = {
    "book": ("text", "text"),
    "serial": ("serial", "serial_text"),
    "score": ("music", "notated_music"),
    "map": ("cartographic", "cartographic_image"),
    "sound": ("music", "performed_music"),
    "audiobook": ("text", "spoken_word"),
    "film": ("moving_image", "moving_image"),
    "electronic": ("software", "software"),
    "graphic": ("still_image", "still_image"),
    "object": ("object", "object"),
    "kit": ("text", "mixed"),
}
# One expression is never two of these.
UNMISTAKABLE = {
    f"expression_type.{name}" for name in ("text", "spoken_word", "moving_image", "notated_music")
}


def content_types(edition_type: str | None) -> tuple[str | None, str | None]:
    """A library's own type follows the one above it, and any other holds a text."""
    terms = definitions().terms
    while edition_type and edition_type.removeprefix("manifestation_type.") not in CONTENT:
        edition_type = terms[edition_type].parent_id
    work, expression = CONTENT[(edition_type or "book").removeprefix("manifestation_type.")]
    codes = [
        code if code in terms else None for code in (f"work_type.{work}", f"expression_type.{expression}")
    ]
    return codes[0], codes[1]


def find_target(key: str) -> Any:
    """The work, expression or edition to add to. None means a new work."""
    if key in {"", "new"}:
        return None
    for model in LEVELS if key.isascii() and key.isdecimal() and len(key) < 19 else ():
        if found := model.objects.filter(pk=int(key)).first():
            return found
    raise Refused("gone", _("The record that you chose has since been merged or deleted. Choose again."))


class Addition:
    def __init__(self, request: HttpRequest, data: QueryDict | None = None, **edition: str) -> None:
        self.request = request
        self.work = WorkPart(request, data)
        self.translation = TranslationPart(request, data, initial={"languages": ["cze"]})
        self.edition = EditionPart(request, data, initial=edition)
        self.copies = CopiesPart(request, data)
        self.parts: list[Part] = [self.work, self.translation, self.edition, self.copies]

    def is_valid(self, target: Any) -> bool:
        needed = self.parts[LEVELS.index(type(target)) + 1 if target else 0 :]
        self.edition.fields["label"].required = target is None and not self.work["original_title"].data
        for part in needed:
            part.is_checked = True
            part.full_clean()
        if not self.edition.errors and self.edition in needed:
            self._check_edition(target)
        if isinstance(target, Manifestation) and not self.copies.errors and not self.copies.total():
            self.copies.add_error("count", _("This edition is already here, so add at least one copy."))
        return not any(part.errors for part in needed)

    def _check_edition(self, target: Any) -> None:
        typed = self.edition.cleaned_data
        work_type, expression_type = content_types(typed["type"].pk)
        work = target.work if isinstance(target, Expression) else target
        if work and {work.type_id, work_type} == {"work_type.text", "work_type.moving_image"}:
            self.edition.add_error("type", _("A film and a book are two works. Choose “A new work” above."))
        elif isinstance(target, Expression) and len({target.type_id, expression_type} & UNMISTAKABLE) == 2:
            message = _(
                "The chosen version is “%(type)s”. Choose a new translation or version of the work above."
            )
            self.edition.add_error("type", message % {"type": target.type})
        elif not (typed["label"] or target or self.work["original_title"].data.strip()):
            self.edition.add_error("label", self.edition.fields["label"].error_messages["required"])

    def save(self, target: Any) -> None:
        """The caller holds the catalogue's lock, and has held it since `is_valid`."""
        if not isinstance(target, Manifestation):
            edition = self.edition.instance
            edition.label = edition.label or (
                target.label if target else self.work.cleaned_data["original_title"]
            )
            work_type, expression_type = content_types(edition.type_id)
            if not isinstance(target, Expression):
                target = self._expression(target or self._work(work_type), expression_type)
            target = self._edition(target)
        if self.copies.total():
            self._copies(target)

    def _work(self, type_id: str | None) -> Work:
        typed, text = self.work.cleaned_data, self.translation.cleaned_data
        is_translated = text["translators"] or text["new_translators"]
        return add_work(
            Work(label=typed["original_title"] or self.edition.instance.label, type_id=type_id),
            languages=typed["original_languages"] or ([] if is_translated else text["languages"]),
            authors=_chosen(typed, "authors"),
            genres=_chosen(typed, "genres"),
        )

    def _expression(self, work: Work, type_id: str | None) -> Expression:
        typed = self.translation.cleaned_data
        roles = [("translator_of", agent) for agent in _chosen(typed, "translators")]
        roles += [("narrator_of", agent) for agent in _chosen(typed, "narrators")]
        new = Expression(
            work=work, label=self.edition.instance.label, type_id=type_id, version=typed["version"]
        )
        return add_expression(new, languages=typed["languages"], roles=roles)

    def _edition(self, expression: Expression) -> Manifestation:
        edition: Manifestation = self.edition.instance
        edition.expression = expression
        save_edition(edition)
        number, is_valid = self.edition.number()
        if number:
            Identifier.objects.create(entity_id=edition.pk, scheme_id=ISBN, value=number, is_valid=is_valid)
        return edition

    def _copies(self, edition: Manifestation) -> None:
        typed, total = self.copies.cleaned_data, self.copies.total()
        barcodes = typed["barcodes"] + [""] * (total - len(typed["barcodes"]))
        shared = {
            name: typed[name] for name in ("branch", "shelf_mark", "price", "is_lendable") if name in typed
        }
        items = [Item(manifestation=edition, barcode=barcode, **shared) for barcode in barcodes]
        add_copies(items, receipt=stock().receipt(self.request, typed))


def _chosen(typed: dict[str, Any], name: str) -> list[int]:
    return list(dict.fromkeys([*typed[name], *map(stored, typed[f"new_{name}"])]))
