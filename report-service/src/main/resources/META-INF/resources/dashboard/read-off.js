/** @import {CurvePoint, Model, Report, View} from "./types.js" */
import { el, note, panel, show, table } from "./dom.js";
import { parseNumber } from "./form.js";
import { curve, headline, twin } from "./report.js";
import { design, labels, number } from "./words.js";

/** In decades of life. Where the curve bends more than this from a chord, it is not interpolated. */
const STRAIGHT = 0.004;

/** @typedef {"median" | "characteristic"} Field */

/**
 * A life at a stress, and a strength at a life.
 *
 * @returns {View}
 */
export function readOffView() {
  const [stress, life] = [el("input", { inputmode: "decimal" }), el("input", { placeholder: "such as 2e6" })];
  const answers = el("div", { "aria-live": "polite" });
  const node = panel(
    "Read off",
    el(
      "div",
      { class: "fields" },
      el("label", {}, "Life at stress", stress),
      el("label", {}, "Strength at life", life),
    ),
    answers,
  );
  /** @type {Report | undefined} */
  let latest;
  /** @param {Report} report */
  const update = (report) => {
    latest = report;
    const words = labels(report);
    show(
      answers,
      answer(report, stress.value, words.life, lifeAt),
      answer(report, life.value, words.stressAxis, strengthAt),
      (stress.value || life.value) &&
        note("Read between the curve's points. For exact values, name the stresses and lives under Settings."),
    );
  };
  node.addEventListener("input", () => latest && update(latest));
  return { node, update };
}

/**
 * @param {Report} report
 * @param {string} typed
 * @param {string} heading
 * @param {(points: CurvePoint[], field: Field, given: number) => {text: string, extrapolated: boolean} | undefined} read
 */
function answer(report, typed, heading, read) {
  if (!typed.trim()) {
    return null;
  }
  const given = parseNumber(typed);
  if (!(given > 0)) {
    return el("p", { class: "error" }, "Give a positive number, such as 300.5 or 2e6.");
  }
  /** @type {[string, Model | undefined, Field][]} */
  const wanted = [
    ["Median", headline(report), "median"],
    ["Design", headline(report), "characteristic"],
    ["If Weibull", twin(report), "characteristic"],
  ];
  const rows = wanted
    .filter(([, model]) => curve(model).length)
    .map(([name, model, field]) => {
      const found = read(curve(model), field, given);
      return [
        name +
          (model?.approximate && field !== "median" ? " (approximate)" : "") +
          (found?.extrapolated ? ", extrapolated" : ""),
        found?.text ?? "beyond the curve",
      ];
    });
  return rows.length
    ? table([`At ${number(given, 9)}`, heading], rows, (column) => column > 0)
    : note("There is no curve yet.");
}

/**
 * Whether the curve is close to its chord from a point to the next, judged by the points on either side.
 *
 * @param {CurvePoint[]} points
 * @param {Field} field
 * @param {number} i
 */
function straight(points, field, i) {
  const near = points
    .slice(Math.max(0, i - 1), i + 3)
    .map((point) => [Math.log10(point.stress), Math.log10(point[field] ?? Infinity)]);
  const slopes = near.slice(1).map(([x, y], k) => (y - near[k][1]) / (x - near[k][0]));
  return (
    ((Math.max(...slopes) - Math.min(...slopes)) * Math.log10(points[i + 1].stress / points[i].stress)) / 8 < STRAIGHT
  );
}

/**
 * @param {number} x
 * @param {number[]} xs
 * @param {number[]} ys
 */
function interpolated(x, [x0, x1], [y0, y1]) {
  return y0 * (y1 / y0) ** (Math.log(x / x0) / Math.log(x1 / x0));
}

/**
 * @param {CurvePoint[]} points
 * @param {Field} field
 * @param {number} stress
 */
function lifeAt(points, field, stress) {
  const i = points.findIndex(
    (point, k) => k + 1 < points.length && point.stress <= stress && stress <= points[k + 1].stress,
  );
  if (i < 0) {
    return undefined;
  }
  const ends = points.slice(i, i + 2);
  const lives = ends.map((point) => point[field] ?? Infinity);
  const shown = field === "median" ? number : design;
  const text = straight(points, field, i)
    ? shown(
        interpolated(
          stress,
          ends.map((point) => point.stress),
          lives,
        ),
        3,
      )
    : [...new Set([Math.min(...lives), Math.max(...lives)].map((end) => shown(end, 3)))].join(" to ");
  return { text, extrapolated: ends.every((point) => point.extrapolated) };
}

/**
 * The highest stress at which the curve has this life.
 *
 * @param {CurvePoint[]} points
 * @param {Field} field
 * @param {number} life
 */
function strengthAt(points, field, life) {
  const i = points.findLastIndex((point) => (point[field] ?? Infinity) >= life);
  if (i < 0 || i === points.length - 1) {
    return undefined;
  }
  const ends = points.slice(i, i + 2);
  const stresses = ends.map((point) => point.stress);
  const shown = field === "median" ? number : design;
  const text = straight(points, field, i)
    ? shown(
        interpolated(
          life,
          ends.map((point) => point[field] ?? Infinity),
          stresses,
        ),
        3,
      )
    : stresses.map((end) => shown(end, 4)).join(" to ");
  return { text, extrapolated: ends.every((point) => point.extrapolated) };
}
