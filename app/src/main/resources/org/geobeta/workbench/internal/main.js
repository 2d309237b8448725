// Chooses the page from the address.

import * as api from "./api.js";
import { fill } from "./dom.js";
import * as drafts from "./drafts.js";
import { acceptDrops } from "./files/intake.js";
import { announceFailures, dismiss, notify } from "./notice.js";
import { startPage } from "./start.js";
import { studyPage } from "./study/page.js";

announceFailures();
const loading = api.get("catalogue");
let page = null;

async function route() {
  const catalogue = await loading;
  const [, place, argument] = location.hash.split("/");
  if (place === "example" || place === "open") {
    const path = place === "example" ? `example?kind=${argument}` : `study?path=${argument}`;
    try {
      location.replace(drafts.create(await api.get(path)));
    } catch (failure) {
      location.replace("#/");
      throw failure;
    }
    return;
  }
  const draft = place === "study" ? drafts.find(argument) : null;
  if (place === "study" && !draft) notify("This browser holds no such draft. Open the study from its file.", { bad: true });
  if (draft) dismiss();
  page?.close();
  page = draft ? studyPage(draft, catalogue) : startPage(catalogue);
  fill(document.getElementById("page"), page.element);
  scrollTo(0, 0);
  await page.open();
}

addEventListener("hashchange", route);
acceptDrops((files) => page.receive(files));
route();
