"""Makes the invented library beside this file. It is run once, by the release itself:

git checkout a9e934f && make install
BIBLIOGRAF_HOME=$(mktemp -d) .venv/bin/python PATH_TO_THIS_FILE
"""

import gzip
import os
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory

import django
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

HERE = Path(__file__).parent
LATE_RECORD = "=LDR  00000nam a2200000 i 4500\n=001  late\n=245  10$aOpožděná zásilka\n"


def edit(row, **values):
    for name, value in values.items():
        setattr(row, name, value)
    row.save()


def catalogue():
    from agents.models import Agent
    from catalog.models import Manifestation
    from catalog.workbench.merging import merge_records
    from catalog.workbench.moving import move
    from concepts.models import Concept
    from entities.models import EntityLanguage, Note
    from relations.models import Relation

    def edition(number):
        return Manifestation.objects.get(source_records__control_number=number)

    call_command("import", HERE / "records.mrk", HERE / "authorities.mrk")
    edit(edition("v1"), publisher="Nakladatelství U Lípy")
    Note.objects.create(entity=edition("v1"), text="Věnování na předsádce")
    work = edition("v1").expression.work
    Relation.objects.filter(subject=work, object__label="mlýny").delete()
    Relation.objects.create(subject=work, type_id="has_subject", object=Concept.objects.create(label="vítr"))
    edit(Agent.objects.get(label="Kreslíř, Otakar"), label="Kreslíř, Ota")
    merge_records(Agent.objects.get(label="Smyšlená, A."), Agent.objects.get(label="Smyšlená, Anna"))
    move(edition("v4"), edition("v3").expression.work)
    translated = edition("v5").expression.work
    edit(translated, label="The Paper Lighthouse")
    translated.language_rows.all().delete()
    EntityLanguage.objects.create(entity=translated, language_id="eng")
    call_command("import", HERE / "update.mrk")


def circulation():
    from catalog.branches import main_branch
    from catalog.models import Item
    from circulation import holds, loans, readers
    from circulation.models import Price, Reader
    from circulation.operations import SYSTEM
    from exchange.tables.columns import Choices
    from exchange.uploads import files, jobs
    from users.models import User

    Price.objects.create(service_id="registration", amount=Decimal(120), valid_from="2000-01-01")
    first, second = (
        readers.enrol(Reader(name=name, category_id="adult", branch=main_branch()), card, by=SYSTEM)
        for name, card in (("Ukázková", "K1"), ("Vzorový", "K2"))
    )
    copy = Item.objects.get(barcode="700001")
    loans.check_out(copy, first, by=SYSTEM, override="sample")
    holds.place_hold(second, copy.manifestation, by=SYSTEM, override="sample")
    # The release let a child be stored with no guardian.
    readers.save_reader(Reader(name="Malý", category_id="child", branch=main_branch()), by=SYSTEM)
    user = User.objects.create_superuser("sample-administrator")
    upload = files.new_job(SimpleUploadedFile("late.mrk", LATE_RECORD.encode()), user)
    jobs.start_import(upload, "", Choices())


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    django.setup()
    catalogue()
    circulation()
    call_command("export", "--format", "marcxml", "--output", HERE / "exported.xml")
    with TemporaryDirectory() as folder:
        call_command("backup", backup := Path(folder, "library.backup"))
        (HERE / "library.backup.gz").write_bytes(gzip.compress(backup.read_bytes(), mtime=0))
