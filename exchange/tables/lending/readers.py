"""A list of readers. A reader is known by the card, and one who is here already keeps their details."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Branch
from catalog.services.branches import main_branch
from circulation.lending.carrying_over import carry_over_block, carry_over_reader
from circulation.models import Card, Reader, ReaderCategory
from circulation.readers import save_reader
from circulation.readers.details import USUAL_CATEGORY
from core.db.keyed import row_of
from core.errors import Invalid, Refused
from core.text import fold
from entities.models import ImportBatch
from exchange.imports.report import Report
from exchange.tables.cells import has_short_year, truth_of
from exchange.tables.file import Row, TableFile
from exchange.tables.lending.blocks import ListedBlock, blocks_in
from exchange.tables.lending.rows import Intake, card_key, refuse_if_ragged
from exchange.tables.lending.values import Cells

ORGANISATIONS = "organisation"
CATEGORY_WORDS = {
    "adult": "dospela dospeli adults",
    "child": "dite deti detsky children junior",
    "student": "studentka studenti students",
    "senior": "seniorka seniori duchodce duchodkyne pensioner",
    "organisation": "instituce kolektiv organization institution",
}
COMPARED = ("category_id", "branch_id", "born_on", "email", "phone", "address")
_DEGREE = re.compile(r"(?:Bc|BcA|Ing|Mgr|MgA|\w{0,3}Dr|Ph\.? ?D|CSc|DiS|doc|prof|arch|Mrs?|Ms)\.,?(?: |$)")
_GIVEN_NAME_LAST = re.compile(r"prijmeni|surname|last")


def take_readers(file: TableFile, report: Report, batch: ImportBatch, advance: Callable[[int], None]) -> None:
    readers = _Readers(Intake(file, report, batch, advance))
    # A guardian may stand below their ward.
    for are_wards in (False, True):
        rows = ([row] for row in file.rows() if bool(row.get("guardian")) == are_wards)
        readers.intake.take(rows, readers.take)


class _Readers:
    def __init__(self, intake: Intake) -> None:
        self.intake, self.cells = intake, Cells(intake.file, "born_on", "registered_until", "blocked")
        self.main_branch = main_branch()
        self.branches = {fold(name): one for one in Branch.objects.all() for name in (str(one), one.code)}
        categories = list(ReaderCategory.objects.all())
        self.categories = {word: one for one in categories for word in CATEGORY_WORDS.get(one.pk, "").split()}
        self.categories |= {
            fold(name): one for one in categories for name in (one.label_cs, one.label_en, one.pk) if name
        }

    def take(self, rows: Sequence[Row]) -> None:
        (row,) = rows
        with self.intake.attempt(row):
            refuse_if_ragged(row)
            self.cells.needed(row, "card")
            card, reader, blocks = self.cells.code(row, "card"), self._reader(row), blocks_in(row, self.cells)
            self._refuse_if_long("card", card, Card, "number")
            until = self.cells.day(row, "registered_until")
            balance = self.cells.amount(row, "balance") or -abs(self.cells.amount(row, "debt"))
            if known := row_of(Reader, self.intake.cards.get(card_key(card))):
                outcome = self._meet_again(row, known, reader)
                self.intake.tally.count("updated" if self._block(known, blocks) else outcome)
                return
            reader.guardian = self._guardian(row, reader)
            try:
                carry_over_reader(reader, card, by=self.intake.by, until=until, balance=balance)
            except Invalid as refusal:
                raise _for_a_list(refusal) from None
            self._block(reader, blocks)
            self.intake.cards[card_key(card)] = reader.pk
            self.intake.tally.count("created")
            self._report_guesses(row, reader)

    def _block(self, reader: Reader, blocks: list[ListedBlock]) -> int:
        """How many are new."""
        return sum(carry_over_block(reader, one.reason, by=self.intake.by, until=one.until) for one in blocks)

    def _report_guesses(self, row: Row, reader: Reader) -> None:
        if row.get("email") and not reader.email:
            reason = _("The e-mail address is not valid. It was put in the note for staff.")
            self.intake.caution(row, "bad_email", reason)
        # Anybody older than this would have to be over 110 to be meant otherwise.
        is_young = reader.born_on and timezone.localdate().year - reader.born_on.year <= 10
        if is_young and has_short_year(row.get("born_on")):
            reason = _("The year of birth has two digits, and was read as that of a child. Check it.")
            self.intake.caution(row, "guessed_century", reason)

    def _meet_again(self, row: Row, known: Reader, listed: Reader) -> str:
        if sorted(fold(str(known)).split()) != sorted(fold(str(listed)).split()):
            raise Refused("card_taken", _("Another reader has this card number."))
        if any(getattr(known, name) != getattr(listed, name) for name in COMPARED):
            reason = _("This reader is here already with other details, which were kept.")
            self.intake.caution(row, "kept_details", reason)
        if known.guardian_id or not (guardian := self._guardian(row, known)):
            return "unchanged"
        known.guardian = guardian
        save_reader(known, by=self.intake.by)
        return "updated"

    def _reader(self, row: Row) -> Reader:
        category = self._choice(row, "category", self.categories, self.categories.get(USUAL_CATEGORY))
        is_organisation = category.pk == ORGANISATIONS
        name, given_name = _names(row, is_organisation)
        if not name:
            raise self.cells.refusal("empty_cell", _("The column “%(column)s” is empty."), "surname")
        born_on = self.cells.day(row, "born_on")
        email, notes = row.get("email").lower(), row.all("note")
        if email and not _is_email(email):
            email, notes = "", [*notes, row.get("email")]
        self._refuse_if_long("surname", name, Reader, "name")
        self._refuse_if_long("given_name", given_name, Reader, "given_name")
        phone, *further = _phones(row) or [""]
        self._refuse_if_long("phone", phone, Reader, "phone")
        notes += (f"{column.name}: {text}" for column, text in row.cells if text in further)
        return Reader(
            name=name,
            given_name=given_name,
            type_id=Reader.ORGANISATION if is_organisation else Reader.PERSON,
            category=category,
            branch=self._choice(row, "branch", self.branches, self.main_branch),
            born_on=born_on,
            email=email,
            phone=phone,
            address=_address(row),
            keeps_history=bool(truth_of(row.get("keeps_history"))),
            staff_note="\n".join(notes),
        )

    def _refuse_if_long(self, field: str, text: str, model: Any, column: str) -> None:
        if len(text) > model._meta.get_field(column).max_length:
            raise self.cells.refusal("too_long", _("The text in “%(column)s” is too long."), field)

    def _choice(self, row: Row, field: str, choices: dict[str, Any], usual: Any) -> Any:
        if chosen := choices.get(fold(row.get(field))) if row.get(field) else usual:
            return chosen
        message = _("The column “%(column)s” must hold one of: %(choices)s. More can be added in the admin.")
        names = ", ".join(dict.fromkeys(map(str, choices.values())))
        raise Refused(f"unknown_{field}", message % {"column": self.cells.labels[field], "choices": names})

    def _guardian(self, row: Row, ward: Reader) -> Reader | None:
        number = card_key(self.cells.code(row, "guardian"))
        if not number or number == card_key(row.get("card")):
            return None
        able = Reader.objects.filter(category__needs_guardian=False)
        guardian = able.filter(pk=self.intake.cards.get(number, 0)).first()
        if guardian is None and (ward.pk or not ward.category.needs_guardian):  # else the row is refused
            reason = _(
                "No reader who can be a guardian has the guardian's card. The reader has no guardian yet."
            )
            self.intake.caution(row, "no_guardian", reason)
        return guardian


def _phones(row: Row) -> list[str]:
    """A mobile comes first."""
    cells = sorted(
        (cell for cell in row.cells if cell[0].field == "phone"),
        key=lambda cell: not re.search("mobil|cell", fold(cell[0].name)),
    )
    return list(dict.fromkeys(text for _column, text in cells))


def _address(row: Row) -> str:
    """The house number stands on the side of the street on which the list has its column."""
    street = [text for column, text in row.cells if column.field in {"address", "house_number"}]
    town = row.all("postcode") + row.all("town")
    return "\n".join(
        filter(None, [" ".join(street), *row.all("address_line"), " ".join(town), row.get("country")])
    )


def _is_email(text: str) -> bool:
    try:
        validate_email(text)
    except ValidationError:
        return False
    return len(text) <= 254


def _for_a_list(refusal: Invalid) -> Refused:
    if refusal.code == "guardian_needed":
        advice = _(
            "Give the card of a registered guardian in a column “Guardian's card”, "
            "or let the category do without guardians while you import."
        )
        return Refused("guardian_needed", f"{refusal} {advice}")
    return Refused(
        {"unborn": "bad_date", "max_length": "too_long"}.get(str(refusal.code), str(refusal.code)),
        str(refusal),
    )


def _names(row: Row, is_organisation: bool) -> tuple[str, str]:
    """The surname and the given name.

    Czech `Jméno` is the given name beside a surname, and else the whole.
    """
    surname, given_name, whole = row.get("surname"), row.get("given_name"), row.get("name")
    if surname:
        return surname, given_name or ("" if fold(surname) in fold(whole) else whole)
    if is_organisation or given_name:
        return whole or given_name, given_name if whole else ""
    whole = _DEGREE.sub("", whole).strip(", ")
    header = next((column.name for column, _text in row.cells if column.field == "name"), "")
    if "," in whole or _GIVEN_NAME_LAST.match(fold(header)):
        surname, _mark, given_name = whole.partition("," if "," in whole else " ")
    else:
        given_name, _mark, surname = whole.rpartition(" ")
    return surname.strip(), given_name.strip()
