/** @import {Model, Report, Specimen} from "./types.js" */

/**
 * At most so many significant digits. Null is infinity.
 *
 * @param {number | null | undefined} value
 */
export function number(value, digits = 4) {
  if (value === null || value === undefined || !Number.isFinite(value)) {
    return "∞";
  }
  const size = Math.abs(value);
  return size !== 0 && (size >= 1e13 || size < 1e-4)
    ? Number(value.toPrecision(digits)).toExponential().replace("e+", "e")
    : value.toLocaleString("en-US", { maximumSignificantDigits: digits });
}

/**
 * A design value is rounded down, so that the one shown keeps the promise too.
 *
 * @param {number | null | undefined} value
 */
export function design(value, digits = 3) {
  if (!value) {
    return number(value);
  }
  const [mantissa, power] = value.toExponential().split("e");
  return number(Number(`${mantissa.slice(0, digits + 1)}e${power}`), digits);
}

/** @param {number | undefined} share */
export function percent(share = NaN) {
  return `${number(100 * share, 8)}%`;
}

/**
 * @param {number} amount
 * @param {string} noun
 */
export function count(amount, noun) {
  return `${number(amount, 9)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** @param {Report["counts"]} counts */
export function tests(counts) {
  return [
    count(counts.failures, "failure"),
    count(counts.runouts, "run-out"),
    counts.running && `${counts.running} running`,
    counts.static && `${counts.static} static`,
    counts.excluded && `${counts.excluded} excluded`,
    count(counts.levels, "level"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Pick<Specimen, "outcome" | "origin" | "inferred">} result */
export function outcome(result) {
  return [result.outcome === "runout" ? "run-out" : result.outcome, result.origin, result.inferred && "inferred"]
    .filter(Boolean)
    .join(", ");
}

const DAMAGE = { strain: "strain", energy: "energy", swt: "SWT parameter", walker: "Walker stress" };

/**
 * What a campaign calls its stress and its life.
 *
 * @param {Report} report
 */
export function labels({ settings, conditions }) {
  const stress = settings.stressLabel ?? (settings.damageParameter ? DAMAGE[settings.damageParameter] : "stress");
  const life = settings.lifeLabel ?? "cycles";
  const measured =
    stress === "stress" && conditions.measure
      ? { amplitude: "stress amplitude", range: "stress range", maximum: "maximum stress" }[conditions.measure]
      : stress;
  const own = new Map([
    ["stress", stress],
    ["stresses", stress === "stress" ? "stresses" : `${stress} values`],
    ["cycles", life],
  ]);
  return {
    stress,
    life,
    stressAxis: measured + (conditions.unit ? ` [${conditions.unit}]` : ""),
    /** @param {number | null} value */
    amount: (value) => number(value, 5) + (conditions.unit ? ` ${conditions.unit}` : ""),
    /** @param {string} sentence One of the server's. What stands in quotes is the user's, and stays. */
    told: (sentence) => sentence.replace(/"[^"]*"|\b(stresses|stress|cycles)\b/g, (word) => own.get(word) ?? word),
  };
}

/**
 * Why a model's numbers are missing, or may not be leant on.
 *
 * @param {Report} report
 * @param {Model} model
 */
export function caveat(report, model) {
  return [
    model.reason && labels(report).told(model.reason),
    model.status !== "pending" && model.version < report.version && "Being refitted.",
    model.approximate && "Its design curve is approximate.",
    model.atBoundary?.length && `At a boundary: ${model.atBoundary.join(", ")}.`,
    ...(model.notes ?? []),
  ]
    .filter(Boolean)
    .join(" ");
}
