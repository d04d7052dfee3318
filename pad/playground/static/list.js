// A list of judged sentences. It is too long for the address, so the browser's tab keeps it.

import { $, action, badge, cited, count, fill, indexed, make, table } from "./dom.js";
import { ask, complain, renew } from "./server.js";
import { change, changesBetween, choices } from "./state.js";

const LARGEST_FILE = 1.4e6; // in base 64, this fits a request
const JUDGED = ["grammatical", "odd", "ungrammatical"];
let last; // the last whole scoring, with which the next is compared

export function prepare() {
  $("lines").oninput = keep;
  $("lines").onkeydown = ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && show();
  $("score").onclick = show;
  $("open").onclick = () => $("file").click();
  $("file").onchange = open;
  try {
    $("lines").value = sessionStorage.list ?? "";
  } catch {} // the browser may forbid storage
}

function keep() {
  try {
    sessionStorage.list = $("lines").value;
  } catch {} // or have no room
}

async function open({ target }) {
  const [file] = target.files;
  if (!file) return;
  if (file.size > LARGEST_FILE) return complain(`${file.name} is too large here. Give it to \`pad check\`.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  target.value = "";
  const content = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const suffix = file.name.match(/\.\w+$/)?.[0] ?? "";
  if (await ask("file", { content, suffix }, (event) => ($("lines").value = event.content))) {
    keep();
    show();
  }
}

export async function show() {
  const content = $("lines").value;
  renew($("tally"));
  if (!content.trim()) return renew($("rows"));
  const scoring = { choices: choices(), statuses: new Map(), results: [] };
  const changes = last ? changesBetween(last.choices, scoring.choices) : [];
  const before = changes.length ? last.statuses : new Map();
  let rows;
  const whole = await ask("list", { ...scoring.choices, content }, (event) => {
    if (event.sentences) {
      Object.assign(scoring, event);
      rows = event.sentences.map(row);
      const header = ["sentence", "verdict", "matches"].map((text) => make("th", {}, text));
      renew($("rows"), table(header, rows));
    } else if ("row" in event) {
      const [, sentence] = scoring.sentences[event.row];
      const was = before.get(sentence);
      const changed = [was, event.status].every((each) => JUDGED.includes(each)) && was !== event.status;
      scoring.statuses.set(sentence, event.status);
      scoring.results.push({ ...event, changed });
      showResult(rows[event.row], event, changed && was);
    }
    if (rows) showTally(scoring, changes);
  });
  if (whole) last = scoring;
}

function row([mark, sentence]) {
  const examine = () => change({ text: mark + sentence, choice: 0, view: "analysis" });
  const link = action(indexed(mark + sentence), examine, { class: "sample", title: "Show its trees" });
  return make("tr", {}, make("td", {}, link), make("td"), make("td"));
}

function showResult(row, { status, fits, message }, was) {
  fill(row.cells[1], badge(status), was && make("small", {}, `was ${was}`), message && make("small", {}, cited(message)));
  fill(row.cells[2], fits === null || !JUDGED.includes(status) ? "–" : fits ? "✓" : "✗ no");
  row.classList.toggle("changed", Boolean(was));
  row.classList.toggle("wrong", fits === false && JUDGED.includes(status));
}

function showTally({ results, sentences, prose, cut }, changes) {
  const tally = (test) => results.filter(test).length;
  const unjudged = tally(({ status }) => !JUDGED.includes(status));
  const marginal = tally(({ status, fits }) => fits === null && JUDGED.includes(status));
  const notes = [
    results.length < sentences.length && `${sentences.length - results.length} not judged yet.`,
    unjudged && `${unjudged} got no judgement.`,
    marginal && `${marginal} marginal, and not scored.`,
    prose && `${count(prose, "line")} taken for prose.`,
    cut && `Only the first ${sentences.length} are scored; \`pad check\` takes any number.`,
  ];
  renew(
    $("tally"),
    make("b", {}, `${tally(({ fits }) => fits)} of ${tally(({ fits }) => fits !== null)} judgements match. `),
    cited(notes.filter(Boolean).map((note) => `${note} `).join("")),
    changes.length > 0 &&
      make("span", { class: "change" }, `With ${changes.join(", ")}: ${tally(({ changed }) => changed)} changed.`),
  );
}
