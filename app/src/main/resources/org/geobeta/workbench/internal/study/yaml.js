// The study as text, with numbered lines.

import { fill, h } from "../dom.js";

export function yamlView(session) {
  const numbers = h("div.numbers", { "aria-hidden": "true" });
  const area = h("textarea", { id: "yaml", spellcheck: false, wrap: "off", "aria-label": "The study as YAML" });
  const number = () => {
    const faulty = new Set(session.check?.problems.filter((problem) => !problem.file).map((problem) => problem.line));
    fill(numbers, area.value.split("\n").map((_, i) => h(faulty.has(i + 1) ? "div.faulty" : "div", {}, String(i + 1))));
    numbers.scrollTop = area.scrollTop;
  };
  area.oninput = () => {
    session.changeText(area.value);
    number();
  };
  area.onscroll = () => (numbers.scrollTop = area.scrollTop);
  return {
    element: h("div.yaml", {}, numbers, area),
    refresh() {
      if (area.value !== session.draft.text) area.value = session.draft.text;
      number();
    },
    reveal(line) {
      const lines = area.value.split("\n");
      const start = lines.slice(0, Math.max(0, line - 1)).reduce((sum, each) => sum + each.length + 1, 0);
      area.focus();
      area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
      area.scrollTop = (numbers.children[line - 1]?.offsetTop ?? 0) - area.clientHeight / 2;
    },
  };
}
