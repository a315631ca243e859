/** @import {Report} from "./types.js" */
import { campaignPath } from "./api.js";
import { convergenceView } from "./convergence.js";
import { diagnosticsView } from "./diagnostics.js";
import { el, note, show } from "./dom.js";
import { duplexView } from "./duplex.js";
import { follow } from "./live.js";
import { alertsView } from "./notices.js";
import { readOffView } from "./read-off.js";
import { headline } from "./report.js";
import { entryView } from "./result-form.js";
import { settingsView } from "./settings.js";
import { SnPlot } from "./sn-plot.js";
import { specimensView } from "./specimens.js";
import { group, tabs } from "./tiles.js";
import { uploadView } from "./upload.js";
import { criteriaView, verdictView } from "./verdict.js";
import { number, tests } from "./words.js";

/**
 * @param {string} campaign
 * @param {AbortSignal} end
 */
export function campaignPage(campaign, end) {
  const heading = el("div", { class: "row" }, el("h1", {}, campaign));
  const side = group("stack", criteriaView(), readOffView());
  const top = group(
    "stack",
    verdictView(),
    group("split", new SnPlot(), { ...side, node: el("aside", {}, side.node) }),
  );
  const work = group("tiles", entryView(campaign), uploadView(campaign));
  const empty = note("This campaign has no results yet. It exists from its first one.");
  const more = tabs({
    Convergence: convergenceView(),
    Specimens: specimensView(),
    Diagnostics: diagnosticsView(),
    Duplex: duplexView(),
    Settings: settingsView(campaign),
    Alerts: alertsView(campaign, end),
  });
  const page = group("stack", top, more);
  page.node.hidden = true;
  follow(
    `${campaignPath(campaign)}/events`,
    (/** @type {Report[]} */ reports) => {
      const report = reports[reports.length - 1];
      document.title = `${report.settings.title ?? campaign} · snstream`;
      empty.hidden = true;
      page.node.hidden = false;
      show(heading, ...title(report));
      page.update(report);
      work.update(report);
    },
    end,
  );
  return [heading, empty, page.node, work.node];
}

/** @param {Report} report */
function title(report) {
  const { campaign, settings, conditions } = report;
  const facts = [
    settings.title && campaign,
    settings.material,
    tests(report.counts),
    conditions.rRatio !== null && `R = ${number(conditions.rRatio)}`,
    `version ${report.version}`,
  ];
  /** @type {(file: string, text: string) => Node} */
  const link = (file, text) =>
    el(
      "a",
      {
        class: "button",
        href: `${campaignPath(campaign)}/${file}`,
        ...(file.endsWith(".html") && { target: "_blank" }),
      },
      text,
    );
  return [
    el("h1", {}, settings.title ?? campaign),
    el("span", { class: "soft grow" }, facts.filter(Boolean).join(" · ")),
    link("report.html", "Report to print"),
    link("specimens.csv", "specimens.csv"),
    headline(report).status === "fitted" && link("curve.csv", "curve.csv"),
    el("a", { class: "button", href: `api/v1/log?campaign=${campaign}` }, "Log"),
  ];
}
