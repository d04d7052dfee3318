// The strategies side by side. They take turns, and each row is filled as its search ends.

import { $, action, badge, cited, fill, make, table } from "./dom.js";
import { ask, renew } from "./server.js";
import { change, question, state } from "./state.js";

const boxes = () => [...$("compared").querySelectorAll("input")];
const figures = (content, tag = "td") => make(tag, { class: "figures" }, content);

export function prepare(offer) {
  const box = (name) => make("label", {}, make("input", { type: "checkbox", name }), name);
  fill($("compared"), offer.strategies.map(box));
  $("compared").onchange = () => change({ compared: boxes().filter((b) => b.checked).map((b) => b.name) });
}

export async function show() {
  for (const box of boxes()) box.checked = state.compared.includes(box.name);
  renew($("conclusions"));
  if (!state.text) return renew($("runs"), make("p", {}, "Type a sentence first."));
  const rows = new Map();
  const runs = [];
  const write = (name, ...cells) =>
    fill(rows.get(name), make("th", { scope: "row" }, name), cells);
  const unfinished = (name, text) => write(name, make("td", { colspan: 6, class: "hint" }, text));
  await ask("strategies", { ...question(), strategies: state.compared }, (event) => {
    if (event.ready) {
      for (const name of state.compared) rows.set(name, make("tr"));
      for (const name of rows.keys()) unfinished(name, "waiting");
      const header = [
        make("th", {}, "strategy"),
        ["readings", "time", "inferences"].map((text) => figures(text, "th")),
        make("th", { class: "wide" }, "on a log scale"),
        make("th", { class: "wide" }, "builds"),
        make("td", { class: "wide" }),
      ];
      renew($("runs"), table(header, [...rows.values()]));
    } else if (event.running) {
      unfinished(event.running, "searching…");
    } else if (event.row) {
      const meter = make("div", { class: "meter" });
      write(
        event.row,
        figures(event.readings ?? badge("timeout")),
        figures(event.time),
        figures(event.inferences?.toLocaleString("en")),
        make("td", { class: "wide" }, meter),
        make("td", { class: "wide" }, event.levels.join(" ")),
        make("td", { class: "wide" },
          action("Step through", () => change({ view: "steps", traced: event.row }), { class: "quiet" })),
      );
      runs.push({ name: event.row, meter, size: Math.log10(event.inferences || 1) });
      const largest = Math.max(1, ...runs.map(({ size }) => size));
      for (const { meter, size } of runs) meter.style.width = `${(100 * size) / largest}%`;
    } else if (event.conclusions) {
      const lines = event.conclusions.map((line) => make("p", {}, cited(line)));
      lines[0]?.classList.toggle("agreed", event.agree);
      renew($("conclusions"), lines);
    }
  });
  for (const name of rows.keys()) {
    if (!runs.some((run) => run.name === name)) unfinished(name, "not finished");
  }
}
