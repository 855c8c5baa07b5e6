// Refuses a file that is too large before any of it is sent.
const input = document.querySelector("input[data-largest]");
input.addEventListener("change", () => {
  const isTooLarge = input.files[0]?.size > Number(input.dataset.largest);
  input.setCustomValidity(isTooLarge ? input.dataset.tooLarge : "");
  if (isTooLarge) input.reportValidity();
});
