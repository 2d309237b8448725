// Chooses the page from the address, and hands it the files that arrive.

import * as api from "./api.js";
import { fill } from "./dom.js";
import * as drafts from "./drafts.js";
import { acceptDrops, takeIn } from "./files/intake.js";
import { announceFailures, dismiss, notify } from "./notice.js";
import { startPage } from "./start.js";
import { studyPage } from "./study/page.js";

announceFailures();
const loading = api.get("catalogue");
let [page, address, opening] = [null, null, null];

async function open() {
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
  page = draft ? studyPage(draft, catalogue, receive) : startPage(catalogue, receive);
  fill(document.getElementById("page"), page.element);
  scrollTo(0, 0);
  await page.open();
}

/** Resolves when the page of the present address is ready. */
function route() {
  if (address !== location.hash) [address, opening] = [location.hash, open()];
  return opening;
}

/** The first of several files may start a study, or go into the field that asked for it. The others then join it. */
async function receive(files, field) {
  for (const [index, file] of (await takeIn(files, await loading)).entries()) {
    if (index > 0) await route();
    await page.show(file, index === 0 ? { field } : { joining: true });
  }
}

addEventListener("hashchange", route);
acceptDrops(receive);
route();
