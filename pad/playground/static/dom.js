// Building elements. A string that is given as a child is always text, never markup.

export const $ = (id) => document.getElementById(id);

export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = value;
    else if (value !== undefined) element.setAttribute(name, value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export const action = (text, onclick, attributes = {}) =>
  make("button", { type: "button", onclick, ...attributes }, text);

export const options = (values) => values.map((value) => make("option", { value }, value));

export const table = (header, rows) =>
  make("table", {}, make("thead", {}, make("tr", {}, header)), make("tbody", {}, rows));

export const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

/** A text whose backquotes cite words. */
export const cited = (text) => text.split("`").map((part, n) => (n % 2 ? make("i", {}, part) : part));

/** A sentence with its indices as subscripts. */
export const indexed = (text) =>
  text.split(/(?<=[\p{L}\]])_(\p{Ll}|\d+)\b/u).map((part, n) => (n % 2 ? make("sub", {}, part) : part));

const TONES = { grammatical: "good", ungrammatical: "bad" };
export const badge = (status) =>
  make("span", { class: `status ${TONES[status] ?? "warning"}` }, status.replace("-", " "));

let fading;
export function toast(text) {
  $("toast").textContent = text;
  clearTimeout(fading);
  fading = setTimeout(() => fill($("toast")), 2500);
}

export async function copy(text, what) {
  try {
    await navigator.clipboard.writeText(text);
    toast(`${what} copied`);
  } catch {
    prompt("The browser keeps the clipboard closed. Copy from here:", text);
  }
}

/** Redraw part of the page, and give the focus back to the control that had it. */
export function keepingFocus(part, redraw) {
  const controls = () => [...part.querySelectorAll("button, input, select")];
  const place = controls().indexOf(document.activeElement);
  redraw();
  if (place >= 0) (controls()[place] ?? controls().at(-1) ?? $("sentence")).focus();
}
