// Shows the attribute fields of the chosen class and type, in their order. A filled field is never hidden.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const section = document.getElementById("attributes");
  if (!section) return;
  const plan = JSON.parse(section.dataset.plan);
  const rows = [...section.querySelectorAll("[data-attribute]")];

  function arrange() {
    const places = new Map(
      plan.flatMap((owner) => {
        const chosen = document.getElementById(owner.id)?.value ?? owner.chosen;
        return Object.entries(owner.places[chosen] ?? {});
      }),
    );
    const place = (row) => places.get(row.dataset.attribute) ?? [Number.MAX_SAFE_INTEGER, 0];
    rows.sort((one, other) => place(one)[0] - place(other)[0] || place(one)[1] - place(other)[1]);
    for (const row of rows) {
      const applies = places.has(row.dataset.attribute);
      row.hidden = !applies && !row.querySelector("input, select, textarea").value.trim();
      row.querySelector("[data-left-over]").hidden = applies;
      row.parentNode.append(row);
    }
    section.hidden = rows.every((row) => row.hidden);
  }

  for (const owner of plan) {
    const select = document.getElementById(owner.id);
    // A picker announces its change through jQuery only.
    if (window.django?.jQuery) django.jQuery(select).on("change", arrange);
    else select?.addEventListener("change", arrange);
  }
  // Going back in history restores the choice without a change event.
  window.addEventListener("pageshow", () => section.contains(document.activeElement) || arrange());
});
