// Where a data file can go in a study. The places follow from the form's keys, and each is tried on a copy.

import * as api from "../api.js";
import * as drafts from "../drafts.js";
import { blankOf, isOptional, labelOf, Spot } from "../form/tree.js";
import { pathsEndingIn, plainPath } from "./intake.js";

const FILE = "file";
const fullForm = (shape) => (shape.type === "either" ? shape.full : shape);

/** The groups with a file key, by the steps that lead to them. A list on the way gets a new item, shown by null. */
function slots(shape, steps = []) {
  const full = fullForm(shape);
  if (full.type === "list") return steps.includes(null) ? [] : slots(full.each, [...steps, null]);
  if (full.type !== "group") return [];
  const inner = full.keys.flatMap((key) => slots(key.shape, [...steps, key.name]));
  return full.keys.some((key) => key.name === FILE) ? [steps, ...inner] : inner;
}

/** A path that no other file of the study has. */
function freePath(draft, file) {
  const known = draft.attached.find((each) => each.id === file.id);
  if (known) return known.path;
  const taken = [...draft.attached.map((each) => each.path), ...pathsEndingIn(draft.tree, file.name)];
  for (let copy = 1; ; copy++) {
    const path = `data${copy > 1 ? copy : ""}/${file.name}`;
    if (!taken.includes(path)) return path;
  }
}

/** Gives a draft the upload, and returns the path under which to name it. */
function attach(draft, file, path = freePath(draft, file)) {
  draft.attached = [...draft.attached.filter((each) => each.path !== path), { path, id: file.id }];
  return path;
}

/** Puts the file in place of whatever described that thing before, and returns the path of its key. */
function place(draft, form, steps, replacing, { file, settings }) {
  let [spot, shape] = [Spot.root(draft.tree), form];
  for (const step of steps) {
    if (step === null) {
      shape = fullForm(shape.each);
      spot.set({ items: [...(replacing ? [] : (spot.node?.items ?? [])), blankOf(shape)] });
      spot = spot.parts().at(-1);
    } else {
      const rivals = draft.alternatives[spot.pattern]?.find((keys) => keys.includes(step)) ?? [];
      rivals.filter((name) => name !== step).forEach((name) => spot.child(name).remove());
      shape = fullForm(shape.keys.find((key) => key.name === step).shape);
      spot = spot.child(step);
    }
  }
  if (steps.length > 0) shape.keys.filter(isOptional).forEach((key) => spot.child(key.name).remove());
  spot.child(FILE).set({ value: attach(draft, file) });
  for (const [name, value] of settings) {
    if (shape.keys.some((key) => key.name === name.split(".")[0])) spot.find(name).set({ value });
  }
  return spot.child(FILE).path;
}

/** Puts the file into one field. What was said of reading the old file must not stick to it. */
export function intoField(draft, field, { file, settings }, options) {
  options.keys.forEach((key) => field.parent.child(key.name).remove());
  field.set({ value: attach(draft, file) });
  settings.forEach((value, name) => field.parent.find(name).set({ value }));
  return field.path;
}

/** Supplies a file that the study already names, to be read as the dialog showed. */
export function supply(draft, path, { file, settings }) {
  attach(draft, file, path);
  const naming = (spot) => (spot.node.key === FILE && plainPath(spot.node.value ?? "") === path ? [spot] : spot.parts().flatMap(naming));
  const fields = naming(Spot.root(draft.tree));
  fields.forEach((field) => settings.forEach((value, name) => field.parent.find(name).set({ value })));
  return fields[0]?.path;
}

/** Why the study cannot read the file there, or nothing if it can. */
async function objection(draft, change) {
  const copy = structuredClone(draft);
  const key = change(copy);
  const path = Spot.root(copy.tree).find(key).node.value;
  const { problems } = await api.post("check", { ...copy, tree: undefined, text: await api.post("yaml", copy.tree) });
  return problems.find((problem) => problem.file === path)?.message;
}

/** Each way to use a file: its words, the change that it makes to a draft, and any objection. */
export async function offersIn(draft, form, use) {
  const offers = [];
  for (const steps of slots(form)) {
    const named = steps.slice(0, steps.includes(null) ? steps.indexOf(null) : undefined).map(labelOf).join(" › ") || "This study";
    const ways = steps.includes(null) ? [[true, `${named}: in place of those listed`], [false, `${named}: in addition to those listed`]] : [[true, named]];
    const refused = await objection(draft, (copy) => place(copy, form, steps, true, use));
    offers.push(...ways.map(([replacing, text]) => ({ text, replacing, refused, change: (target) => place(target, form, steps, replacing, use) })));
  }
  return offers;
}

/** The same for a file that arrives before any study: each offer starts from an example. */
export async function offersInExamples(use, catalogue) {
  const offers = [];
  for (const kind of catalogue.kinds.filter((each) => slots(each.form).length > 0)) {
    const opened = await api.get(`example?kind=${kind.name}`);
    const draft = { ...opened, kind: kind.name, tree: (await api.post("check", opened)).tree, alternatives: {} };
    const offer = (await offersIn(draft, kind.form, use)).find((each) => each.replacing && !each.refused);
    const take = () => {
      const reveal = offer.change(draft);
      // The example's title speaks of the example's own site.
      Spot.root(draft.tree).child("title").set({ value: "" });
      location.hash = drafts.create({ ...draft, ahead: true, edited: true, reveal });
    };
    if (offer) offers.push({ text: kind.question, take });
  }
  return offers;
}
