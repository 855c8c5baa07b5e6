// Keys, focus and sound for the desk. Every page also works without them.
"use strict";

const scan = document.getElementById("scan");

// Pitch in hertz and length in seconds. The four differ in rhythm too, for a small loudspeaker.
const TUNES = {
  success: [[880, 0.09]],
  warning: [[587, 0.12], [587, 0.12]],
  route: [[523, 0.1], [659, 0.1], [784, 0.2]],
  error: [[196, 0.45]],
};

function play(name) {
  // A browser allows no sound before the first key or click on the site.
  if (!window.AudioContext) return;
  const audio = new AudioContext();
  const volume = new GainNode(audio, { gain: 0.12 });
  volume.connect(audio.destination);
  let time = audio.currentTime;
  for (const [frequency, length] of TUNES[name]) {
    const tone = new OscillatorNode(audio, { frequency, type: name === "error" ? "sawtooth" : "triangle" });
    tone.connect(volume);
    tone.start(time);
    tone.stop(time + length);
    time += length + 0.04;
  }
  setTimeout(() => audio.close(), 1500);
}

function shortcut(event) {
  // Option on a Mac changes the character, so a letter is known by its key.
  const key = event.altKey ? event.code.replace(/^Key/, "") : event.key;
  const name = (event.altKey ? "Alt+" : "") + (event.shiftKey ? "Shift+" : "") + key;
  return [...document.querySelectorAll("[aria-keyshortcuts]")].find((one) => one.getAttribute("aria-keyshortcuts") === name);
}

function stepThroughRows(event) {
  const links = [scan, ...document.querySelectorAll(".rows > li > .what:first-of-type > a")];
  const place = links.indexOf(document.activeElement);
  if (place < 0) return;
  event.preventDefault();
  links[place + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
}

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.isComposing || !event.key) return;
  const isInField = event.target.matches("input, select, textarea");
  const target = shortcut(event);
  if (event.key === "Escape" && scan && isInField && (event.target !== scan || scan.value)) {
    scan.value = "";
    scan.focus();
  } else if (target) {
    event.preventDefault();
    if (target.matches("input")) {
      target.focus();
      target.select();
    } else if (!event.repeat) target.click();
  } else if (scan && ["ArrowDown", "ArrowUp"].includes(event.key)) {
    stepThroughRows(event);
  } else if (event.key === "Enter" && event.target.name === "guardian_card") {
    event.preventDefault(); // a scanner ends with Enter, and the form is not finished
    (event.target.form.elements.card ?? event.target).focus();
  } else if (scan && !isInField && !event.altKey && /^\S$/u.test(event.key)) {
    scan.focus(); // a scan is not lost on a button
  }
});

// A second scan would cut off the answer to the first, so it is refused aloud.
let sentAt = -Infinity;
scan?.form.addEventListener("submit", (event) => {
  if (event.timeStamp - sentAt < 5000) {
    event.preventDefault();
    play("error");
  } else sentAt = event.timeStamp;
  scan.select();
});

const printButton = document.querySelector("[data-print]");
if (printButton) {
  printButton.hidden = false;
  printButton.addEventListener("click", () => window.print());
  // Back to the same mode and the same date.
  const from = document.referrer && new URL(document.referrer);
  if (from && from.origin === location.origin && from.pathname !== location.pathname) {
    document.querySelector("[data-back]").href = from.href;
  }
}

window.addEventListener("pageshow", () => {
  sentAt = -Infinity;
  (scan ?? printButton)?.focus();
});

const signal = document.querySelector("[data-sound]");
if (signal) play(signal.dataset.sound);
