// Turns the search field into a combobox. The form works the same without it.
for (const [number, form] of document.querySelectorAll("form[data-suggestions]").entries()) {
  const field = form.elements.q;
  const list = Object.assign(document.createElement("ul"), { id: `suggestions-${number}`, className: "suggestions", hidden: true });
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", field.getAttribute("aria-label"));
  form.append(list);
  const attributes = { role: "combobox", autocomplete: "off", "aria-autocomplete": "list", "aria-controls": list.id, "aria-expanded": false };
  for (const [name, value] of Object.entries(attributes)) field.setAttribute(name, value);
  let active = -1;
  let timer;
  let request;

  const activate = (index) => {
    active = index;
    [...list.children].forEach((option, position) => option.setAttribute("aria-selected", position === index));
    if (index < 0) field.removeAttribute("aria-activedescendant");
    else field.setAttribute("aria-activedescendant", list.children[index].id);
  };

  const show = (results) => {
    list.replaceChildren(...results.map(({ label, detail, url }, position) => {
      const option = Object.assign(document.createElement("li"), { id: `${list.id}-${position}`, textContent: label });
      option.setAttribute("role", "option");
      option.dataset.url = url;
      option.append(" ", Object.assign(document.createElement("span"), { className: "muted small", textContent: detail }));
      return option;
    }));
    list.hidden = !results.length;
    field.setAttribute("aria-expanded", !list.hidden);
    activate(-1);
  };

  const stopAsking = () => {
    clearTimeout(timer);
    request?.abort();
  };

  const close = () => {
    stopAsking();
    show([]);
  };

  const ask = async () => {
    request = new AbortController();
    try {
      const response = await fetch(`${form.dataset.suggestions}?${new URLSearchParams({ q: field.value })}`, { signal: request.signal });
      show((await response.json()).results);
    } catch {
      // A newer request took over, or the server is away: the reader can still search.
    }
  };

  field.addEventListener("input", () => {
    stopAsking();
    activate(-1);
    timer = setTimeout(ask, 120);
  });
  field.addEventListener("blur", close);
  field.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = list.children.length + 1;
    if (list.hidden) return;
    if (step) activate(((active + 1 + step + stops) % stops) - 1);
    else if (event.key === "Enter" && active >= 0) location.assign(list.children[active].dataset.url);
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  });
  // The field must keep the focus, or the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", (event) => {
    const option = event.target.closest("[role=option]");
    if (option) location.assign(option.dataset.url);
  });
}
