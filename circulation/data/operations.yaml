# Operations under their types. A service with no price costs nothing.
readers:
  label: {cs: Operace se čtenářem, en: Readers}
  children:
    see_readers: {label: {cs: práce u výpůjčního pultu, en: work at the desk}}
    edit_reader: {label: {cs: zápis a úprava údajů čtenáře, en: enter or edit a reader's details}}
    registration: {label: {cs: registrace, en: registration}, is_service: true}
    issue_card: {label: {cs: vydání průkazu, en: issue of a card}}
    replacement_card: {label: {cs: náhradní průkaz, en: replacement card}, is_service: true, is_automatic: true}
    block: {label: {cs: blokace čtenáře, en: block a reader}}
    unblock: {label: {cs: zrušení blokace, en: lift a block}}
    erase: {label: {cs: výmaz čtenáře, en: erase a reader}}
    carry_over: {label: {cs: převod z dřívějšího systému, en: carried over from an earlier system}}
    print_notices: {label: {cs: tisk oznámení, en: print notices}}
loans:
  label: {cs: Evidence výpůjček, en: Loans}
  children:
    check_out: {label: {cs: půjčení, en: check-out}, is_on_copies: true, is_service: true}
    check_in: {label: {cs: vrácení, en: return}, is_on_copies: true}
    renew: {label: {cs: prodloužení, en: renewal}, is_on_copies: true, is_service: true}
    in_house_use: {label: {cs: prezenční výpůjčka, en: in-house use}, is_on_copies: true}
    move_due_date: {label: {cs: posun termínu kvůli zavření, en: due date moved by a closure}, is_automatic: true}
    override: {label: {cs: udělení výjimky, en: override a rule}}
holds:
  label: {cs: Rezervace, en: Holds}
  children:
    place_hold: {label: {cs: rezervace, en: hold}, is_on_copies: true, is_service: true}
    change_hold: {label: {cs: změna rezervace, en: change of a hold}}
    cancel_hold: {label: {cs: zrušení rezervace, en: cancellation of a hold}}
    set_aside: {label: {cs: odložení pro čtenáře, en: set aside for a reader}, is_automatic: true}
    expire_hold: {label: {cs: propadnutí rezervace, en: expiry of a hold}, is_automatic: true}
stock:
  label: {cs: Správa fondu, en: Stock}
  children:
    transfer: {label: {cs: přesun mezi pobočkami, en: transfer between branches}, is_on_copies: true}
    declare_lost: {label: {cs: nahlášení ztráty, en: report a loss}, is_on_copies: true}
    report_damage: {label: {cs: nahlášení poškození, en: report damage}, is_on_copies: true}
    change_state: {label: {cs: změna stavu exempláře, en: change a copy's state}, is_on_copies: true}
    accession: {label: {cs: zápis do přírůstkového seznamu, en: accession}, is_on_copies: true}
    withdraw: {label: {cs: vyřazení, en: withdrawal}, is_on_copies: true}
    stocktaking: {label: {cs: revize fondu, en: stocktaking}}
    print_labels: {label: {cs: tisk štítků, en: print labels}}
money:
  label: {cs: Platby, en: Money}
  children:
    payment: {label: {cs: platba, en: payment}}
    deposit: {label: {cs: vklad na konto, en: deposit}}
    payout: {label: {cs: výplata zůstatku, en: payout of credit}}
    waive: {label: {cs: prominutí poplatku, en: waiver}}
    reverse: {label: {cs: storno, en: reversal}}
    charge: {label: {cs: účtování služeb, en: charge for services}}
    cash_summary: {label: {cs: denní uzávěrka pokladny, en: the day's cash summary}}
services:
  label: {cs: Služby a poplatky, en: Services and fees}
  children:
    copying: {label: {cs: kopírování (strana), en: copying (a page)}, is_service: true, is_sold: true}
    other_service: {label: {cs: jiná služba, en: other service}, is_service: true, is_sold: true}
    late_fee: {label: {cs: zpozdné, en: late fee}, is_service: true, is_automatic: true}
    reminder_1: {label: {cs: 1. upomínka, en: first reminder}, is_service: true, is_automatic: true}
    reminder_2: {label: {cs: 2. upomínka, en: second reminder}, is_service: true, is_automatic: true}
    reminder_3: {label: {cs: 3. upomínka, en: third reminder}, is_service: true, is_automatic: true}
    reminder_4: {label: {cs: 4. upomínka, en: fourth reminder}, is_service: true, is_automatic: true}
    handling_fee: {label: {cs: manipulační poplatek za upomínku, en: handling fee for a reminder}, is_service: true, is_automatic: true}
    # The copy's own price; this service's price is for copies that have none.
    replacement: {label: {cs: náhrada za ztracený exemplář, en: replacement of a lost copy}, is_service: true, is_automatic: true}
    loss_fee: {label: {cs: poplatek za ztrátu, en: fee for a loss}, is_service: true, is_automatic: true}
    damage_fee: {label: {cs: náhrada za poškození, en: charge for damage}, is_service: true, is_automatic: true}
reports:
  label: {cs: Přehledy, en: Reports}
  children:
    see_reports: {label: {cs: statistiky a přehledy, en: statistics and reports}}
self_service:
  label: {cs: Samoobsluha čtenáře, en: Self-service}
  children:
    own_renewal: {label: {cs: prodloužení vlastní výpůjčky, en: renew one's own loan}}
    own_hold: {label: {cs: vlastní rezervace, en: manage one's own holds}}
    own_details: {label: {cs: úprava vlastních údajů, en: edit one's own details}}
    rate: {label: {cs: hodnocení, en: rating}}
