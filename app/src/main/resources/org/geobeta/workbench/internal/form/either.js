// The editor of a value that is written either alone or as a group of keys.

import { button } from "../dom.js";
import { blankOf, contentOf, inSentence } from "./tree.js";

/** The one value goes into the first key, if it fits there. */
function expanded(shape, value) {
  const [first] = shape.full.keys;
  const content = blankOf(first.shape);
  if ((first.shape.each ?? first.shape).type === shape.short.type) (content.items?.[0] ?? content).value = value;
  return { entries: [{ key: first.name, ...content }] };
}

export function eitherEditor(form, shape, spot, look) {
  const isFull = Boolean(spot.node?.entries);
  const change = () => form.reshape(() => {
    const left = spot.node && contentOf(spot.node);
    spot.set(spot.node?.other ?? (isFull ? { value: "" } : expanded(shape, left?.value ?? "")));
    spot.node.other = left;
    return spot;
  });
  const names = shape.full.keys.slice(0, 3).map((key) => inSentence(key.name));
  const link = button(isFull ? "Give one value" : `Give ${names.join(", ")}…`, change, { className: "link" });
  return isFull
    ? form.editor(shape.full, spot, { ...look, default: undefined, below: link })
    : form.editor(shape.short, spot, { ...look, help: [look.help, " ", link] });
}
