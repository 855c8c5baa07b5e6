// One key decides an entry of the review queue. A held key must not decide the next one unseen.
let isLeaving = false;
window.addEventListener("pageshow", () => { isLeaving = false; });
document.addEventListener("keydown", (event) => {
  const isTyping = event.target.closest("input:not([type=checkbox]), textarea, select");
  if (isLeaving || isTyping || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  const control = [...document.querySelectorAll(".deciding [aria-keyshortcuts]")].find(
    (one) => one.getAttribute("aria-keyshortcuts") === event.key.toUpperCase(),
  );
  if (control) {
    event.preventDefault();
    isLeaving = true;
    control.click();
  }
});
