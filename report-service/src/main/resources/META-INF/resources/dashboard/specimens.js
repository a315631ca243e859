/** @import {Report, Specimen, View} from "./types.js" */
import { button, el, note, panel, show, table } from "./dom.js";
import { correct } from "./result-form.js";
import { count, labels, number, outcome } from "./words.js";

const PAGE = 25;

/**
 * The specimens, newest first, a page at a time.
 *
 * @returns {View}
 */
export function specimensView() {
  const search = el("input", {
    type: "search",
    class: "grow",
    placeholder: "Search by name, outcome, rig or remark",
    "aria-label": "Search the specimens",
  });
  const rows = el("div");
  /** @type {Report | undefined} */
  let latest;
  let page = 0;
  /** @param {number} to */
  const turn = (to) => {
    page = to;
    if (latest) {
      update(latest);
    }
  };
  /** @param {Report} report */
  const update = (report) => {
    latest = report;
    const outliers = new Set(report.diagnostics.residuals?.filter((one) => one.outlier).map((one) => one.specimen));
    /** @param {Specimen} test */
    const remarks = (test) =>
      [outliers.has(test.specimen) && "Outlier.", test.excludedBecause, test.history && "Corrected.", test.note]
        .filter(Boolean)
        .join(" ");
    const sought = search.value.trim().toLowerCase();
    const found = report.specimens
      .filter(
        (test) =>
          !sought || [test.specimen, outcome(test), test.rig, remarks(test)].join(" ").toLowerCase().includes(sought),
      )
      .reverse();
    page = Math.max(0, Math.min(page, Math.ceil(found.length / PAGE) - 1));
    const words = labels(report);
    const cells = found.slice(page * PAGE, (page + 1) * PAGE).map((test) => {
      const action = test.inferred ? "Confirm" : "Correct";
      return [
        test.specimen,
        `${number(test.stress, 6)} ${test.unit ?? ""}`,
        number(test.cycles, 15),
        outcome(test),
        test.rig,
        remarks(test),
        el("button", { value: test.specimen, "aria-label": `${action} ${test.specimen}` }, action),
      ];
    });
    show(
      rows,
      table(
        ["Specimen", words.stress, words.life, "Outcome", "Rig", "Remarks", "Change"],
        cells,
        (column) => column === 1 || column === 2,
      ),
      note(`${count(found.length, "specimen")}, page ${page + 1} of ${Math.max(1, Math.ceil(found.length / PAGE))}`),
    );
  };
  search.addEventListener("input", () => turn(0));
  rows.addEventListener("click", ({ target }) => {
    const newest = () =>
      latest?.specimens.find((test) => target instanceof HTMLButtonElement && test.specimen === target.value);
    const specimen = newest();
    if (latest && specimen) {
      correct(latest.campaign, specimen, newest);
    }
  });
  return {
    node: panel(
      "Specimens",
      el(
        "div",
        { class: "row" },
        search,
        button("Newer", () => turn(page - 1)),
        button("Older", () => turn(page + 1)),
      ),
      rows,
    ),
    update,
  };
}
