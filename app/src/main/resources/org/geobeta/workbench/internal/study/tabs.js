// A row of buttons of which one is chosen.

import { button, h } from "../dom.js";

/** Each choice is [name, text]. The element's mark(name) shows which is chosen. */
export function tabs(label, choices, choose) {
  const buttons = choices.map(([name, text]) => button(text, () => choose(name), { id: `show-${name}`, name }));
  const mark = (name) => buttons.forEach((each) => each.setAttribute("aria-pressed", each.name === name));
  return Object.assign(h("div.tabs", { role: "group", "aria-label": label }, buttons), { mark });
}
