// The frame: the box, the examples and the tabs. Only the view that is shown is asked for.

import * as analysis from "./analysis.js";
import { $, action, cited, copy, fill, indexed, keepingFocus, make } from "./dom.js";
import * as grammar from "./grammar.js";
import * as list from "./list.js";
import { cancel, complain, drop, events, outdate } from "./server.js";
import { UNCHANGED, begin, change, changesBetween, state } from "./state.js";
import * as steps from "./steps.js";
import * as strategies from "./strategies.js";

const VIEWS = { analysis, strategies, steps, list };
let offer, asked;

function redraw() {
  if (!Object.hasOwn(VIEWS, state.view)) state.view = "analysis";
  if (asked !== state.text) $("sentence").value = asked = state.text;
  document.title = state.text ? `${state.text} · PAD` : "PAD playground";
  for (const name of Object.keys(VIEWS)) {
    $(name).hidden = name !== state.view;
    $(`tab-${name}`).setAttribute("aria-selected", name === state.view);
    $(`tab-${name}`).tabIndex = name === state.view ? 0 : -1;
  }
  drop();
  complain("");
  showLesson();
  grammar.show();
  outdate($(state.view));
  VIEWS[state.view].show();
}

const settingsOf = (trial) => ({
  ...UNCHANGED,
  grammar: trial.grammar,
  disable: trial.disable,
  parameters: Object.fromEntries(trial.parameters),
});

function attempt(lesson, trial) {
  asked = null;
  const shown = { lesson: lesson.title, level: lesson.level, view: "analysis" };
  change({ ...settingsOf(trial), ...shown, text: trial.text, choice: 0 });
}

function showLesson() {
  const lesson = offer.lessons.find((each) => each.title === state.lesson);
  for (const chip of $("lessons").querySelectorAll("button")) {
    chip.setAttribute("aria-pressed", chip.textContent === state.lesson);
  }
  $("lesson").hidden = !lesson;
  if (!lesson) return;
  const trials = lesson.trials.map((trial) => {
    const settings = settingsOf(trial);
    const usual = { ...UNCHANGED, grammar: lesson.trials[0].grammar };
    const note = trial.grammar === usual.grammar ? changesBetween(usual, settings).join(", ") : trial.grammar;
    const current = trial.text === state.text && !changesBetween(settings, state).length;
    return action([indexed(trial.text), note && make("small", {}, note)], () => attempt(lesson, trial), {
      class: "sample",
      "aria-current": current,
    });
  });
  keepingFocus($("lesson"), () =>
    fill($("lesson"), make("p", {}, cited(lesson.point)), make("div", { class: "chips" }, trials)),
  );
}

function judge(text, more = {}) {
  const view = state.view === "list" ? "analysis" : state.view;
  change({ text: text.trim(), choice: 0, view, ...more });
}

function wire() {
  $("ask").onsubmit = (event) => {
    event.preventDefault();
    judge($("sentence").value);
  };
  for (const sample of $("welcome").querySelectorAll("button")) {
    sample.onclick = () => judge(sample.textContent, { ...UNCHANGED, grammar: "english" });
  }
  const chips = offer.lessons.map((lesson) =>
    action(lesson.title, () =>
      state.lesson === lesson.title ? change({ lesson: "" }) : attempt(lesson, lesson.trials[0]),
    ),
  );
  fill($("lessons"), make("span", { class: "hint" }, "Examples"), chips);
  const names = Object.keys(VIEWS);
  names.forEach((view, n) => {
    $(`tab-${view}`).onclick = () => change({ view });
    $(`tab-${view}`).onkeydown = ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (!step) return;
      const next = $(`tab-${names.at((n + step) % names.length)}`);
      next.focus();
      next.click();
    };
  });
  $("cancel").onclick = cancel;
  $("share").onclick = () => {
    change({}, { quiet: true });
    copy(location.href, "Link");
  };
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !grammar.hideStatement()) cancel();
    if (event.key === "/" && !event.target.matches("#sentence, textarea, #words input")) {
      event.preventDefault();
      $("sentence").select();
    }
  });
}

try {
  for await (offer of events("offer", {}));
  wire();
  for (const part of [grammar, ...Object.values(VIEWS)]) part.prepare(offer);
  asked = ""; // what was typed while the page loaded stays in the box
  begin(offer, redraw);
} catch (error) {
  complain(error.message);
}
