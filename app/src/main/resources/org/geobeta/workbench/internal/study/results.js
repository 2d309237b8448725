// The right pane: Run and Cancel, the state of the work, and the report or the comparison.

import * as api from "../api.js";
import { button, fill, h } from "../dom.js";
import { comparisonView } from "./comparison.js";
import { downloadMenu } from "./downloads.js";
import { reportView } from "./report.js";
import { QUICK, Runner } from "./runner.js";
import { tabs } from "./tabs.js";

const seconds = (run) => `${run.seconds < 10 ? Math.max(0.1, run.seconds).toFixed(1) : Math.round(run.seconds)} s`;

/** The tone and the words of the status line. */
function statusOf({ active, shown, stopped, isCurrent }, check) {
  if (active?.cancelling) return ["busy", "Stopping…"];
  if (active?.state === "waiting") return ["busy", "Waiting for another run to finish…"];
  if (active) return ["busy", `Running: ${Math.floor(100 * active.progress)}% after ${seconds(active)}`];
  const older = shown && !isCurrent ? " The result below is for earlier inputs." : "";
  if (stopped && stopped.fingerprint === check?.fingerprint) {
    return stopped.state === "cancelled" ? ["stale", `Cancelled.${older}`] : ["bad", `The run failed. ${stopped.error || "The workbench no longer holds it."}${older}`];
  }
  if (!shown) return ["idle", "Not run yet."];
  if (isCurrent) return ["done", `Computed in ${seconds(shown)}, from the inputs as they stand.`];
  if (!check) return ["stale", "Checking the inputs…"];
  return ["stale", `Out of date: the inputs have changed since this result. ${check.problems.length > 0 ? "Correct them first." : "Press Run."}`];
}

export function resultsPane(session, goTo) {
  const { draft } = session;
  const runner = new Runner(session, () => refresh());
  const report = reportView(() => refresh(), () => runner.lose());
  const downloads = downloadMenu(report.print);
  let [view, compared] = ["report", null];

  const run = async () => {
    await session.settle();
    await (session.check.problems.length > 0 ? goTo(session.check.problems[0]) : runner.start());
  };
  const setLive = ({ target }) => {
    draft.live = target.checked;
    session.store();
    runner.follow();
  };
  const widen = () => {
    const wide = element.parentElement.classList.toggle("wide");
    widenButton.textContent = wide ? "Show inputs" : "Widen";
  };
  const choose = (name) => {
    view = name;
    refresh();
  };
  const runButton = button("Run", run, { id: "run", className: "primary", title: "Ctrl+Enter" });
  const cancel = button("Cancel", () => runner.cancel(), { id: "cancel" });
  const live = h("label.tick", { title: `For studies that take under ${QUICK} seconds` }, h("input", { type: "checkbox", id: "live", checked: draft.live, onchange: setLive }), "Recompute as I type");
  const keep = button("", () => runner.keep(runner.kept?.id === runner.shown.id ? null : runner.shown), { id: "keep" });
  const widenButton = button("Widen", widen, { id: "widen", title: "Give the result the whole window" });
  const views = tabs("View of the result", [["report", "Report"], ["comparison", "Comparison"]], choose);
  const [words, progress] = [h("p", { id: "status", role: "status" }), h("progress", { max: 1, "aria-label": "Progress" })];
  const status = h("div.status", {}, words, progress, views);
  const comparison = h("div.comparison", { id: "comparison", tabIndex: 0 });
  const empty = h("div.empty", {},
    h("h2", {}, "The report will appear here"),
    h("ol", {},
      h("li", {}, "Press ", h("strong", {}, "Run"), " to see the answer for the inputs as they stand."),
      h("li", {}, "Put in your own values. Drop a hazard or site file anywhere on this page to use it."),
      h("li", {}, "Download the report, and save the study to come back to it.")));
  const output = h("div.output", {}, empty, report.element, comparison);
  const element = h("section.results", { "aria-label": "Result" },
    h("div.toolbar", {}, runButton, cancel, live, h("span.gap"), keep, downloads.element, widenButton), status, output);

  const compare = async (kept, shown) => {
    const pair = `runs/${shown.id}/against/${kept.id}`;
    if (compared === pair) return;
    compared = pair;
    fill(comparison, h("p.hint", {}, kept.id === shown.id ? "This run is kept. Change an input and run again, and the differences will show here." : "Comparing…"));
    const changes = kept.id !== shown.id && (await api.get(pair));
    if (changes && compared === pair) fill(comparison, comparisonView(changes, kept.id, shown.id));
  };

  function refresh() {
    const { active, shown, kept } = runner;
    const loading = shown && report.shownId !== shown.id;
    const [tone, text] = loading && !active ? ["busy", "Drawing the report…"] : statusOf(runner, session.check);
    status.dataset.tone = tone;
    // A screen reader should not hear every step of the count.
    words.setAttribute("aria-live", active ? "off" : "polite");
    if (words.textContent !== text) words.textContent = text;
    progress.hidden = !active;
    progress.value = active?.progress ?? 0;
    if (!active && document.activeElement === cancel) runButton.focus();
    cancel.hidden = !active;
    live.hidden = !runner.isQuick || Boolean(active);
    keep.hidden = downloads.element.hidden = widenButton.hidden = !shown;
    keep.textContent = !kept ? "Keep to compare" : kept.id === shown?.id ? "Stop keeping" : "Keep this instead";
    const comparing = view === "comparison" && Boolean(kept && shown);
    views.hidden = !kept || !shown;
    views.mark(comparing ? "comparison" : "report");
    empty.hidden = Boolean(shown);
    comparison.hidden = !comparing;
    report.element.classList.toggle("behind", comparing || !shown);
    output.classList.toggle("stale", Boolean(shown) && (!runner.isCurrent || loading));
    if (shown) {
      report.show(shown.id);
      downloads.show(shown);
    }
    if (comparing) compare(kept, shown);
  }

  session.on("edited", refresh);
  session.on("checked", refresh);
  refresh();
  return { element, run, runner };
}
