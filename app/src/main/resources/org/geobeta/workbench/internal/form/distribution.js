// The editor of a random quantity: its type, its parameters and its curve.

import { h } from "../dom.js";
import { wordMenu } from "./fields.js";
import { fold, row } from "./frames.js";
import { adders, keyEditors, moreKeys, SPREAD } from "./group.js";
import { contentOf, isAbsent } from "./tree.js";

const TYPE = "distribution";
const FIXED = "fixed value";
const CENTRE = ["mean", "characteristic", "bias"];
const BOUNDS = ["min", "max"];

const groupOf = (shape) => (shape.type === "either" ? shape.full : shape);

export function isDistribution(shape) {
  const keys = groupOf(shape).keys ?? [];
  return keys.some((key) => key.name === TYPE && key.required && key.shape.type === "word");
}

/** For each type, the sets of parameters of which it needs one. The server has the last word. */
function needs(type) {
  const bounds = BOUNDS.map((name) => [name]);
  return { uniform: bounds, tanh: [...bounds, ["scale"]], beta: [CENTRE, SPREAD, ...bounds], exponential: [CENTRE] }[type] ?? [CENTRE, SPREAD];
}

/** Bounds that belonged to the old type go too: left behind, they would cut the new one off. */
function changeType(group, spot, type) {
  const old = spot.child(TYPE).node?.value ?? "";
  spot.child(TYPE).set({ value: type });
  const wanted = needs(type).flat();
  needs(old.toLowerCase()).flat().filter((name) => !wanted.includes(name)).forEach((name) => spot.child(name).putAside());
  for (const set of needs(type)) {
    const names = set.filter((name) => group.keys.some((key) => key.name === name));
    if (names.some((name) => spot.child(name).node)) continue;
    const remembered = names.filter((name) => spot.node.aside?.[name]);
    (remembered.length > 0 ? remembered.slice(0, set === SPREAD ? 1 : 2) : names.slice(0, 1)).forEach((name) => spot.child(name).bringBack({ value: "" }));
  }
}

/** The parameter that a fixed value stands for. */
const centreOf = (spot) => spot.child(!spot.child("mean").node && spot.child("characteristic").node ? "characteristic" : "mean");

function choose(group, spot, type) {
  const left = spot.node && contentOf(spot.node);
  if (type === FIXED) {
    spot.set({ value: centreOf(spot).node?.value ?? "" });
    spot.node.other = left;
    return;
  }
  if (!left?.entries) {
    const hasMean = group.keys.some((key) => key.name === "mean") && needs(type).includes(CENTRE);
    spot.set(spot.node?.other ?? { entries: [] });
    spot.child(TYPE).bringBack({ value: "" });
    if (hasMean && left?.value) centreOf(spot).set({ value: left.value });
  }
  changeType(group, spot, type);
}

export function distributionEditor(form, shape, spot, look) {
  const group = groupOf(shape);
  const isFixed = shape.type === "either" && !spot.node?.entries;
  // A plain number would lose a load its factor. A COV of 0 fixes it too.
  const mayBeFixed = isFixed || (shape.type === "either" && !group.keys.some((key) => key.name === "factor"));
  const words = [...(mayBeFixed ? [FIXED] : []), ...group.keys.find((key) => key.name === TYPE).shape.words];
  const type = isFixed ? FIXED : (spot.child(TYPE).node?.value ?? "");
  const onchange = ({ target }) => form.reshape(() => {
    choose(group, spot, target.value);
    return spot;
  }, "type");
  const menu = wordMenu(words, type, type ? undefined : "Choose…", { className: "type", "data-role": "type", "aria-label": `Distribution of ${look.label}`, onchange });
  if (isFixed) {
    const element = form.editor(shape.short, spot, look);
    element.querySelector(".controls").append(menu);
    return element;
  }
  const plot = h("div.plot");
  const offered = (key) => needs(type).flat().includes(key.name) || (key.name !== "scale" && !SPREAD.includes(key.name) && key.name !== "mean");
  const parameters = h("div.parameters", {}, row(spot.child(TYPE), { label: "Distribution" }, menu), keyEditors(form, group, spot, [TYPE]));
  const element = fold(form, spot, look, [h("div.random", {}, parameters, plot), moreKeys(form, group, spot, offered)], !look.folded || isAbsent(spot.node));
  element.classList.add("distribution");
  return Object.assign(element, { plot, adders: adders(form, group, spot) });
}
