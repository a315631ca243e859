/** @import {View} from "./types.js" */
import { campaignPath, request } from "./api.js";
import { button, el, note, panel, show, table } from "./dom.js";
import { attempt, Form } from "./form.js";
import { count, number, outcome } from "./words.js";

const SHOWN = 12;

/** @typedef {NonNullable<import("contracts/receipt.schema").TheAnswerToAWrite["reading"]>} Reading */

/** @type {import("./form.js").Field[]} Named as the options that the server's messages ask for. */
const OPTIONS = [
  { name: "column", label: "--column", kind: "text", hint: "stress=Smax; runout=3" },
  { name: "decimal", label: "--decimal", kind: ["", "point", "comma"] },
  { name: "runoutAt", label: "--runout-at", kind: "number", hint: "such as 1e7" },
  { name: "outcome", label: "--outcome", kind: ["", "failure", "runout", "running", "static", "invalid"] },
  { name: "sheet", label: "--sheet", kind: "text" },
  { name: "area", label: "--area", kind: "number", hint: "in mm²" },
  { name: "specimen", label: "--specimen", kind: "text", hint: "a log's name, or a prefix" },
  { name: "together", label: "--together", kind: "flag" },
];

/**
 * Takes a file, shows how it would be read, and stores it only when told to.
 *
 * @param {string} campaign
 * @returns {View}
 */
export function uploadView(campaign) {
  /** @type {Record<string, unknown>} Those under which the file was shown. */
  let options = {};
  const path = () => {
    const query = Object.entries(options)
      .filter(([, value]) => value !== null)
      .flatMap(([name, value]) =>
        (name === "column"
          ? String(value)
              .split(/\s*;\s*/)
              .filter(Boolean)
          : [String(value)]
        ).map((one) => [name, one]),
      );
    return `${campaignPath(campaign)}/files?${new URLSearchParams(query)}`;
  };
  const picker = el("input", { type: "file", "aria-label": "A file of results" });
  const zone = el(
    "div",
    { class: "drop" },
    el("p", {}, "Drop a table in CSV, xlsx or JSON here, or a rig's log."),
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
        const receipt = await request("POST", path(), bytes);
        store.hidden = form.node.hidden = true;
        return `${count(receipt.accepted, "result")} stored.`;
      }),
    { class: "primary", hidden: "" },
  );
  const look = async () => {
    store.hidden = true;
    /** @type {{reading: Reading}} */
    const { reading } = await request("POST", `${path()}&dryRun=true`, bytes);
    store.hidden = false;
    return described(String(options.filename), reading, names);
  };
  const form = new Form({ "": OPTIONS }, "Read it again", async (changes) => {
    options = { ...options, ...changes };
    await attempt(zone, preview, look);
    return "";
  });
  form.node.hidden = true;
  /** @param {File | null | undefined} file */
  const take = (file) =>
    file &&
    attempt(zone, preview, async () => {
      store.hidden = true;
      bytes = await file.arrayBuffer();
      options = { filename: file.name };
      picker.value = "";
      form.node.hidden = false;
      form.fill({});
      return look();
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
    node: panel("Add a file", zone, preview, store, form.node),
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
function described(name, { description, columns, ignoredColumns, campaigns, notes, warnings, results = [] }, known) {
  const replaced = results.filter((result) => known.has(String(result.specimen))).length;
  const kinds = [...new Set(results.map((result) => result.outcome))].map(
    (kind) => `${results.filter((result) => result.outcome === kind).length} ${kind}`,
  );
  return el(
    "div",
    {},
    el(
      "p",
      {},
      `${name} is ${description}. It would be read as ${count(results.length, "result")}: ${kinds.join(", ")}. Nothing is stored yet.`,
    ),
    note(
      Object.entries(columns)
        .map(([field, heading]) => `${field} from "${heading}"`)
        .join(", "),
      ignoredColumns.length > 0 && `. Ignored: ${ignoredColumns.join(", ")}`,
    ),
    ...notes.map((text) => note(text)),
    ...warnings.map((text) => el("p", { class: "warning" }, text)),
    Object.keys(campaigns).length > 1 &&
      el("p", { class: "warning" }, `They go to several campaigns: ${Object.keys(campaigns).join(", ")}.`),
    Object.keys(campaigns).length === 1 &&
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
          String(result.specimen),
          `${number(result.stress, 9)} ${result.unit ?? ""}`,
          number(result.cycles, 15),
          outcome(result),
        ]),
    ),
    results.length > SHOWN && note(`And ${results.length - SHOWN} more.`),
  );
}
