// The editor of a value that is written either alone or as a group of keys.

import { button } from "../dom.js";
import { contentOf, inSentence } from "./tree.js";

export function eitherEditor(form, shape, spot, look) {
  const isFull = Boolean(spot.node?.entries);
  const change = () => form.reshape(() => {
    const left = spot.node && contentOf(spot.node);
    const [first] = shape.full.keys;
    const carried = first.shape.type === shape.short.type ? left?.value : "";
    spot.set(spot.node?.other ?? (isFull ? { value: "" } : { entries: [{ key: first.name, value: carried ?? "" }] }));
    spot.node.other = left;
    return spot;
  });
  const names = shape.full.keys.slice(0, 3).map((key) => inSentence(key.name));
  const link = button(isFull ? "Give one value" : `Give ${names.join(", ")}…`, change, { className: "link" });
  return isFull
    ? form.editor(shape.full, spot, { ...look, default: undefined, below: link })
    : form.editor(shape.short, spot, { ...look, help: [look.help, " ", link] });
}
