/** @import {Child} from "./dom.js" */
/** @import {Look, Plot} from "./plot.js" */
/** @import {Report, View} from "./types.js" */
import { Chart } from "./chart.js";
import { el, panel, show } from "./dom.js";

/**
 * A panel with a chart where there is something to draw, and words under it.
 *
 * @param {string} heading
 * @param {(report: Report) => {plot?: false | ((look: Look) => Plot), words: Child[]}} content
 * @returns {View}
 */
export function tile(heading, content) {
  const chart = new Chart(heading);
  const under = el("div");
  return {
    node: panel(heading, chart.node, under),
    update(report) {
      const { plot, words } = content(report);
      chart.node.hidden = !plot;
      if (plot) {
        chart.draw(plot);
      }
      show(under, ...words);
    },
  };
}

/**
 * Several views as one.
 *
 * @param {"tiles" | "stack" | "split"} layout
 * @param {View[]} views
 * @returns {View}
 */
export function group(layout, ...views) {
  return {
    node: el("div", { class: layout }, ...views.map((view) => view.node)),
    update: (report) => views.forEach((view) => view.update(report)),
  };
}

/**
 * Only the view that is shown is kept up to date.
 *
 * @param {Record<string, View>} views By their names.
 * @returns {View}
 */
export function tabs(views) {
  const all = Object.entries(views).map(([name, view], i) => ({
    view,
    tab: el("button", { type: "button", role: "tab", "aria-controls": `tab-${i}` }, name),
    page: el("div", { role: "tabpanel", id: `tab-${i}`, "aria-label": name }, view.node),
  }));
  /** @type {Report | undefined} */
  let latest;
  let chosen = 0;
  /** @param {number} index */
  const choose = (index) => {
    chosen = (index + all.length) % all.length;
    all.forEach(({ tab, page }, i) => {
      tab.ariaSelected = String(i === chosen);
      tab.tabIndex = i === chosen ? 0 : -1;
      page.hidden = i !== chosen;
    });
    if (latest) {
      all[chosen].view.update(latest);
    }
  };
  all.forEach(({ tab }, i) => {
    tab.addEventListener("click", () => choose(i));
    tab.addEventListener("keydown", ({ key }) => {
      if (key === "ArrowLeft" || key === "ArrowRight") {
        choose(i + (key === "ArrowLeft" ? -1 : 1));
        all[chosen].tab.focus();
      }
    });
  });
  choose(0);
  return {
    node: el(
      "div",
      { class: "stack" },
      el("div", { class: "row", role: "tablist" }, ...all.map(({ tab }) => tab)),
      ...all.map(({ page }) => page),
    ),
    update(report) {
      latest = report;
      all[chosen].view.update(report);
    },
  };
}
