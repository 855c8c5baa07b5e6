"""What a list of books may say, and the headers that say it."""

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from exchange.tables.columns import Meaning

OTHER = "other"
# The fields that name people, with their relator codes.
ROLES = {
    "author": "aut", "translator": "trl", "illustrator": "ill", "editor": "edt", "contributor": "ctb",
}  # fmt: skip
FIELDS = {
    "title": Meaning(
        pgettext_lazy("of a book", "title"),
        "název,název knihy,název díla,název titulu,název dokumentu,název publikace,hlavní název,book title,"
        "titul,titul knihy,jméno knihy,kniha,dílo,book name,book,titles,názov,názov knihy,titel",
    ),
    "subtitle": Meaning(_("subtitle"), "podnázev,podtitul"),
    "volume": Meaning(_("volume"), "díl,svazek,část,vol,part"),
    "original_title": Meaning(
        _("original title"), "název originálu,původní název,originální název,originál,work title"
    ),
    "author": Meaning(
        _("author"),
        "autor,autoři,authors,autor/ka,autorka,autor knihy,autor díla,spisovatel,primary author,author name,"
        "book author,writer,creator,creators,additional authors,spoluautor,spoluautoři,další autoři,"
        "autor 1,autor 2,autor 3,author 1,author 2,author 3",
        is_repeatable=True,
    ),
    "author_surname": Meaning(
        _("author's surname"), "příjmení autora,autor příjmení,author last name,author last"
    ),
    "author_given_name": Meaning(
        _("author's given name"),
        "křestní jméno autora,jméno autora,autor jméno,author first name,author first",
    ),
    "translator": Meaning(
        _("translator"), "překladatel,překladatelé,překlad,přeložil,translators,translated by"
    ),
    "illustrator": Meaning(_("illustrator"), "ilustrátor,ilustrace,ilustroval,illustrators,illustrated by"),
    "editor": Meaning(_("editor"), "editoři,editors,sestavil,uspořádal,edited by"),
    "contributor": Meaning(_("contributor"), "contributors,secondary author"),
    "contributor_role": Meaning(_("contributors' roles"), "secondary author roles,secondary author role"),
    "isbn": Meaning("ISBN", "isbn13,isbn10,isbns,isbn/issn,isbn/ean,ean,isbn/uid", is_repeatable=True),
    "issn": Meaning("ISSN"),
    "doi": Meaning("DOI"),
    "year": Meaning(
        _("year of publication"),
        "rok vydání,rok vyd,rok,vydáno,year published,publication year,year of publication,pub year,"
        "datum vydání,publication date,date published,published date,published,publish date,pubdate,vročení",
    ),
    "publisher": Meaning(
        _("publisher"),
        "nakladatel,nakladatelství,vydavatel,vydavatelství,vydal,nakl,publishers,vydavateľstvo",
    ),
    "place": Meaning(_("place of publication"), "místo vydání,place of publication,publication place"),
    "edition": Meaning(_("edition statement"), "vydání,vyd,pořadí vydání"),
    "language": Meaning(_("language"), "jazyk,jazyky,languages,jazyk textu,lang,language code"),
    "original_language": Meaning(_("original language"), "jazyk originálu,původní jazyk,original languages"),
    "pages": Meaning(
        _("number of pages"),
        "počet stran,stran,strany,stránky,počet stránek,rozsah,number of pages,num pages,page count",
        is_repeatable=True,
    ),
    "series": Meaning(_("series"), "edice,série,řada,series title"),
    "series_number": Meaning(_("number in the series"), "číslo v edici,svazek edice,díl série,series index"),
    "subject": Meaning(
        _("subject"),
        "subjects,téma,témata,předmět,klíčová "
        "slova,hesla,štítky,obor,obor/žánr,kategorie,category,categories,"
        "keywords,tags,manual tags,automatic tags,topic",
        is_repeatable=True,
    ),
    "genre": Meaning(_("genre"), "žánr,žánry,genres,literární druh", is_repeatable=True),
    "udc": Meaning(_("UDC class"), "mdt"),
    "ddc": Meaning(_("Dewey class"), "dewey,dewey decimal,ddt"),
    "summary": Meaning(_("summary"), "anotace,obsah,abstrakt,abstract,abstract note,annotation,synopsis"),
    "url": Meaning(_("link"), "odkaz,link"),
    "type": Meaning(_("type of document"), "item type,typ dokumentu,druh dokumentu,document type"),
    "host": Meaning(_("journal or book that holds it"), "publication title,journal,zdrojový dokument"),
    "record_id": Meaning(_("number of the record"), "číslo záznamu"),
    "copies": Meaning(
        _("number of copies"),
        "počet kusů,počet ks,počet výtisků,počet exemplářů,počet svazků,počet,ks,kusů,kusy,výtisků,výtisky,"
        "exemplářů,exempláře,množství,number of copies,no of copies,copy "
        "count,owned copies,quantity,qty,count,items",
    ),
    "barcode": Meaning(_("barcode"), "čárový kód,čár kód,čárkód,barcodes,item barcode,čiarový kód"),
    "accession_number": Meaning(
        _("accession number"),
        "přírůstkové číslo,přír číslo,přír č,přírůstkové č,př č,inventární "
        "číslo,inventární č,inv číslo,inv č,"
        "evidenční číslo,ev číslo,ev č,evid č,kód knihy,číslo knihy,accession no,acc no,accession,"
        "inventory number,inventory no,inv no,inventory,copy number,copy id,kód",
    ),
    "shelf_mark": Meaning(_("shelf mark"), "signatura,sign,sig,call number,call no,other call number"),
    "location": Meaning(_("location"), "umístění,lokace,uložení,regál,police,skříň,shelf,shelf location"),
    "department": Meaning(_("department"), "oddělení"),
    "collection": Meaning(_("collection"), "fond,sbírka,collections"),
    "branch": Meaning(_("branch"), "pobočka"),
    "price": Meaning(_("price"), "cena,cena kč,cena v kč,pořizovací cena,cena za kus,cost,purchase price"),
    "state": Meaning(_("state"), "stav,status"),
    "note": Meaning(_("public note"), "veřejná poznámka,public note", is_repeatable=True),
    "staff_note": Meaning(
        _("note for staff"), "interní poznámka,private notes,private comment,my review", is_repeatable=True
    ),
    OTHER: Meaning(_("keep as a note"), is_repeatable=True),
}
FREE_TEXT = {"note", "staff_note", OTHER}
