// What the page is asking. All of it is in the address, so that a link and Back restore it.

const PLAIN = {
  text: "", choice: 0, view: "analysis", level: "S-structure", silent: false, lesson: "", traced: "pad2",
};
export const UNCHANGED = { disable: [], parameters: {}, likes: [] };

export const state = {};
let start, listener;

/** `offer.start` holds where the address names no grammar. `changed` hears of every change. */
export function begin(offer, changed) {
  start = { ...offer.start, parameters: Object.fromEntries(offer.start.parameters) };
  PLAIN.compared = offer.compared;
  listener = changed;
  addEventListener("popstate", restore);
  restore();
}

/** Ask something else. A `quiet` change needs no new answer, and is no step in the history. */
export function change(changes, { quiet = false } = {}) {
  Object.assign(state, changes);
  const next = address();
  history[quiet || next === location.hash ? "replaceState" : "pushState"](null, "", next);
  if (!quiet) listener();
}

export function choices() {
  const { grammar, disable, parameters, likes } = state;
  return { grammar, disable, parameters, likes };
}

export const question = () => ({ ...choices(), text: state.text, choice: state.choice });

/** How the grammar was changed from one set of choices to another, in words. */
export function changesBetween(before, after) {
  if (before.grammar !== after.grammar) return [`${after.grammar} for ${before.grammar}`];
  const only = (some, others) => some.filter((each) => !others.includes(each));
  const set = Object.keys({ ...before.parameters, ...after.parameters });
  return [
    ...only(after.disable, before.disable).map((name) => `${name} off`),
    ...only(before.disable, after.disable).map((name) => `${name} on`),
    ...set
      .filter((name) => before.parameters[name] !== after.parameters[name])
      .map((name) => (name in after.parameters ? `${name} = ${after.parameters[name]}` : `${name} reset`)),
    ...only(after.likes, before.likes).map(likeness),
    ...only(before.likes, after.likes).map((like) => `${like.split(":")[0]} forgotten`),
  ];
}

export function likeness(like) {
  const [word, , model] = like.split(":");
  return `${word} like ${model}`;
}

function address() {
  const fields = new URLSearchParams();
  for (const [name, plain] of Object.entries(PLAIN)) {
    if (String(state[name]) !== String(plain)) fields.set(name, state[name]);
  }
  fields.set("grammar", state.grammar);
  for (const name of state.disable) fields.append("disable", name);
  for (const pair of Object.entries(state.parameters)) fields.append("set", pair.join(":"));
  for (const like of state.likes) fields.append("like", like);
  return `#${fields}`;
}

function restore() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const base = fields.has("grammar") ? { ...UNCHANGED, grammar: fields.get("grammar") } : start;
  const pairs = fields.getAll("set").map((pair) => [pair.split(":")[0], pair.split(":")[1] ?? ""]);
  for (const [name, plain] of Object.entries(PLAIN)) state[name] = fields.get(name) ?? plain;
  Object.assign(state, {
    choice: Number.parseInt(state.choice) || 0,
    silent: String(state.silent) === "true",
    compared: String(state.compared).split(",").filter(Boolean),
    grammar: base.grammar,
    disable: [...base.disable, ...fields.getAll("disable")],
    parameters: { ...base.parameters, ...Object.fromEntries(pairs) },
    likes: fields.getAll("like"),
  });
  listener();
}
