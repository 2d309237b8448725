// The page of one study.

import * as api from "../api.js";
import { brand, button, fill, h } from "../dom.js";
import { storageKey } from "../drafts.js";
import { showFile } from "../files/dialog.js";
import { chooseFiles, pathsEndingIn } from "../files/intake.js";
import { disownExample, displaced, fieldOffer, holdsOther, offersIn, saidOf, supplyOffer } from "../files/offers.js";
import { notify } from "../notice.js";
import { inputsPane } from "./inputs.js";
import { resultsPane } from "./results.js";
import { Session } from "./session.js";

export function studyPage(draft, catalogue, receive) {
  const session = new Session(draft);
  const listening = new AbortController();
  const kind = () => catalogue.kinds.find((each) => each.name === draft.kind);
  /** The field whose Choose button was pressed, if any. */
  let asking = null;

  const offers = async (use, { field, joining }) => {
    await session.settle();
    if (!draft.tree) throw new api.Refusal("Correct the YAML first: a file can only go into a study that the form can show.");
    const [{ form }, options] = [kind(), catalogue.readingOptions];
    // Two files of one name that arrive together are not versions of each other.
    const named = pathsEndingIn(draft.tree, use.file.name).filter((path) => !(joining && holdsOther(draft, path, use.file)));
    const ways = [
      ...(field ? [fieldOffer(form, field, use, options)] : []),
      ...named.map((path) => supplyOffer(draft, form, path, use, options)),
      ...(await offersIn(draft, kind(), use, options, joining)).sort((a, b) => (joining ? b.many - a.many : 0)),
    ];
    const take = (way) => async () => {
      let path;
      const before = structuredClone(draft.tree);
      session.change(() => {
        path = way.change(draft);
        if (!way.keeps) disownExample(draft, kind());
      });
      const gone = displaced(before, draft.tree, path ?? "");
      await inputs.showAt(path ?? "");
      notify(`The study now uses ${use.file.name}${gone.length > 0 ? `, in place of ${gone.join(", ")}` : ""}. Check that its title and the other inputs fit. Undo takes this back.`);
    };
    return ways.map((way) => ({ ...way, take: take(way) }));
  };
  const show = (file, wish) => showFile(file, catalogue, (use) => offers(use, wish), saidOf(draft, file, catalogue.readingOptions));
  const chooser = chooseFiles((files) => receive(files, asking));
  const choose = (field) => {
    asking = field;
    chooser.click();
  };

  const save = async () => {
    await session.settle();
    const name = await api.download("save", session.request);
    notify(`Saved as ${name}${name.endsWith(".zip") ? ", with its data files. Open it here as it is, or unpack it for the command line" : ", among your downloads"}.`);
  };
  const rename = ({ target }) => session.rename(`${target.value.trim().replace(/\.(ya?ml|json)$/i, "") || "study"}.yaml`);

  const inputs = inputsPane(session, catalogue, choose);
  const results = resultsPane(session, inputs.goTo);
  const question = h("h1.context");
  const element = h("div.study", {},
    h("header.bar", {}, brand(), question,
      h("input", { id: "file-name", type: "text", value: draft.name, spellcheck: false, "aria-label": "File name", title: "The name to save the study under", oninput: rename }),
      button("Open…", () => choose(null), { id: "open" }),
      button("Save", save, { id: "save", title: "Ctrl+S" }),
      chooser),
    h("main", {}, inputs.element, results.element));

  session.on("checked", () => {
    question.textContent = question.title = kind()?.question ?? "";
    document.title = `${draft.title || draft.name} · geobeta`;
  });

  const close = () => {
    listening.abort();
    session.close();
    results.runner.close();
  };
  const listen = (type, listener) => addEventListener(type, listener, { signal: listening.signal });
  listen("keydown", (event) => {
    const act = (event.ctrlKey || event.metaKey) && !document.querySelector("dialog") && { Enter: results.run, s: save }[event.key];
    if (!act) return;
    event.preventDefault();
    act();
  });
  listen("focus", () => session.check && session.recheck());
  // Two tabs on one draft would overwrite each other's edits.
  listen("storage", (event) => {
    if (event.key !== storageKey(draft.id) || !event.newValue) return;
    close();
    fill(element, h("header.bar", {}, brand()), h("div.empty", {}, h("h2", {}, "This study is open in another tab"), button("Continue here", () => location.reload(), { className: "primary" })));
  });

  const open = async () => {
    await results.runner.resume();
    await session.settle();
    const { reveal } = draft;
    delete draft.reveal;
    if (reveal) {
      await inputs.showAt(reveal);
      notify("The study uses your file. Its other inputs are still the example's: replace them with your own.");
    } else if (document.activeElement === document.body) {
      document.getElementById("run")?.focus();
    }
  };
  return { element, open, close, show };
}
