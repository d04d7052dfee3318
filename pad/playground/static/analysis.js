// The verdict and its trees. `pad.render` draws them, and its script `page.js` gives `enliven`.

import { $, action, badge, count, indexed, keepingFocus, make, options } from "./dom.js";
import { exportButtons } from "./exports.js";
import { blame, setConstraint } from "./grammar.js";
import { ask, renew } from "./server.js";
import { change, changesBetween, choices, question, state } from "./state.js";

let classes;
let last; // the last whole answer, with which the next is compared

export function prepare(offer) {
  classes = offer.classes;
  $("silent").onchange = ({ target }) => change({ silent: target.checked });
  $("drawing").addEventListener("click", ({ target }) => {
    if (target.matches(".controls:has(+ .levels, + .reading) > button")) {
      change({ level: target.textContent }, { quiet: true });
    }
  });
}

export function show() {
  $("welcome").hidden = Boolean(state.text);
  $("silent").checked = state.silent;
  if (!state.text) {
    for (const part of $("analysis").querySelectorAll(".answer")) renew(part);
    $("key").hidden = true;
    return;
  }
  const answer = { choices: choices() };
  ask("analysis", { ...question(), compact: !state.silent }, (event) => {
    Object.assign(answer, event);
    if ("verdict" in event) {
      showAlternatives(event);
      showVerdict(answer);
      renew($("words"), Object.entries(event.strange).map(strangeWord));
    } else if ("html" in event) {
      showVerdict(answer);
      draw(answer);
      blame(answer.broken);
      last = answer;
    } else if ("alternative" in event) {
      $("alternatives").children[event.alternative].append(badge(event.status));
    }
  });
}

function showAlternatives({ alternatives, chosen }) {
  const buttons = alternatives.map((text, choice) =>
    action(indexed(text), () => change({ choice }), { class: "sample", "aria-current": choice === chosen }),
  );
  keepingFocus($("alternatives"), () => renew($("alternatives"), buttons));
}

function showVerdict(answer) {
  const { verdict, readings, complete, broken = [] } = answer;
  const changes = last?.sentence === answer.sentence ? changesBetween(last.choices, answer.choices) : [];
  const focused = $("verdict").contains(document.activeElement);
  renew(
    $("verdict"),
    badge(verdict),
    readings?.length > 0 && make("span", {}, `${complete ? "" : "at least "}${count(readings.length, "reading")}`),
    broken
      .filter((name) => $("constraints").querySelector(`[name="${CSS.escape(name)}"]`))
      .map((name) => action(`Switch off ${name}`, () => setConstraint(name, false))),
    readings && changes.length > 0 &&
      make("span", { class: "change" }, make("b", {}, `With ${changes.join(", ")}: `), difference(last, answer)),
  );
  if (focused) $("tab-analysis").focus();
}

function difference(before, after) {
  if ([before, after].some(({ verdict }) => verdict === "timeout")) {
    return "a search ran out of time, so there is nothing to compare.";
  }
  const only = (some, others) => some.filter((each) => !others.includes(each));
  const facts = [];
  if (before.verdict !== after.verdict) facts.push(`was ${before.verdict}, now ${after.verdict}`);
  if (before.complete && after.complete) {
    const gained = only(after.readings, before.readings).length;
    const lost = only(before.readings, after.readings).length;
    if (gained) facts.push(`${count(gained, "reading")} gained`);
    if (lost) facts.push(`${count(lost, "reading")} lost`);
  } else facts.push("not every reading was found, so they are not compared");
  const broken = only(after.broken, before.broken);
  if (broken.length) facts.push(`now breaks ${broken.join(", ")}`);
  return `${facts.join("; ") || "the same verdict and LFs"}.`;
}

function draw({ html, trees, sentence }) {
  const drawing = renew($("drawing"));
  drawing.innerHTML = html;
  for (const levels of drawing.querySelectorAll(".levels")) levels.dataset.first = state.level;
  drawing.querySelectorAll(".diagram").forEach((figure, n) => {
    const tree = figure.querySelector(".tree");
    tree.style.setProperty("--width", tree.width.baseVal.value);
    tree.style.setProperty("--height", tree.height.baseVal.value);
    figure.firstElementChild.after(exportButtons(tree, trees[n], sentence));
  });
  enliven(drawing);
  for (const roles of drawing.querySelectorAll(".levels + .grid")) {
    const levels = roles.previousElementSibling;
    const both = make("div", { class: "reading" });
    levels.before(both);
    both.append(levels, roles);
  }
  $("key").hidden = !trees.length;
}

function strangeWord([word, near]) {
  const respell = (spelling) => {
    const whole = new RegExp(`(?<![\\p{L}\\d])${word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")}(?![\\p{L}\\d])`, "gu");
    change({ text: state.text.replace(whole, () => spelling) });
    $("sentence").focus();
  };
  const stem = make("input", { value: word, required: "", "aria-label": "The word, without an ending" });
  const kind = make("select", { "aria-label": "Class of word" }, options(classes));
  const model = make("input", { required: "", placeholder: "a known word", "aria-label": "A known word" });
  const onsubmit = (event) => {
    event.preventDefault();
    const others = state.likes.filter((like) => !like.startsWith(`${stem.value.trim()}:${kind.value}:`));
    change({ likes: [...others, [stem, kind, model].map(({ value }) => value.trim()).join(":")] });
    $("sentence").focus();
  };
  return make(
    "div",
    { class: "strange" },
    make("p", { class: "chips" },
      make("span", {}, "The lexicon lacks ", make("i", {}, word), near.length ? ". Did you mean" : "."),
      near.map((spelling) => action(spelling, () => respell(spelling), { class: "sample" }))),
    make("form", { class: "chips", onsubmit }, "Treat", stem, "like the", kind, model, make("button", {}, "Add")),
    make("p", { class: "hint" }, "Give both words without an ending: blick like give, for blicked."),
  );
}
