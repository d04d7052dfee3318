// Asking the server, and showing the wait. To hang up is to cancel: the server ends the search.

import { $, cited, fill } from "./dom.js";

const GONE = "The server does not answer. Is `pad serve` still running?";
const SLOW = " (first use is slowest)";

/** The events of an answer. An error among them is thrown. */
export async function* events(kind, question, signal) {
  const gone = (error) => Promise.reject(signal?.aborted ? error : new Error(GONE));
  const response = await fetch(`api/${kind}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(question),
    signal,
  }).catch(gone);
  if (!response.ok) {
    throw new Error((await response.json().catch(() => ({}))).error ?? response.statusText);
  }
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let unread = ""; ; ) {
    const { value, done } = await reader.read().catch(gone);
    if (done) throw new Error(GONE);
    const lines = (unread + value).split("\n");
    unread = lines.pop();
    for (const event of lines.map((line) => JSON.parse(line))) {
      signal?.throwIfAborted();
      if (event.error) throw new Error(event.error);
      if (event.done) return;
      yield event;
    }
  }
}

export function complain(text) {
  fill($("problem"), cited(text)).hidden = !text;
}

let pending = null;

/** Give up the question that is being answered, if there is one. */
export function drop() {
  pending?.abort();
  pending = null;
  $("progress").hidden = true;
  document.body.removeAttribute("aria-busy");
}

export function cancel() {
  if (!pending) return;
  drop();
  complain("Cancelled. That says nothing about the sentence.");
}

/** Put a question in place of the last one. `show` takes each event; true if all of them came. */
export async function ask(kind, question, show) {
  drop();
  complain("");
  const own = (pending = new AbortController());
  const began = performance.now();
  let stage = "Waiting";
  const clock = setInterval(() => {
    if (pending !== own) return;
    const seconds = Math.floor((performance.now() - began) / 1000);
    $("stage").textContent = `${stage}…${seconds ? ` ${seconds} s` : ""}`;
    if (seconds >= 4) $("stage").append(SLOW);
    $("progress").hidden = false;
  }, 250);
  document.body.setAttribute("aria-busy", true);
  try {
    for await (const event of events(kind, question, own.signal)) {
      stage = event.stage ?? stage;
      show(event);
    }
    return true;
  } catch (error) {
    if (!own.signal.aborted) complain(error.message);
    return false;
  } finally {
    clearInterval(clock);
    if (pending === own) drop();
  }
}

/** An old answer is dimmed until the new one replaces it, so that the page does not jump. */
export function outdate(panel) {
  for (const part of panel.querySelectorAll(".answer")) part.classList.add("stale");
}

export function renew(part, ...children) {
  part.classList.remove("stale");
  return fill(part, ...children);
}
