// "Add a book": looks the book up while it is typed. The button beside the field does the same without this.
"use strict";

(() => {
  const form = document.getElementById("adding");
  const query = form.elements.q;
  const found = document.getElementById("found");
  const failed = document.getElementById("look-up-failed");
  const offered = { ...found.firstElementChild.dataset };
  let shown = query.value;
  let timer;
  let running;

  // What was looked for goes into the form, unless the cataloguer has typed something else there.
  function offer() {
    const { label, isbn } = found.firstElementChild.dataset;
    // A title that is looked up after an unknown ISBN belongs to the same book.
    for (const [name, value] of Object.entries({ label, isbn: isbn ?? offered.isbn ?? "" })) {
      const field = form.elements[name];
      if (!field.value || field.value === offered[name]) field.value = value;
      offered[name] = value;
    }
  }

  async function lookUp() {
    clearTimeout(timer);
    running?.abort();
    const text = query.value;
    if (text === shown) return true;
    const { signal } = (running = new AbortController());
    try {
      const response = await fetch(`${found.dataset.url}?${new URLSearchParams({ q: text })}`, { signal });
      if (!response.ok || response.redirected) throw new Error(response.statusText);
      found.innerHTML = await response.text();
    } catch {
      if (!signal.aborted) failed.hidden = false;
      return false;
    }
    shown = text;
    failed.hidden = true;
    offer();
    return true;
  }

  function moveOn() {
    if (found.querySelector("[data-level=manifestation]:checked")) form.elements.count.select();
    else if (found.querySelector("[data-level]")) found.querySelector(":checked").focus();
    else if (found.firstElementChild.dataset.label) form.elements.original_title.focus();
    else query.select();
  }

  query.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(lookUp, 300);
  });
  // Enter in any field presses this button, so a scanner never saves a half-filled form.
  form.elements.look.addEventListener("click", async (event) => {
    event.preventDefault();
    const isAsked = event.detail > 0 || [query, event.target].includes(document.activeElement);
    if (isAsked && (await lookUp())) moveOn();
  });
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    form.requestSubmit(document.getElementById("save"));
  });
  // An ISBN that has been seen to be here already is not carried over to the next title.
  query.addEventListener("beforeinput", () => {
    if (found.querySelector("mark") && form.elements.isbn.value === offered.isbn) form.elements.isbn.value = offered.isbn = "";
  });
  // This runs once the pickers have been built.
  django.jQuery(() => {
    for (const select of form.querySelectorAll("select.admin-autocomplete")) {
      for (const box of select.parentNode.querySelectorAll("[role=combobox], [role=searchbox]")) {
        box.setAttribute("aria-label", select.labels[0].textContent);
      }
      select.parentNode.querySelector(".select2 ul").setAttribute("role", "presentation");
    }
    const wrong = form.querySelector(".errors");
    if (wrong) (wrong.querySelector("[role=searchbox]") ?? wrong.querySelector("input, select, textarea")).focus();
    else if (query.value === shown && shown && document.activeElement === query) moveOn();
  });
})();
