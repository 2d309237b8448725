// The place and the site class to take from a hazard file. The footer's menus and those of the plot are one choice.

import { h, select } from "../dom.js";

export class PlaceChoice {
  #menus = [
    { key: "place", column: "site", label: "Place", id: "use-place", names: [] },
    { key: "site_class", column: "site_class", label: "Class", id: "use-class", names: [] },
  ];
  #plot = null;

  /** The entries are what a study already says. */
  constructor(entries) {
    this.#menus.forEach((menu) => (menu.value = entries.find((entry) => entry.key === menu.key)?.value ?? ""));
  }

  /** What the file holds. A choice outlasts reading the file again. */
  offer(places, classes) {
    this.#menus.forEach((menu, i) => {
      menu.names = [places, classes][i];
      if (!menu.names.includes(menu.value)) menu.value = "";
      const onchange = ({ target }) => {
        menu.value = target.value;
        this.#showInPlot();
      };
      menu.element = select([["", "Choose…"], ...menu.names.map((name) => [name, name])], menu.value, { id: menu.id, required: true, onchange });
    });
  }

  /** An offer may take all places (many), have its choice already (keeps), or allow no other (locked). */
  suit({ many, keeps, locked }) {
    const [place, siteClass] = this.#menus.map((menu) => menu.element);
    place.required = !many;
    siteClass.required = !keeps;
    for (const menu of [place, siteClass]) {
      menu.disabled = Boolean(locked);
      menu.options[0].textContent = keeps ? "As in the study" : menu.required ? "Choose…" : "All";
    }
  }

  get #asked() {
    return this.#menus.filter((menu) => menu.names.length > 1);
  }

  controls() {
    return this.#asked.map((menu) => h("label", {}, menu.label, menu.element));
  }

  /** The browser points at a menu that is left open. */
  isComplete() {
    return this.#asked.every((menu) => menu.element.reportValidity());
  }

  settings() {
    return this.#asked.filter((menu) => menu.value).map((menu) => [menu.key, menu.value]);
  }

  /** Keeps in step with the document of a file's report, whose menus have values such as ["Quay"]. */
  follow(plot) {
    this.#plot = plot;
    plot.addEventListener("change", ({ target }) => {
      const menu = this.#asked.find((each) => each.column === target.dataset.columns);
      if (menu) menu.element.value = menu.value = JSON.parse(target.value)[0];
    }, true);
    this.#showInPlot();
  }

  #showInPlot() {
    // The class decides which places the plot offers.
    for (const menu of this.#asked.filter((each) => each.value).reverse()) {
      const shown = this.#plot?.querySelector(`select[data-columns="${menu.column}"]`);
      const value = JSON.stringify([menu.value]);
      if (!shown || shown.value === value || ![...shown.options].some((option) => option.value === value)) continue;
      shown.value = value;
      shown.dispatchEvent(new Event("change"));
    }
  }
}
