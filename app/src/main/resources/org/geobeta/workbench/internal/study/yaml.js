// The study as text. An invisible copy behind it wraps in the same places, and carries the line numbers.

import { fill, h } from "../dom.js";

export function yamlView(session) {
  const copy = h("div.lines", { "aria-hidden": "true" });
  const area = h("textarea", { id: "yaml", spellcheck: false, "aria-label": "The study as YAML" });
  const number = () => {
    const faulty = new Set(session.check?.problems.filter((problem) => !problem.file).map((problem) => problem.line));
    fill(copy, area.value.split("\n").map((line, i) => h(faulty.has(i + 1) ? "div.faulty" : "div", {}, line || " ")));
    area.scrollTop = 0;
  };
  area.oninput = () => {
    session.changeText(area.value);
    number();
  };
  return {
    element: h("div.yaml", {}, h("div.sheet", {}, copy, area)),
    refresh() {
      if (area.value !== session.draft.text) area.value = session.draft.text;
      number();
    },
    reveal(line) {
      const start = area.value.split("\n").slice(0, Math.max(0, line - 1)).reduce((sum, each) => sum + each.length + 1, 0);
      area.setSelectionRange(start, start);
      area.focus({ preventScroll: true });
      copy.children[line - 1]?.scrollIntoView({ block: "center" });
    },
  };
}
