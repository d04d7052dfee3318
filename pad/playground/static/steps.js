// One strategy's search, a step at a time.

import { $, action, cited, count, fill, indexed, make, options, table } from "./dom.js";
import { ask, renew } from "./server.js";
import { change, question, state } from "./state.js";

const IN_SIGHT = 10;
const ENDINGS = {
  finished: "The search is complete.",
  cut: "The search goes on beyond the steps that are kept.",
  timeout: "The search ran out of time here.",
};

export function prepare(offer) {
  fill($("traced"), options(offer.strategies));
  $("traced").onchange = ({ target }) => change({ traced: target.value });
}

export function show() {
  $("traced").value = state.traced;
  if (!state.text) return renew($("stepper"), make("p", {}, "Type a sentence first."));
  ask("steps", { ...question(), strategies: [state.traced] }, (event) => {
    if (event.steps) renew($("stepper"), event.steps.length ? stepper(event) : ENDINGS[event.status]);
  });
}

function stepper({ steps, status }) {
  const principles = [...new Set(steps.map((step) => step.principle))].filter(Boolean);
  const columns = principles.length ? ["principle", "event"] : []; // a rival model has neither
  const slider = make("input", { type: "range", min: 1, max: steps.length, value: 1, "aria-label": "Step" });
  const place = make("output");
  const working = make("div", { class: "chips working" });
  const log = make("div", { class: columns.length ? "log" : "log narrated" });
  const now = () => slider.valueAsNumber - 1;
  const next = (event) => steps.findIndex((step, n) => n > now() && step.event === event);
  const jumps = Object.entries({ reads: "Next word", rejects: "Next rejection", proves: "Next proof" })
    .filter(([event]) => steps.some((step) => step.event === event))
    .map(([event, text]) => [event, action(text, () => go(next(event)))]);

  function go(n) {
    if (n < 0) return;
    slider.value = n + 1;
    const done = steps.slice(0, now() + 1);
    place.textContent = `Step ${done.length} of ${steps.length}${status === "finished" ? "" : " or more"}`;
    for (const [event, button] of jumps) button.setAttribute("aria-disabled", next(event) < 0);
    fill(working, principles.map((name) => {
      const own = done.filter((step) => step.principle === name).length;
      const current = name === done.at(-1).principle;
      return make("span", { "aria-current": current, title: count(own, "step") }, name, make("small", {}, own));
    }));
    const first = Math.max(0, done.length - IN_SIGHT);
    const rows = done.slice(first).map((step, n) =>
      make("tr", { "data-event": step.event },
        [first + n + 1, ...columns.map((name) => step[name])].map((text) => make("td", {}, text)),
        make("td", {}, cited(step.detail).map((part) => (typeof part === "string" ? indexed(part) : part)))),
    );
    const header = ["step", ...columns, "detail"].map((text) => make("th", {}, text));
    fill(log, done.length === steps.length && make("p", {}, ENDINGS[status]), table(header, rows.reverse()));
  }

  slider.oninput = () => go(now());
  go(0);
  const back = action("←", () => go(now() - 1), { "aria-label": "Previous step" });
  const forward = action("→", () => go(now() + 1), { "aria-label": "Next step" });
  const bar = make("div", { class: "controls" }, back, forward, jumps.map(([, button]) => button), place);
  return [bar, slider, working, log];
}
