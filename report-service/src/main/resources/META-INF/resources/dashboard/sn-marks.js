/** What is drawn on the S-N plot. */
/** @import {CurvePoint, Model, Point, Report, Specimen} from "./types.js" */
/** @import {Plot} from "./plot.js" */
import { axisOver } from "./axis.js";
import { between, box, DASHES, EVERYWHERE, SYMBOLS } from "./plot.js";
import { curve, headline, models, twin } from "./report.js";
import { labels, number, outcome, percent } from "./words.js";

const RUNOUT = "path://M-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0M3 0H14M10 -3L14 0L10 3";
const CROSS = "path://M0 0L8 8M8 0L0 8";
const STAR = "path://M5 0l1.5 3.5l3.5 .3l-2.7 2.4l.9 3.6l-3.2 -2l-3.2 2l.9 -3.6l-2.7 -2.4l3.5 -.3z";

/** @param {Specimen} test */
const life = (test) => (test.outcome === "static" ? 1 : test.cycles);

/** @param {Specimen} test */
const broke = (test) => test.outcome === "failure" || test.outcome === "static";

/** @param {Report} report */
export const fitted = (report) => report.specimens.filter((test) => !test.excludedBecause);

/**
 * @param {CurvePoint[]} points
 * @param {"median" | "medianLower" | "medianUpper" | "characteristic"} field
 * @returns {Point[]}
 */
export const along = (points, field) => points.map((point) => [point[field], point.stress]);

/**
 * Life across and stress up, with room for the specimens, the design curve among them, and the advice.
 *
 * @param {Report} report
 * @param {boolean} log Of the stress.
 */
export function snAxes(report, log) {
  const tests = fitted(report);
  const { requirement } = report.settings;
  const shortest = tests.reduce(
    (least, test) => (test.outcome === "running" ? least : Math.min(least, life(test))),
    Infinity,
  );
  const designs = curve(headline(report))
    .filter((point) => !point.extrapolated)
    .map((point) => Math.max(shortest / 100, Math.min(shortest, point.characteristic ?? Infinity)));
  // A test that has just begun would stretch the axis by decades.
  const lives = tests
    .filter((test) => life(test) > shortest / 100 || shortest === Infinity)
    .flatMap((test) => [life(test) / 1.5, 2 * life(test)]);
  const stresses = [
    ...tests.map((test) => test.stress),
    report.sufficiency.nextStress ?? NaN,
    requirement?.stress ?? NaN,
  ];
  return [
    axisOver(labels(report).life, true, [...(lives.length ? lives : [1e4, 1e7]), ...designs, requirement?.cycles]),
    axisOver(
      labels(report).stressAxis,
      log,
      stresses.flatMap((stress) => [0.96 * stress, 1.03 * stress]),
    ),
  ];
}

/**
 * @param {Plot} plot
 * @param {Report} report
 * @param {Specimen[]} tests
 */
export function addSpecimens(plot, report, tests) {
  const { ink, soft, others } = plot.look;
  const words = labels(report);
  const likely = new Map(
    models(report).duplex?.transition?.origins.map((one) => [one.specimen, one.internalProbability]),
  );
  /** @type {[string, (test: Specimen) => boolean, Parameters<Plot["dots"]>[2]][]} */
  const kinds = [
    ["failure", (test) => broke(test) && !test.origin, { color: ink }],
    ["surface failure", (test) => broke(test) && test.origin === "surface", { color: ink, symbol: SYMBOLS[1] }],
    [
      "internal failure",
      (test) => broke(test) && test.origin === "internal",
      { color: others[1], symbol: SYMBOLS[3], size: [11, 11] },
    ],
    [
      "run-out",
      (test) => test.outcome === "runout",
      { color: ink, symbol: RUNOUT, size: [25.5, 9], offset: 8.25, hollow: true },
    ],
    [
      "running",
      (test) => test.outcome === "running",
      { color: others[0], symbol: "path://M0 0v8l8-4z", size: [12, 12] },
    ],
    ["invalid", (test) => test.outcome === "invalid", { color: soft, symbol: CROSS, hollow: true }],
  ];
  for (const [name, belongs, style] of kinds) {
    const own = tests.filter(belongs);
    const tip = (/** @type {number} */ i) => {
      const test = own[i];
      const internal = likely.get(test.specimen);
      return [
        test.specimen,
        `${words.amount(test.stress)}, ${number(test.cycles, 12)} ${words.life}`,
        outcome(test),
        internal !== undefined && `${number(100 * internal, 2)}% likely internal`,
        test.rig,
        test.note,
      ]
        .filter(Boolean)
        .join("\n");
    };
    plot.dots(
      name,
      own.map((test) => [life(test), test.stress]),
      { ...style, tip, moves: name === "running" ? own.map((test) => test.specimen) : undefined },
    );
  }
}

/**
 * The headline's median with its band, its design curve, and the Weibull one beside it.
 *
 * @param {Plot} plot
 * @param {Report} report
 */
export function addHeadline(plot, report) {
  const { median, design } = plot.look;
  const { survival, confidence } = report.settings;
  const points = curve(headline(report));
  const other = twin(report);
  plot
    .line("median", along(points, "median"), { color: median })
    .area(`its ${percent(confidence)} band`, between(along(points, "medianLower"), along(points, "medianUpper")), {
      color: median,
      opacity: 0.17,
    })
    .line(`design curve (${percent(survival)} / ${percent(confidence)})`, along(points, "characteristic"), {
      color: design,
      width: 3,
    })
    .line(`if Weibull${other?.approximate ? " (approximate)" : ""}`, along(curve(other), "characteristic"), {
      color: design,
      type: [6, 4],
    });
  addPlateaus(plot, headline(report));
}

/**
 * Another model's median, thin, and its design curve, thick.
 *
 * @param {Plot} plot
 * @param {string} id
 * @param {Model} model
 * @param {number} index
 */
export function addOverlay(plot, id, model, index) {
  const style = { color: plot.look.others[index % plot.look.others.length], type: DASHES[index % DASHES.length] };
  plot
    .line(`${id}: median`, along(curve(model), "median"), { ...style, width: 1.2 })
    .line(`${id}: design${model.approximate ? " (approximate)" : ""}`, along(curve(model), "characteristic"), {
      ...style,
      width: 2.5,
    });
  addRegions(plot, model);
}

/**
 * @param {Plot} plot
 * @param {Model} model
 */
function addPlateaus(plot, model) {
  model.quantileCurves
    ?.filter((one) => one.probability !== 0.5)
    .forEach((one, i) =>
      plot.line(
        `${percent(one.probability)} failed`,
        one.points.map((point) => [point.cycles, point.stress]),
        { color: plot.look.median, width: 1, type: DASHES[i % DASHES.length] },
      ),
    );
  addRegions(plot, model);
}

/**
 * @param {Plot} plot
 * @param {Model} model
 */
function addRegions(plot, { transition }) {
  if (transition) {
    const style = { color: plot.look.region, opacity: 0.15 };
    plot
      .area("transition regions", box([transition.life.lower ?? 0, transition.life.upper], EVERYWHERE), style)
      .area("", box(EVERYWHERE, [transition.strength.lower ?? 0, transition.strength.upper]), style);
  }
}

/**
 * Fades the curves at stresses where nothing has failed.
 *
 * @param {Plot} plot
 * @param {Specimen[]} tests
 */
export function addVeil(plot, tests) {
  const failed = tests
    .filter(broke)
    .map((test) => test.stress)
    .sort((a, b) => a - b);
  const style = { color: plot.look.veil, opacity: 0.55, edge: plot.look.soft, z: 4 };
  plot
    .area("extrapolated", box(EVERYWHERE, [-Infinity, failed[0]]), style)
    .area("", box(EVERYWHERE, [failed[failed.length - 1], Infinity]), style);
}

/**
 * @param {Plot} plot
 * @param {Report} report
 */
export function addAims(plot, report) {
  const { nextStress, expectedCycles } = report.sufficiency;
  const { requirement } = report.settings;
  const { others, design } = plot.look;
  if (nextStress && expectedCycles) {
    plot.dots("next test", [[expectedCycles, nextStress]], {
      color: others[0],
      size: [18, 18],
      hollow: true,
      tip: () => `The next test\n${labels(report).amount(nextStress)}, at its mean duration`,
    });
  }
  if (requirement) {
    plot.dots("requirement", [[requirement.cycles, requirement.stress]], {
      color: design,
      symbol: STAR,
      size: [16, 16],
      tip: () => "The requirement\nThe design curve must pass to its right.",
    });
  }
}
