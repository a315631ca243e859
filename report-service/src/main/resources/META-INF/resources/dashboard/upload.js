/** @import {Specimen, View} from "./types.js" */
import { campaignPath, request } from "./api.js";
import { button, el, note, panel, show, table } from "./dom.js";
import { attempt } from "./form.js";
import { count, number, outcome } from "./words.js";

const SHOWN = 12;

/** @typedef {{columns: Record<string, string>, ignoredColumns: string[], results: Specimen[]}} Reading */

/**
 * Takes a file, shows how it would be read, and stores it only when told to.
 *
 * @param {string} campaign
 * @returns {View}
 */
export function uploadView(campaign) {
  const path = `${campaignPath(campaign)}/files`;
  const picker = el("input", { type: "file", "aria-label": "A table of results" });
  const zone = el(
    "div",
    { class: "drop" },
    el("p", {}, "Drop a table of specimen, stress, cycles and outcome here."),
    picker,
  );
  const preview = el("div", { role: "status" });
  /** @type {ArrayBuffer | undefined} The very bytes that were shown, whatever becomes of the file. */
  let bytes;
  /** @type {Set<string>} */
  let names = new Set();
  const store = button(
    "Store these results",
    () =>
      attempt(zone, preview, async () => {
        /** @type {{accepted: number}} */
        const receipt = await request("POST", path, bytes);
        store.hidden = true;
        return `${count(receipt.accepted, "result")} stored.`;
      }),
    { class: "primary", hidden: "" },
  );
  /** @param {File | null | undefined} file */
  const take = (file) =>
    file &&
    attempt(zone, preview, async () => {
      store.hidden = true;
      bytes = await file.arrayBuffer();
      picker.value = "";
      /** @type {{reading: Reading}} */
      const { reading } = await request("POST", `${path}?dryRun=true`, bytes);
      store.hidden = false;
      return described(file.name, reading, names);
    });
  picker.addEventListener("change", () => take(picker.files?.item(0)));
  zone.addEventListener("dragover", (event) => event.preventDefault());
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files.length === 1) {
      take(event.dataTransfer.files[0]);
    } else {
      store.hidden = true;
      show(preview, el("p", { class: "error" }, "Drop one file at a time."));
    }
  });
  return {
    node: panel("Add a file", zone, preview, store),
    update(report) {
      names = new Set(report.specimens.map((test) => test.specimen));
    },
  };
}

/**
 * @param {string} name
 * @param {Reading} reading
 * @param {Set<string>} known
 */
function described(name, { columns, ignoredColumns, results }, known) {
  const replaced = results.filter((result) => known.has(result.specimen)).length;
  const kinds = [...new Set(results.map((result) => result.outcome))].map(
    (kind) => `${results.filter((result) => result.outcome === kind).length} ${kind}`,
  );
  return el(
    "div",
    {},
    el(
      "p",
      {},
      `${name} would be read as ${count(results.length, "result")}: ${kinds.join(", ")}. Nothing is stored yet.`,
    ),
    note(
      Object.entries(columns)
        .map(([field, heading]) => `${field} from "${heading}"`)
        .join(", "),
      ignoredColumns.length > 0 && `. Ignored: ${ignoredColumns.join(", ")}`,
    ),
    replaced > 0 &&
      el(
        "p",
        { class: "warning" },
        `The campaign has ${replaced} of these names already. Their rows count as corrections.`,
      ),
    table(
      ["Specimen", "Stress", "Cycles", "Outcome"],
      results
        .slice(0, SHOWN)
        .map((result) => [
          result.specimen,
          `${number(result.stress, 9)} ${result.unit ?? ""}`,
          number(result.cycles, 15),
          outcome(result),
        ]),
    ),
    results.length > SHOWN && note(`And ${results.length - SHOWN} more.`),
  );
}
