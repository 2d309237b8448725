// The studies that this browser holds. Each is written at every keystroke, so a reload loses nothing.

import { notify } from "./notice.js";

const PREFIX = "geobeta.draft.";
const MOST_UNEDITED = 10;

export const storageKey = (id) => PREFIX + id;

export function load(id) {
  return JSON.parse(localStorage.getItem(storageKey(id)));
}

export function store(draft) {
  try {
    localStorage.setItem(storageKey(draft.id), JSON.stringify(draft));
    return true;
  } catch {
    notify("This browser has no room to keep the study, so a reload would lose it. Save it, or discard other drafts on the start page.", { bad: true });
    return false;
  }
}

export function discard(id) {
  localStorage.removeItem(storageKey(id));
}

/** The latest first. */
export function all() {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => load(key.slice(PREFIX.length)))
    .sort((a, b) => b.time - a.time);
}

let newest = null;

/** Makes a draft of what the server opened, and returns its address. */
export function create(opened) {
  all().filter((draft) => !draft.edited).slice(MOST_UNEDITED).forEach((draft) => discard(draft.id));
  const draft = { ...opened, id: crypto.randomUUID().slice(0, 8), time: Date.now(), view: "form", live: true, runs: {}, alternatives: {} };
  // One that is too large to store can still be worked on.
  newest = store(draft) ? null : draft;
  return `#/study/${draft.id}`;
}

export function find(id) {
  return newest?.id === id ? newest : load(id);
}
