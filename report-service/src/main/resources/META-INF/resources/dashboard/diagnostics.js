/** @import {Look} from "./plot.js" */
/** @import {Report} from "./types.js" */
import { axisOver } from "./axis.js";
import { note, table } from "./dom.js";
import { paper } from "./paper.js";
import { Plot, SYMBOLS } from "./plot.js";
import { headline, headlineId, models } from "./report.js";
import { standards } from "./standards.js";
import { group, tile } from "./tiles.js";
import { caveat, labels, number } from "./words.js";

/** The checks on the headline, and the other ways to draw the curve. */
export function diagnosticsView() {
  return group(
    "stack",
    group("tiles", tile("Residuals", residuals), tile("Parameters", parameters)),
    group(
      "tiles",
      tile("Normal probability paper", (report) => paper(report, "normal")),
      tile("Weibull probability paper", (report) => paper(report, "weibull")),
    ),
    tile("Models", ranking),
    tile("The standards' curves", standards),
  );
}

/** @param {Report} report */
function residuals(report) {
  const all = (report.diagnostics.residuals ?? []).filter((one) => one.residual !== null);
  /** @param {Look} look */
  const plot = (look) => {
    const made = new Plot(
      look,
      axisOver(
        labels(report).stressAxis,
        true,
        all.map((one) => one.stress),
      ),
      axisOver(
        "life over median, decades",
        false,
        all.map((one) => one.residual),
      ),
    );
    /** @type {[string, typeof all, Parameters<Plot["dots"]>[2]][]} */
    const kinds = [
      ["failure", all.filter((one) => one.failed && !one.outlier), { color: look.ink }],
      [
        "unbroken, so truly higher",
        all.filter((one) => !one.failed && !one.outlier),
        { color: look.ink, symbol: SYMBOLS[2], hollow: true },
      ],
      ["outlier", all.filter((one) => one.outlier), { color: look.design, symbol: SYMBOLS[3], size: [13, 13] }],
    ];
    kinds.forEach(([name, own, style]) =>
      made.dots(
        name,
        own.map((one) => [one.stress, one.residual]),
        { ...style, tip: (i) => `${own[i].specimen}\nTail probability ${number(own[i].tailProbability, 2)}` },
      ),
    );
    return made.line(
      "",
      [
        [0, 0],
        [null, 0],
      ],
      { color: look.median },
    );
  };
  const rigs = report.diagnostics.rigs ?? [];
  return {
    plot: all.length > 0 && plot,
    words: [
      note(
        all.length ? "A trend or a bend speaks against the headline." : "There are none without a fitted headline.",
        report.detailsVersion < report.version && " Being updated.",
      ),
      rigs.length > 1 &&
        table(
          ["Rig", "Failures", "Mean residual"],
          rigs.map((rig) => [rig.rig, String(rig.failures), number(rig.meanResidual, 2)]),
          (column) => column > 0,
        ),
    ],
  };
}

/** @param {Report} report */
function parameters(report) {
  const model = headline(report);
  const all = Object.entries({
    ...model.parameters,
    ...(model.fatigueLimit && { "median fatigue limit": model.fatigueLimit }),
  });
  const rows = all.map(([name, value]) => [
    name,
    number(value.estimate, 5),
    value.lower === null ? "open" : number(value.lower),
    value.upper === null ? "open" : number(value.upper),
  ]);
  return {
    words: [
      rows.length > 0 && table([headlineId(report), "Estimate", "From", "To"], rows, (column) => column > 0),
      note(model.method && `Bounds: ${model.method}. `, caveat(report, model)),
    ],
  };
}

/** @param {Report} report */
function ranking(report) {
  const ranks = report.diagnostics.ranking;
  const ids = new Set([...ranks.map((rank) => rank.model), ...Object.keys(models(report))]);
  const rows = [...ids].map((id) => {
    const rank = ranks.find((one) => one.model === id);
    const model = models(report)[id];
    return [
      id + (id === headlineId(report) ? " (headline)" : ""),
      model.status.replace("-", " "),
      rank?.aicOverBest.toFixed(1),
      rank?.rmse.overall ? `${(100 * rank.rmse.overall).toFixed(1)}%` : "",
      caveat(report, model),
    ];
  });
  return {
    words: [
      table(
        ["Model", "Status", "AIC over the best", "RMSE of stress", "Remarks"],
        rows,
        (column) => column === 2 || column === 3,
      ),
      note("A model within about 2 of the best is as good. One that is 10 behind is clearly worse."),
    ],
  };
}
