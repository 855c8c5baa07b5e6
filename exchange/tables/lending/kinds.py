"""The columns of a list of readers and of a list of loans."""

from django.utils.translation import gettext_lazy as _

from exchange.tables.columns import Meaning
from exchange.tables.file import ListKind
from exchange.tables.lending.loans import COPY_NUMBERS, review_returns, take_loans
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
        "phone": Meaning(
            _("phone"),
            "mobil,telefon,tel,telefonní číslo,mobile,telephone,phone number,mobilní telefon,pevná linka,"
            "telefon 2,další telefon,phone 2,mobile phone,cell phone,home phone,work phone,phonepro",
            is_repeatable=True,
        ),
        "address": Meaning(
            _("postal address"),
            "adresa,bydliště,trvalé bydliště,ulice,ulice a číslo,street,street address,address 1",
            is_repeatable=True,
        ),
        "house_number": Meaning(_("house number"), "číslo popisné,č. p.,číslo domu,street number,house no"),
        "address_line": Meaning(
            _("further line of the address"),
            "address 2,address line 2,adresa 2,část obce",
            is_repeatable=True,
        ),
        "country": Meaning(_("country"), "stát,země"),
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
        "note": Meaning(
            _("note for staff"),
            "poznámka,poznámky,pozn,notes,comment,borrower notes,opac note,circulation note,interní poznámka",
            is_repeatable=True,
        ),
        "blocked": Meaning(
            _("blocked, or blocked until"),
            "blokace,blokován,blokována,blokováno,blokován do,blokace do,zablokován,zablokováno,"
            "zákaz půjčování,block,blocked until,debarred,barred,suspended,restricted",
        ),
        "block_reason": Meaning(
            _("reason for the block"), "důvod blokace,důvod blokování,debarred comment,reason for block"
        ),
        "card_lost": Meaning(_("card reported lost"), "ztracený průkaz,ztráta průkazu,lost card,lost"),
        "address_unknown": Meaning(_("address unknown"), "neplatná adresa,gone no address"),
        "keeps_history": Meaning(
            _("keeps a reading history"), "uchovávat historii,historie výpůjček,keep history,reading history"
        ),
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
    _("loans"),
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
            _("renewals"),
            "počet prodloužení,prodloužení,prodlouženo,prolongace,renewal count,renewals count,times renewed",
        ),
        "returned_on": Meaning(
            _("date of the return"),
            "vráceno,vráceno dne,vrácena,skutečné vrácení,datum skutečného vrácení,returned,date returned,"
            "returned date,checkin date,checkin time,checked in,datum vrácení,vrácení,return date",
        ),
        "state": Meaning(_("state of the loan"), "stav výpůjčky,stav,loan status,status"),
    },
    required=(("card",), COPY_NUMBERS, ("due_on", "lent_on")),
    take=take_loans,
    review=review_returns,
    is_unmistakable=True,  # though it may describe the books too
    permissions=PERMISSIONS,
)
