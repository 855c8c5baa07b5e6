from datetime import date

import pytest
from django.contrib.auth.models import Group

from circulation import readers
from circulation.models import Reader
from circulation.operations import SYSTEM
from entities.models import Attribute, AttributeUse
from tests.circulation.library import again
from tests.circulation.test_desk import Desk, page_of


@pytest.fixture
def desk(library):
    return Desk(library.desk)


@pytest.fixture
def manager(library):
    return Desk(library.manager)


def details(library, **more):
    usual = {
        "name": "Malá",
        "given_name": "Ema",
        "type": Reader.PERSON,
        "category": "adult",
        "language": "cs",
    }
    return usual | {"branch": library.main.pk} | more


def test_registering_a_child_with_a_guardian_and_a_warning_of_a_duplicate(library, desk):
    guardian, child = library.reader(), details(library, category="child")
    assert "needs a guardian" in desk.post("new_reader", **child)
    child["guardian_card"] = guardian.card_number
    assert "already been issued" in desk.post("new_reader", **child, card=guardian.card_number)
    assert Reader.objects.count() == 1
    assert "Registered until 03/01/2027" in desk.post("new_reader", **child, card="řřř")
    assert guardian.wards.get().card_number == "555"
    assert "may be registered already" in desk.post("new_reader", **child)
    desk.post("new_reader", **child, is_another="on")
    assert guardian.wards.count() == 2


def test_a_preregistration_is_listed_and_completed(library, desk):
    reader = readers.save_reader(Reader(name="Malá", category_id="adult", branch=library.main), by=SYSTEM)
    assert "Malá" in desk.open("preregistered")
    desk.post("edit_reader", reader.pk, **details(library))
    assert (again(reader).expires_on, reader.card_number) == (date(2027, 3, 1), "9000001")
    assert "Malá" not in desk.open("preregistered")


def test_the_desk_cannot_take_over_a_sign_in_with_a_staff_role(library, desk):
    reader = library.reader(email="ema@example.org")
    desk.post("sign_in_link", reader.pk)
    assert "/account/" in desk.context["link"]
    reader.user.groups.add(Group.objects.get(name="manager"))
    assert "is on the staff" in desk.post("sign_in_link", reader.pk)
    desk.post("edit_reader", reader.pk, **details(library, email="other@example.org"))
    assert (again(reader).name, again(reader).email) == ("Malá", "ema@example.org")


def test_a_block_a_renewed_registration_and_erasure(library, manager, clock):
    reader = library.reader()
    assert "blocked: noise" in manager.post("block", reader.pk, reason="noise", back=page_of(reader))
    assert "noise" not in manager.post("unblock", reader.blocks.get().pk, back=page_of(reader))
    Reader.objects.update(expires_on=date(2026, 3, 20))
    clock("2026-03-10")
    assert "Registered until 03/20/2027" in manager.post("register", reader.pk)
    assert "Confirm" in manager.post("erase", reader.pk)
    assert "is erased" in manager.post("erase", reader.pk, confirmed="on")
    assert not Reader.objects.exists()


def test_an_organisation_has_the_attributes_of_its_type(library, desk):
    number = Attribute.objects.create(code="pupils", label_cs="žáci", label_en="pupils", data_type="integer")
    AttributeUse.objects.create(attribute=number, type_id=Reader.ORGANISATION)
    assert "does not have this attribute" in desk.post(
        "new_reader", **details(library, attribute_pupils="120")
    )
    assert not Reader.objects.exists()
    school = details(library, type=Reader.ORGANISATION, category="organisation", attribute_pupils="120")
    assert "<dt>Pupils</dt><dd>120</dd>" in desk.post("new_reader", **school)
