// The runs of one study: the one at work, the one that is shown, and the one that is kept for comparison.

import * as api from "../api.js";

/** In seconds. A study that took less is run again whenever it changes. */
export const QUICK = 3;
const POLL = 150;

const isOver = (run) => !["waiting", "running"].includes(run.state);

export class Runner {
  active = null;
  shown = null;
  kept = null;
  /** The last run, if it failed or was cancelled. */
  stopped = null;
  #session;
  #onChange;
  #starting = false;
  #closed = false;

  constructor(session, onChange) {
    this.#session = session;
    this.#onChange = onChange;
    session.on("checked", () => this.follow());
  }

  /** Whether the result that is shown belongs to the inputs as they are now. Unknown while a check is under way. */
  get isCurrent() {
    return this.#session.check ? this.#session.check.fingerprint === this.shown?.fingerprint : undefined;
  }

  get isQuick() {
    return this.shown !== null && this.shown.seconds < QUICK;
  }

  /** Picks up where the page was before a reload. */
  async resume() {
    const ids = { ...this.#session.draft.runs };
    const found = {};
    for (const role of ["shown", "kept", "active"]) {
      const run = ids[role] && (await api.get(`runs/${ids[role]}`));
      found[role] = run && run.state !== "gone" ? run : null;
    }
    Object.assign(this, found);
    this.#changed();
    if (this.active) this.#watch(this.active);
  }

  close() {
    this.#closed = true;
  }

  /** Recomputes a quick study whose result is out of date. */
  follow() {
    const fingerprint = this.#session.check?.fingerprint;
    const tried = [this.active ?? this.shown, this.stopped].some((run) => run?.fingerprint === fingerprint);
    if (this.#session.draft.live && this.isQuick && fingerprint && !tried) this.start();
  }

  async start() {
    if (this.#starting) return;
    this.#starting = true;
    try {
      const superseded = this.active;
      this.active = null;
      await this.#release(superseded);
      this.active = await api.post("runs", this.#session.request);
      this.stopped = null;
    } finally {
      this.#starting = false;
      this.#changed();
    }
    this.#watch(this.active);
  }

  async cancel() {
    const run = this.active;
    run.cancelling = true;
    this.#changed();
    await api.command("POST", `runs/${run.id}/cancel`);
  }

  /** Keeps the run that is shown, or with null none. */
  async keep(run) {
    const old = this.kept;
    this.kept = run;
    this.#changed();
    await this.#release(old);
  }

  /** The server did not deliver the report of the run that was to be shown. */
  lose() {
    this.stopped = { ...this.shown, state: "failed", error: "Its report could not be loaded. Check that the workbench is still running, and run again." };
    this.shown = null;
    this.#changed();
  }

  async #watch(run) {
    try {
      while (this.active === run && !this.#closed && !isOver(run)) {
        await new Promise((resolve) => setTimeout(resolve, POLL));
        Object.assign(run, await api.get(`runs/${run.id}`));
        if (!isOver(run)) this.#onChange();
      }
    } catch (failure) {
      Object.assign(run, { state: "failed", error: failure.message });
    }
    if (this.active !== run || this.#closed) return;
    const old = run.state === "done" ? this.shown : run;
    this.active = null;
    this[run.state === "done" ? "shown" : "stopped"] = run;
    this.#changed();
    await this.#release(old);
    if (run.state === "done") this.follow();
  }

  /** Lets the server stop and forget a run that has no role left. */
  async #release(run) {
    if (run && ![this.shown, this.kept].some((each) => each?.id === run.id)) await api.command("DELETE", `runs/${run.id}`);
  }

  #changed() {
    this.#session.draft.runs = { active: this.active?.id, shown: this.shown?.id, kept: this.kept?.id };
    this.#session.store();
    this.#onChange();
  }
}
