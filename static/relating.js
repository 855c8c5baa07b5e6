// Shows the relation editor's steps in a dialog, so that the record's form keeps what was typed.
"use strict";

(() => {
  const dialog = document.getElementById("relation-dialog");
  if (!dialog) return;
  const panel = document.getElementById("relation-panel");
  const step = dialog.querySelector("[data-step]");
  const failure = dialog.querySelector("[data-failed]");
  let latest = 0;
  let typing;
  let isSaving = false;

  // A work's authors and genres are in its form too, and saving stale ones would undo the edit.
  function mirror(before, after) {
    const lacks = (list, one) => !list.some((other) => other.value === one.value && other.dataset.field === one.dataset.field);
    for (const one of [...before.filter((one) => lacks(after, one)), ...after.filter((one) => lacks(before, one))]) {
      const select = document.getElementById(`id_${one.dataset.field}`);
      if (!select) continue;
      [...select.options].find((option) => option.value === one.value)?.remove();
      if (after.includes(one)) select.add(new Option(one.textContent, one.value, true, true));
      window.django?.jQuery(select).trigger("change");
    }
  }

  function finish(answer) {
    const before = [...panel.querySelectorAll("data")];
    panel.innerHTML = answer.panel;
    mirror(before, [...panel.querySelectorAll("data")]);
    document.getElementById("relation-status").textContent = answer.message;
    dialog.close();
    panel.querySelector(".addlink")?.focus();
  }

  async function load(url, { body, onlyResults } = {}) {
    if (isSaving) return;
    clearTimeout(typing);
    const turn = ++latest;
    isSaving = Boolean(body);
    try {
      const headers = { "X-Fragment": "1" };
      const response = await fetch(url, { method: body ? "POST" : "GET", body, headers, redirect: "error" });
      if (!response.ok) throw new Error(response.statusText);
      const text = await response.text();
      if (turn !== latest) return;
      failure.hidden = true;
      if (response.headers.get("Content-Type").includes("json")) return finish(JSON.parse(text));
      const holder = document.createElement("div");
      holder.innerHTML = text;
      if (onlyResults) return step.querySelector("[data-results]").replaceWith(holder.querySelector("[data-results]"));
      step.replaceChildren(...holder.childNodes);
    } catch {
      failure.textContent = dialog.dataset.failure;
      failure.hidden = false;
    } finally {
      if (body) isSaving = false;
    }
    if (!dialog.open) dialog.showModal();
    step.querySelector("[autofocus], textarea")?.focus();
  }

  function search(form) {
    return load(`${form.action}?${new URLSearchParams(new FormData(form))}`, { onlyResults: true });
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[data-in-dialog]");
    if (!link || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!dialog.open) step.replaceChildren();
    load(link.href);
  });

  step.addEventListener("submit", async (event) => {
    event.preventDefault();
    const form = event.target;
    if (form.method === "post") return load(form.action, { body: new FormData(form, event.submitter) });
    await search(form);
    step.querySelector(".offers :is(a, button)")?.focus();
  });

  step.addEventListener("input", (event) => {
    if (event.target.type !== "search") return;
    clearTimeout(typing);
    typing = setTimeout(search, 200, event.target.form);
  });

  step.addEventListener("keydown", (event) => {
    const stops = [...step.querySelectorAll("[type=search], .offers :is(a, button)")];
    const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!move || !stops.includes(event.target)) return;
    event.preventDefault();
    stops[stops.indexOf(event.target) + move]?.focus();
  });
})();
