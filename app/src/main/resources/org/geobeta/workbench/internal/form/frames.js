// The two frames of all editors: a row for one value, and a fold for several.

import { button, h } from "../dom.js";

let lastId = 0;
export const newId = () => `control-${++lastId}`;

/** Marks an element as the home of a spot's problems. */
function place(element, spot, messages) {
  element.classList.add("place");
  element.dataset.path = spot.path;
  return Object.assign(element, { spot, messages });
}

/** The file's comments on a value. They may say that it is assumed, which a user of the form must see too. */
function remark({ node }) {
  const lines = [...(node?.above ?? []), node?.beside].filter(Boolean).map((line) => line.replace(/^#+\s*/, ""));
  return lines.length > 0 && h("p.remark", { title: "A comment in the study file. The YAML view edits it." }, `Note: ${lines.join(" ")}`);
}

/** A label, the controls, and a line of help. The first control is the one that the label names. */
export function row(spot, look, controls) {
  const box = h("div.controls", {}, controls);
  const control = box.querySelector("input, textarea, select, button");
  const [help, messages] = [h("p.help", { id: newId() }, look.help), h("div.messages", { id: newId(), "aria-live": "polite" })];
  control.id = newId();
  control.setAttribute("aria-describedby", `${messages.id} ${help.id}`);
  if (look.heading) control.setAttribute("aria-label", look.label);
  const label = look.heading ?? h("label", { htmlFor: control.matches("button, [type=checkbox]") ? undefined : control.id }, look.label);
  const element = h("div.row", {}, h("div.name", {}, label), box, h("div.actions", {}, look.actions), messages, help, remark(spot));
  return Object.assign(place(element, spot, messages), { control });
}

/** A heading that folds its content away. A heading that is itself a control cannot fold. */
export function fold(form, spot, look, content, startsOpen = true) {
  const messages = h("div.messages", { "aria-live": "polite" });
  const body = h("div.body", {}, look.help && h("p.help", {}, look.help), remark(spot), messages, content);
  const actions = h("div.actions", {}, look.actions);
  if (look.heading) return place(h("div.fold", {}, h("div.heading", {}, look.heading), actions, body), spot, messages);
  const open = form.folds.get(spot.node ?? spot.path) ?? startsOpen;
  const ontoggle = ({ target }) => form.folds.set(spot.node ?? spot.path, target.open);
  const summary = h("summary", {}, h("span.title", {}, look.label), look.summary && h("span.summary", {}, look.summary));
  return place(h("div.fold", {}, actions, h("details", { open, ontoggle }, summary, body)), spot, messages);
}

export function iconButton(sign, name, onclick, properties = {}) {
  return button(sign, onclick, { className: "icon", title: name, "aria-label": name, ...properties });
}

export function removeButton(form, spot, label) {
  const remove = () => {
    spot.remove();
    return spot.parent.parent ? spot.parent : spot;
  };
  return iconButton("×", `Remove ${label}`, () => form.reshape(remove, "add"));
}

export function addButton(text, onclick, properties = {}) {
  return button(`+ ${text}`, onclick, { className: "add", "data-role": "add", ...properties });
}
