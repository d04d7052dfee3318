// Taking a tree away. The picture is the element on the page, which carries its own colours.

import { action, copy, make, toast } from "./dom.js";

const PIXELS_A_POINT = 3;
const MOST_PIXELS = 16e6; // phones refuse a larger canvas

export function exportButtons(tree, { latex, brackets }, sentence) {
  const name = sentence.match(/[\p{L}\d]+/gu)?.slice(0, 8).join("-") ?? "tree";
  const button = (text, label, act) => action(text, act, { class: "quiet", "aria-label": label, title: label });
  return make(
    "div",
    { class: "exports" },
    button("LaTeX", "Copy as LaTeX", () => copy(latex, "LaTeX")),
    button("Brackets", "Copy as brackets", () => copy(brackets, "Brackets")),
    button("SVG", "Save as SVG", () => save(svg(tree), `${name}.svg`)),
    button("PNG", "Save as PNG", () =>
      png(tree).then((picture) => save(picture, `${name}.png`)).catch(() => toast("The browser could not make a PNG")),
    ),
  );
}

function svg(tree) {
  const plain = tree.cloneNode(true);
  plain.removeAttribute("style");
  return new Blob([new XMLSerializer().serializeToString(plain)], { type: "image/svg+xml" });
}

async function png(tree) {
  const image = make("img", { src: URL.createObjectURL(svg(tree)) });
  await image.decode();
  const scale = Math.min(PIXELS_A_POINT, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const canvas = make("canvas", { width: Math.floor(scale * image.width), height: Math.floor(scale * image.height) });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((made) => canvas.toBlob(made));
}

function save(content, download) {
  const href = URL.createObjectURL(content);
  make("a", { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
