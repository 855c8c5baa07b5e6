"""The columns of a list of readers and of a list of loans."""

from django.utils.translation import gettext_lazy as _

from exchange.tables.columns import Meaning
from exchange.tables.file import ListKind
from exchange.tables.lending.loans import COPY_NUMBERS, take_loans
from exchange.tables.lending.readers import take_readers

PERMISSIONS = ("circulation.do_carry_over", "circulation.do_see_readers", "circulation.do_edit_reader")
CARDS = (
    "číslo průkazu,číslo průkazky,č. průkazu,průkaz,průkazka,čtenářský průkaz,číslo čtenářského průkazu,"
    "číslo legitimace,legitimace,číslo karty,karta,čárový kód čtenáře,číslo čtenáře,č. čtenáře,ID čtenáře,"
    "card number,card no,library card,patron barcode,reader barcode,borrower card,reader number,patron id,"
    "reader id,member number,member id,borrower number"
)
NAMES = (
    "příjmení a jméno,příjmení jméno,jméno a příjmení,jméno příjmení,celé jméno,jméno čtenáře,jméno,čtenář,"
    "full name,reader name,patron name,reader,patron,borrower"
)

READERS = ListKind(
    "readers",
    _("readers"),
    {
        "card": Meaning(_("card number"), f"{CARDS},čárový kód,barcode"),
        "surname": Meaning(_("surname"), "příjmení,last name,family name"),
        "given_name": Meaning(_("given name"), "křestní jméno,křestní,first name,forename"),
        "name": Meaning(_("whole name"), NAMES),
        "category": Meaning(
            _("category"), "kategorie,kategorie čtenáře,typ čtenáře,reader category,patron type,category code"
        ),
        "born_on": Meaning(
            _("date of birth"),
            "datum narození,dat. nar.,narozen,narozen/a,narozena,narození,date of birth,birth date,born,dob",
        ),
        "email": Meaning(_("e-mail"), "e-mailová adresa,mail,email address"),
        "phone": Meaning(_("phone"), "mobil,telefon,tel,telefonní číslo,mobile,telephone,phone number"),
        "address": Meaning(
            _("postal address"),
            "adresa,bydliště,trvalé bydliště,ulice,ulice a číslo,číslo popisné,č. p.,street,street address",
            is_repeatable=True,
        ),
        "town": Meaning(_("town"), "obec,město,city"),
        "postcode": Meaning(_("postcode"), "PSČ,zip,zip code,postal code"),
        "branch": Meaning(_("branch"), "pobočka,domovská pobočka,home branch,branch code,home library"),
        "registered_until": Meaning(
            _("registered until"),
            "konec registrace,registrace do,platnost registrace,registrace platná do,platnost do,platnost,"
            "end of registration,registration ends,expiry date,date expiry,expiration date,expiry,expires,"
            "valid until",
        ),
        "guardian": Meaning(
            _("guardian's card"),
            "průkaz zákonného zástupce,průkaz zástupce,číslo průkazu zástupce,průkaz rodiče,zákonný zástupce,"
            "guardian's card,guardian card,parent card,guarantor",
        ),
        "note": Meaning(_("note for staff"), "poznámka,poznámky,pozn,notes,comment", is_repeatable=True),
        "balance": Meaning(
            _("balance"), "zůstatek,počáteční zůstatek,stav konta,konto,opening balance,credit"
        ),
        "debt": Meaning(_("debt"), "dluh,dluží,dlužná částka,nedoplatek,owes,amount owed,outstanding,fines"),
    },
    required=(("card",), ("surname", "name")),
    take=take_readers,
    permissions=PERMISSIONS,
)

LOANS = ListKind(
    "loans",
    _("open loans"),
    {
        "card": Meaning(_("card number"), CARDS),
        "barcode": Meaning(
            _("barcode"),
            "čárový kód exempláře,čárový kód knihy,čárový kód,čár. kód,item barcode,copy barcode",
        ),
        "accession_number": Meaning(
            _("accession number"),
            "přírůstkové číslo,přír. číslo,přír. č.,inventární číslo,inv. číslo,inv. č.,accession no,"
            "inventory number",
        ),
        "lent_on": Meaning(
            _("date of the loan"),
            "datum výpůjčky,datum půjčení,datum vypůjčení,půjčeno,vypůjčeno,půjčeno dne,date lent,lent,"
            "loan date,checkout date,checked out,issue date,borrowed",
        ),
        "due_on": Meaning(
            _("due date"),
            "vrátit do,termín vrácení,půjčeno do,výpůjčka do,konec výpůjčky,termín,due date,date due,due",
        ),
        "renewals": Meaning(
            _("renewals"), "počet prodloužení,prodloužení,prodlouženo,prolongace,renewal count,times renewed"
        ),
    },
    required=(("card",), COPY_NUMBERS, ("due_on", "lent_on")),
    take=take_loans,
    is_unmistakable=True,  # though it may describe the books too
    permissions=PERMISSIONS,
)
