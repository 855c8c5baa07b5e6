# A role grants operations, each by its code or by its type's, and the admin pages that match its patterns.
reader:
  operations: [self_service]
desk:
  operations: [see_readers, edit_reader, registration, issue_card, block, unblock, print_notices, check_out,
    check_in, renew, in_house_use, holds, transfer, declare_lost, report_damage, change_state, print_labels,
    stocktaking, payment, deposit, charge, cash_summary]
cataloguer:
  operations: [accession, withdraw, change_state, print_labels, stocktaking]
  pages: ["catalog.*_work", "catalog.*_expression", "catalog.*_manifestation", "catalog.*_item", "agents.*",
    "entities.*_term", "entities.*_entityclass", "relations.*_relationtype",
    "concepts.*", "relations.*_relation", "relations.view_*", "entities.view_*", "entities.revert_change", "entities.*_namerelation",
    "exchange.*"]
  except: ["exchange.*_srusource"]
manager:
  operations: [readers, loans, holds, stock, money, reports]
  pages: ["circulation.*", "catalog.*_branch", "catalog.*_itemstate", "catalog.view_*", "entities.*_change", "jobs.*"]
administrator:
  operations: [readers, loans, holds, stock, money, reports]
  pages: ["*"]
