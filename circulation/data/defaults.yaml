# What a new installation lends by. It charges nothing until the library enters its prices.
types:
  reader_type:
    label: {cs: Typ čtenáře, en: Reader type}
    children:
      reader_type.person: {label: {cs: fyzická osoba, en: person}}
      reader_type.organisation: {label: {cs: právnická osoba, en: organisation}}
categories:
  adult: {label: {cs: dospělý, en: adult}, most_loans: 30, most_holds: 10, debt_limit: 100}
  child: {label: {cs: dítě do 15 let, en: child under 15}, most_loans: 15, most_holds: 5, debt_limit: 100, needs_guardian: true}
  student: {label: {cs: student, en: student}, most_loans: 30, most_holds: 10, debt_limit: 100}
  senior: {label: {cs: senior, en: senior}, most_loans: 30, most_holds: 10, debt_limit: 100}
  organisation: {label: {cs: organizace, en: organisation}}
plans:
  standard: {label: {cs: běžný, en: standard}, rate_id: late_fee, handling_fee_id: handling_fee}
steps:
  - {plan_id: standard, day: 7, reader_fee_id: reminder_1, template_id: overdue}
  - {plan_id: standard, day: 21, reader_fee_id: reminder_2, template_id: overdue}
  - {plan_id: standard, day: 42, reader_fee_id: reminder_3, template_id: last_reminder}
