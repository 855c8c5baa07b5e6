// Opens the branches of a tree in place. Without it, each link leads to a page with that branch open.
"use strict";

async function rowsOf(link) {
  link.setAttribute("aria-busy", "true");
  try {
    const response = await fetch(link.href, { headers: { "X-Fragment": "1" }, redirect: "error", cache: "no-store" });
    if (!response.ok) throw new Error(response.statusText);
    const holder = document.createElement("ul");
    holder.innerHTML = await response.text();
    return holder;
  } catch {
    location.href = link.href; // the full page says what is wrong, or asks to sign in
    return null;
  } finally {
    link.removeAttribute("aria-busy");
  }
}

async function toggle(twisty, open) {
  if (twisty.hasAttribute("aria-busy")) return;
  const item = twisty.closest("li");
  const branch = item.querySelector(":scope > ul") ?? (open ? await rowsOf(twisty) : null);
  if (!branch) return;
  if (!branch.isConnected) item.append(branch);
  branch.hidden = !open;
  twisty.setAttribute("aria-expanded", open);
}

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a.twisty, a[data-more]");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (link.matches(".twisty")) return toggle(link, link.getAttribute("aria-expanded") !== "true");
  const rows = !link.hasAttribute("aria-busy") && (await rowsOf(link));
  if (!rows) return;
  const first = rows.querySelector(".name a");
  link.closest("li").replaceWith(...rows.children);
  first?.focus();
});

document.addEventListener("keydown", (event) => {
  const row = event.target.closest(".tree-row");
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const twisty = row?.querySelector("a.twisty");
  if (row && step && event.altKey) {
    row.querySelector(`button[value="${step < 0 ? "up" : "down"}"]`)?.click();
  } else if (row && step) {
    const rows = [...document.querySelectorAll(".tree-row")].filter((one) => one.offsetParent);
    rows[rows.indexOf(row) + step]?.querySelector(".name a").focus();
  } else if (twisty && !event.altKey && ["ArrowRight", "ArrowLeft"].includes(event.key)) {
    toggle(twisty, event.key === "ArrowRight");
  } else return;
  event.preventDefault();
});
