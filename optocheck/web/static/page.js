// Without this script every form still works through its buttons. It adds saving as you go, and progress.
"use strict";

const AS_PARTS = { Accept: "application/json" };
const entries = document.querySelector("form[data-autosave]");
const status = document.getElementById("status");
let saving = Promise.resolve();
let waiting = 0;
let queued = false;
let unsaved = false;
let pointerIsDown = Promise.resolve();

function say(text, isFault = false) {
  status.textContent = text;
  status.className = isFault ? "fault" : "";
}

// Shows a part anew, and keeps the focus, the open sections and whatever is being typed.
function replace(part, html, sent) {
  const focused = part.contains(document.activeElement) ? document.activeElement : null;
  const opened = [...part.querySelectorAll("details[open][id]")].map((one) => one.id);
  const typed = [...part.querySelectorAll("input[id]:not([type=file])")].filter((one) => sent && one.value !== sent.get(one.name));
  const place = focused ? [...part.querySelectorAll(focused.tagName)].indexOf(focused) : -1;
  const caret = focused?.selectionStart == null ? null : [focused.selectionStart, focused.selectionEnd];
  part.innerHTML = html;
  for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
  for (const one of typed) document.getElementById(one.id)?.replaceWith(one);
  if (focused && focused !== part) {
    const again = document.getElementById(focused.id) ?? part.querySelectorAll(focused.tagName)[place];
    again?.focus({ preventScroll: true });
    if (caret) again?.setSelectionRange?.(...caret);
  }
}

function showErrors({ errors, doubts }) {
  for (const doubt of document.querySelectorAll(".doubt")) doubt.textContent = doubts[doubt.id.slice(0, -"-doubt".length)] ?? "";
  for (const fault of document.querySelectorAll(".fault[id$='-error']")) {
    const id = fault.id.slice(0, -"-error".length);
    fault.textContent = errors[id] ?? "";
    for (const input of fault.parentElement.querySelectorAll("input, select")) input.setAttribute("aria-invalid", id in errors);
  }
}

async function save() {
  queued = false;
  const sent = new FormData(entries);
  let answer;
  try {
    answer = await (await fetch(entries.getAttribute("action"), { method: "POST", body: sent, headers: AS_PARTS })).json();
  } catch {
    answer = { failure: "Not saved: optocheck does not answer. Start it again, and open its new address." };
  }
  waiting -= 1;
  unsaved = Boolean(answer.failure);
  if (unsaved) {
    document.getElementById("outcome").replaceChildren(document.getElementById("out-of-date").content.cloneNode(true));
    return say(answer.failure, true);
  }
  entries.elements.version.value = answer.version;
  if (answer.parts.reload) return location.reload();
  if (waiting) return; // a later change is on its way, and brings newer parts
  await pointerIsDown; // a link that is replaced under the pointer would lose its click
  for (const [id, html] of Object.entries(answer.parts)) replace(document.getElementById(id), html, sent);
  showErrors(answer);
  if (!waiting) say(`Saved. ${document.querySelector("#outcome .banner strong")?.textContent ?? ""}`);
}

function saveInTurn() {
  if (queued) return; // that save reads the whole form when its turn comes
  queued = true;
  waiting += 1;
  say("Saving …");
  saving = saving.then(save);
}

// A link to a field puts the cursor in it.
function goTo(hash) {
  const target = hash.length > 1 && document.getElementById(decodeURIComponent(hash.slice(1)));
  if (!target) return false;
  target.closest("details")?.setAttribute("open", "");
  target.scrollIntoView({ block: target.matches("input, select, tr") ? "center" : "start" });
  (target.matches("input, select, [tabindex]") ? target : target.querySelector("input:not([type=hidden]), select, button"))?.focus({ preventScroll: true });
  return true;
}

let byKeyboard = false;
document.addEventListener("keydown", () => (byKeyboard = true));
document.addEventListener("pointerdown", () => {
  byKeyboard = false;
  pointerIsDown = new Promise((up) => {
    document.addEventListener("pointerup", () => setTimeout(up), { once: true });
    setTimeout(up, 700); // an open list of choices swallows the release
  });
});

document.addEventListener("change", ({ target }) => {
  // Arrow keys change a list at every step, so then the form waits for its button.
  if (target.matches("[data-submit]") && (target.type === "file" || !byKeyboard)) target.form.requestSubmit();
  else if (entries && target.form === entries && !target.matches("[data-unsaved]")) saveInTurn();
});

// Whatever leaves the page waits for the last change to be saved.
document.addEventListener("submit", async (event) => {
  const { target: form, submitter } = event;
  if (form === entries && submitter?.id === "save") {
    event.preventDefault();
    return saveInTurn();
  }
  if (waiting) {
    event.preventDefault();
    const file = [...form.elements].find((one) => one.type === "file");
    await saving;
    if (file) document.getElementById(file.id).files = file.files;
    const again = submitter && [...form.elements].find((one) => one.name === submitter.name && one.value === submitter.value);
    return form.requestSubmit(again);
  }
  if (submitter?.dataset.confirm && !confirm(submitter.dataset.confirm)) event.preventDefault();
});

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[href]");
  if (!link) return;
  if (link.matches("[data-back]") && history.length > 1) {
    event.preventDefault();
    history.back();
  } else if (link.getAttribute("href").startsWith("#")) {
    if (goTo(link.hash)) event.preventDefault();
  } else if (waiting) {
    event.preventDefault();
    await saving;
    if (!unsaved) location.href = link.href;
  }
});

let typing = false;
entries?.addEventListener("input", ({ target }) => (typing = target.matches("input:not([type=file])")));
for (const kind of ["change", "focusout"]) entries?.addEventListener(kind, () => (typing = false));
addEventListener("beforeunload", (event) => (waiting || typing) && event.preventDefault());

// A file that misses the drop zone must not replace the page.
for (const kind of ["dragover", "drop"]) {
  document.addEventListener(kind, (event) => event.target.matches?.("input[type=file]") || event.preventDefault());
}

async function poll(listing) {
  for (let done = false; !done; ) {
    const answer = await (await fetch(location.href, { headers: AS_PARTS })).json();
    await pointerIsDown;
    replace(listing, answer.listing ?? "");
    done = answer.done ?? true;
    await new Promise((later) => setTimeout(later, 400));
  }
}

if (document.querySelector("[data-poll]")) poll(document.querySelector("[data-poll]"));
goTo(location.hash);
