// The grammar's controls: the language, a switch a constraint, and a choice a parameter.

import { $, action, cited, fill, indexed, keepingFocus, make, options } from "./dom.js";
import { complain, events } from "./server.js";
import { UNCHANGED, change, likeness, state } from "./state.js";

const narrow = matchMedia("(max-width: 52rem)");
const statements = new Map();
let described, loading, explained;
let blamed = [];

export function prepare(offer) {
  fill($("grammar"), options(offer.grammars));
  $("grammar").onchange = ({ target }) => change({ ...UNCHANGED, grammar: target.value, lesson: "" });
  $("reset").onclick = () => change(UNCHANGED);
  narrow.onchange = () => ($("sheet").open = !narrow.matches);
  narrow.onchange();
  addEventListener("click", ({ target }) => target.closest(".about") || hideStatement());
}

export function show() {
  $("grammar").value = state.grammar;
  if (described !== state.grammar) describe();
  blame([]);
  showAmendments();
}

/** Mark the constraints that the sentence breaks, and bring every control up to date. */
export function blame(names) {
  blamed = names;
  for (const box of $("constraints").querySelectorAll("input")) {
    box.checked = !state.disable.includes(box.name);
    box.closest("li").classList.toggle("blamed", blamed.includes(box.name));
  }
  for (const choice of $("parameters").querySelectorAll("select")) {
    choice.value = state.parameters[choice.name] ?? choice.dataset.usual;
    choice.closest("li").classList.toggle("changed", choice.value !== choice.dataset.usual);
  }
}

export function setConstraint(name, on) {
  const others = state.disable.filter((each) => each !== name);
  change({ disable: on ? others : [...others, name] });
}

function setParameter(name, value) {
  const { [name]: _, ...others } = state.parameters;
  change({ parameters: value === undefined ? others : { ...others, [name]: value } });
}

async function describe() {
  described = state.grammar;
  loading?.abort();
  const { signal } = (loading = new AbortController());
  fill($("constraints"));
  fill($("parameters"));
  statements.clear();
  try {
    for await (const event of events("grammar", { grammar: described }, signal)) {
      if (event.constraints) {
        fill($("constraints"), event.constraints.sort().map(constraintRow));
        fill($("parameters"), event.parameters.map(parameterRow));
        blame(blamed);
      } else {
        statements.set(event.constraint, event);
        if (explained?.name === event.constraint) explained.show();
      }
    }
  } catch (error) {
    if (signal.aborted) return;
    described = undefined;
    complain(error.message);
  }
}

function constraintRow([name, description]) {
  const onchange = ({ target }) => setConstraint(name, target.checked);
  const box = make("input", { type: "checkbox", role: "switch", name, onchange });
  return row(name, description, box, make("label", {}, box, make("span", {}, name)));
}

function parameterRow([name, usual, values, description]) {
  const onchange = ({ target }) => setParameter(name, target.value === usual ? undefined : target.value);
  const choice = make("select", { name, "aria-label": name, "data-usual": usual, onchange }, options(values));
  return row(name, description, choice, make("label", {}, make("span", {}, name), choice));
}

/** A row shows its statement under the pointer, with the focus, or at a tap on its button. */
function row(name, description, control, label) {
  const show = () => {
    explained = { name, show };
    showStatement(item, statements.get(name) ?? { title: name, statement: description, examples: [] });
  };
  const about = action("?", show, { class: "about", "aria-label": `About ${name}` });
  const item = make("li", {}, label, about);
  control.setAttribute("aria-description", description);
  control.onfocus = () => control.matches(":focus-visible") && !narrow.matches && show();
  control.onblur = hideStatement;
  item.onpointerenter = ({ pointerType }) => pointerType === "mouse" && show();
  item.onpointerleave = ({ pointerType }) => pointerType === "mouse" && hideStatement();
  return item;
}

function showStatement(item, { title, statement, source, examples }) {
  const card = fill(
    $("statement"),
    make("h3", {}, title),
    make("p", {}, cited(statement[0].toUpperCase() + statement.slice(1))),
    examples.slice(0, 4).map((example) => make("p", { class: "serif" }, indexed(example))),
    source && make("p", { class: "hint" }, source),
  );
  card.hidden = false;
  const lowest = innerHeight - card.offsetHeight - 12;
  card.style.setProperty("--top", `${Math.max(12, Math.min(item.getBoundingClientRect().top - 12, lowest))}px`);
}

/** True if there was one to hide. */
export function hideStatement() {
  const shown = !$("statement").hidden;
  $("statement").hidden = true;
  explained = undefined;
  return shown;
}

/** Each departure from the plain grammar, in sight of the verdict that depends on it. */
function showAmendments() {
  const chip = (text, undo) => action(`${text} ×`, undo, { "aria-label": `Undo ${text}` });
  const chips = [
    ...state.disable.map((name) => chip(`${name} off`, () => setConstraint(name, true))),
    ...Object.entries(state.parameters).map(([name, value]) => chip(`${name} = ${value}`, () => setParameter(name))),
    ...state.likes.map((like) =>
      chip(likeness(like), () => change({ likes: state.likes.filter((each) => each !== like) })),
    ),
  ];
  keepingFocus($("amendments"), () => fill($("amendments"), chips));
  $("reset").disabled = !chips.length;
}
