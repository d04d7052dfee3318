"use strict";
// The page shows everything without this script, which adds stepping and lights chains.

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

function button(text, act, name = text) {
  const element = Object.assign(document.createElement("button"), { textContent: text });
  element.setAttribute("aria-label", name);
  element.addEventListener("click", act);
  return element;
}

function controls(before, ...elements) {
  const bar = Object.assign(document.createElement("div"), { className: "controls" });
  bar.append(...elements);
  before.before(bar);
}

// Readings: one at a time.
function addSteppers(root) {
  for (const steps of all(".steps", root)) {
    const panes = [...steps.children];
    const title = document.createElement("output");
    let current = 0;
    const show = (n) => {
      current = (n + panes.length) % panes.length;
      panes.forEach((pane, i) => (pane.hidden = i !== current));
      title.replaceChildren(...panes[current].firstElementChild.cloneNode(true).childNodes);
    };
    for (const pane of panes) pane.open = pane.firstElementChild.hidden = true;
    const back = button("←", () => show(current - 1), "Previous");
    const forward = button("→", () => show(current + 1), "Next");
    back.hidden = forward.hidden = panes.length < 2;
    controls(steps, back, forward, title);
    show(0);
  }
}

// Levels: the choice holds for all the readings of a sentence.
function addLevelButtons(root) {
  const captionOf = (figure) => figure.querySelector("figcaption").textContent;
  const choosers = new Map();
  for (const levels of all(".levels", root)) {
    const names = [...[...levels.children].map(captionOf), "All"];
    const group = levels.closest(".steps") ?? levels;
    const buttons = names.map((name) =>
      button(name, () => {
        choosers.get(group).forEach((choose) => choose(name));
      }),
    );
    const choose = (wanted) => {
      const name = names.includes(wanted) ? wanted : "All";
      for (const figure of levels.children) figure.hidden = name !== "All" && captionOf(figure) !== name;
      buttons.forEach((each, i) => each.setAttribute("aria-pressed", names[i] === name));
    };
    choosers.set(group, [...(choosers.get(group) ?? []), choose]);
    controls(levels, ...buttons);
    choose(levels.dataset.first);
  }
}

// A tree wider than the screen is shrunk to fit, and has a button for its full size.
function addZoom(root) {
  const sizes = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const tree = target.querySelector(".tree");
      target.querySelector(":scope > button").hidden = tree.width.baseVal.value <= target.clientWidth + 1;
    }
  });
  for (const diagram of all(".diagram", root)) {
    const zoom = button("Full size", () => {
      const full = document.body.classList.toggle("full-size");
      all(".diagram > button").forEach((each) => each.setAttribute("aria-pressed", full));
    });
    zoom.setAttribute("aria-pressed", document.body.classList.contains("full-size"));
    diagram.lastElementChild.before(zoom);
    sizes.observe(diagram);
  }
}

// The playground calls this again on each answer that it inserts.
function enliven(root) {
  addSteppers(root);
  addLevelButtons(root);
  addZoom(root);
}
enliven(document);

// Chains. Nodes are listed mothers first, each with its depth.
const note = document.getElementById("note");
const hint = note?.textContent;
const depth = (node) => Number(node.dataset.depth);

function phraseOf(node) {
  while (node && !node.hasAttribute("tabindex")) {
    const below = depth(node);
    if (below === 0) return null;
    do node = node.previousElementSibling;
    while (depth(node) >= below);
  }
  return node;
}

function light(target) {
  if (!note) return;
  all(".lit, .within").forEach((element) => element.classList.remove("lit", "within"));
  const phrase = phraseOf(target?.closest?.(".node") ?? document.activeElement.closest(".node"));
  note.textContent = phrase ? phrase.getAttribute("aria-label") : hint;
  if (!phrase) return;
  const { chain } = phrase.dataset;
  for (const member of chain ? all(`[data-chain="${chain}"]`, phrase.parentNode) : [phrase]) {
    member.classList.add("lit");
    if (!member.matches(".node")) continue;
    let inner = member;
    do {
      inner.classList.add("within");
      inner = inner.nextElementSibling;
    } while (inner && depth(inner) > depth(member));
  }
}

for (const event of ["pointerover", "focusin", "click"]) {
  document.addEventListener(event, ({ target }) => light(target));
}
