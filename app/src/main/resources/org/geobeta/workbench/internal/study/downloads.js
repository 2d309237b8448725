// The menu of a result's files.

import * as api from "../api.js";
import { button, fill, h } from "../dom.js";

export function downloadMenu(print) {
  const list = h("div.menu");
  const element = h("details.dropdown", { id: "downloads" }, h("summary", {}, "Download"), list);
  const close = () => (element.open = false);
  element.onkeydown = (event) => {
    if (event.key !== "Escape") return;
    close();
    element.firstChild.focus();
  };
  element.addEventListener("focusout", (event) => element.contains(event.relatedTarget) || element.matches(":hover") || close());

  const item = (text, note, act) => button([text, h("small", {}, note)], () => {
    close();
    return act();
  }, { "data-file": note });

  let listed = null;
  const show = (run) => {
    if (run.id === listed) return;
    listed = run.id;
    const file = (text, name) => item(text, name, () => api.download(`runs/${run.id}/files/${name}`));
    fill(list,
      item("Everything, with the study and its data", "zip", () => api.download(`runs/${run.id}/all`)),
      file("The report", "report.html"),
      item("Print the report", "paper or PDF", print),
      file("All tables, for Excel", "tables.xlsx"),
      file("All results, for programs", "result.json"),
      h("p.hint", {}, "One table. Each figure saves from the report."),
      run.tables.map((table) => file(table.title, table.file)));
  };
  return { element, show };
}
