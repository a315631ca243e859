/** @import {Field} from "./form.js" */
/** @import {Specimen, View} from "./types.js" */
import { request } from "./api.js";
import { button, el, note, panel, table } from "./dom.js";
import { Form } from "./form.js";
import { number, outcome } from "./words.js";

/** @type {Field[]} */
const FIELDS = [
  { name: "stress", label: "Stress", kind: "number" },
  { name: "unit", label: "Unit", kind: "text" },
  { name: "cycles", label: "Cycles", kind: "number" },
  { name: "outcome", label: "Outcome", kind: ["failure", "runout", "running", "static", "invalid"] },
  { name: "origin", label: "Origin", kind: ["", "surface", "internal"] },
  { name: "note", label: "Note", kind: "text" },
];

/** @param {Record<string, unknown>} result */
function send(result) {
  return request("POST", "api/v1/results", JSON.stringify(result));
}

/**
 * A new specimen, in the campaign's unit unless another is given.
 *
 * @param {string} campaign
 * @returns {View}
 */
export function entryView(campaign) {
  /** @type {Specimen[]} */
  let known = [];
  /** @type {Record<string, unknown>} */
  let blank = { outcome: "failure" };
  const form = new Form(
    { "": [{ name: "specimen", label: "Specimen", kind: "text" }, ...FIELDS] },
    "Add result",
    async (typed) => {
      if (known.some((test) => test.specimen === typed.specimen && test.outcome !== "running")) {
        throw new Error(
          "A specimen of this name has a result already. Give another name, or correct that one in the table.",
        );
      }
      await send({ ...blank, ...typed, campaign });
      setTimeout(() => form.fill(blank));
      return "Stored.";
    },
  );
  form.fill(blank);
  return {
    node: panel("Enter a result", form.node),
    update(report) {
      known = report.specimens;
      blank = { outcome: "failure", unit: report.settings.damageParameter ? null : report.conditions.unit };
      form.fill(blank);
    },
  };
}

/**
 * Opens a specimen's result as it was sent, with its history. Saving states it, at a higher revision.
 *
 * @param {string} campaign
 * @param {Specimen} specimen
 * @param {() => Specimen | undefined} newest The same specimen, as of the newest report.
 */
export function correct(campaign, specimen, newest) {
  const { stated, history = [], excludedBecause, ...result } = specimen;
  const sent = stated ?? result;
  const form = new Form(
    { "": FIELDS },
    specimen.inferred ? "Confirm" : "Save correction",
    async (typed) => {
      const now = newest() ?? specimen;
      if (now.outcome !== specimen.outcome || now.revision !== specimen.revision) {
        throw new Error("This specimen has had a new result meanwhile. Close this, and open it again.");
      }
      const next = { ...sent, ...typed, campaign, inferred: false };
      // A higher revision of progress would shut out the rig's own.
      const raise = next.outcome === "running" ? 0 : 1;
      await send({ ...next, revision: raise + Math.max(...[sent, ...history].map((past) => past.revision ?? 0)) });
      dialog.close();
      return "Stored.";
    },
    button("Cancel", () => dialog.close()),
  );
  form.fill({ ...sent });
  const rows = (history.length ? history : [sent]).map((past) => [
    String(past.revision ?? 0),
    `${number(past.stress, 9)} ${past.unit ?? ""}`,
    number(past.cycles, 15),
    outcome(past),
    past.note,
  ]);
  const dialog = el(
    "dialog",
    { class: "panel", "aria-label": "Correct a result" },
    el("h2", {}, `Specimen ${specimen.specimen}`),
    excludedBecause && note(`Left out of the curve: ${excludedBecause}`),
    form.node,
    note("An invalid test is kept and never fitted. These are its results so far, oldest first:"),
    table(["Revision", "Stress", "Cycles", "Outcome", "Note"], rows),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.getElementsByTagName("main")[0].append(dialog);
  dialog.showModal();
}
