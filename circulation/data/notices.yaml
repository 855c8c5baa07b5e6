due_soon:
  label: {cs: blížící se konec výpůjčky, en: due soon}
  subject: {cs: Blíží se konec výpůjční lhůty, en: Your loans are due soon}
  body:
    cs: "Dobrý den,\n\nna průkazu čtenáře {name} brzy skončí tyto výpůjčky:\n\n{titles}\n\nProdloužit je můžete na {url}\n\n{library}"
    en: "Hello,\n\nThese loans of {name} are due soon:\n\n{titles}\n\nYou can renew them at {url}\n\n{library}"
overdue:
  label: {cs: upomínka, en: reminder}
  subject: {cs: Upomínka, en: Overdue loans}
  body:
    cs: "Dobrý den,\n\nna průkazu čtenáře {name} uplynula lhůta těchto výpůjček:\n\n{titles}\n\nVraťte je prosím co nejdříve. Dlužná částka: {debt}.\n\n{library}"
    en: "Hello,\n\nThese loans of {name} are overdue:\n\n{titles}\n\nPlease return them soon. Amount owed: {debt}.\n\n{library}"
last_reminder:
  label: {cs: poslední upomínka, en: last reminder}
  subject: {cs: Poslední upomínka, en: Last reminder}
  body:
    cs: "Dobrý den,\n\nčtenář {name} přes předchozí upomínky nevrátil:\n\n{titles}\n\nVraťte prosím výpůjčky ihned, nebo se nám ozvěte. Dlužná částka: {debt}.\n\n{library}"
    en: "Hello,\n\nDespite earlier reminders, {name} has not returned:\n\n{titles}\n\nPlease return them now, or contact us. Amount owed: {debt}.\n\n{library}"
hold_ready:
  label: {cs: rezervace k vyzvednutí, en: hold ready}
  subject: {cs: Rezervace je připravena k vyzvednutí, en: Your hold is ready}
  body:
    cs: "Dobrý den,\n\npro čtenáře {name} máme připraveno:\n\n{titles}\n\nMísto vyzvednutí: {branch}. Rezervace počká do {date}.\n\n{library}"
    en: "Hello,\n\nThis is ready for {name}:\n\n{titles}\n\nPick it up at {branch} by {date}.\n\n{library}"
registration_ending:
  label: {cs: končící registrace, en: registration ending}
  subject: {cs: Vaše registrace brzy skončí, en: Your registration ends soon}
  body:
    cs: "Dobrý den,\n\nregistrace čtenáře {name} platí do {date}. Prodloužit ji můžete při příští návštěvě.\n\n{library}"
    en: "Hello,\n\nThe registration of {name} lasts until {date}. You can renew it at your next visit.\n\n{library}"
