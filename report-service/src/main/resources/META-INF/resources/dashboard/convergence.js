/** @import {Look} from "./plot.js" */
/** @import {Point, Report} from "./types.js" */
import { axisOver } from "./axis.js";
import { note } from "./dom.js";
import { between, DASHES, Plot } from "./plot.js";
import { group, tile } from "./tiles.js";
import { labels, percent } from "./words.js";

/** @typedef {Report["convergence"][number]} Step */

const TOO_FEW = { words: [note("This begins once the headline has been fitted to two successive specimens.")] };

/** How the headline settled as specimens finished. */
export function convergenceView() {
  return group(
    "tiles",
    tile("Design life", lives),
    tile("Precision", precision),
    tile("Slope", (report) => parameter(report, /^(slope|slopeAbove|bSurface|b|s)$/)),
    tile("Scatter", (report) => parameter(report, /^(sigma|sigmaSurface|alpha|delta|scale)$/)),
  );
}

/**
 * @param {Step[]} steps
 * @param {(step: Step) => number | null} value
 * @returns {Point[]}
 */
function course(steps, value) {
  return steps.map((step) => [step.specimens, value(step)]);
}

/**
 * The first steps swing so widely that they would flatten the rest, so they do not set the scale.
 *
 * @param {Look} look
 * @param {Step[]} steps
 * @param {string} name
 * @param {boolean} log
 * @param {(step: Step) => (number | null)[]} values
 */
export function overSteps(look, steps, name, log, values) {
  const x = axisOver("finished specimens", false, [0, ...steps.map((step) => step.specimens)]);
  return new Plot(
    look,
    { ...x, min: 0 },
    axisOver(name, log, steps.slice(Math.min(2, steps.length - 2)).flatMap(values)),
  );
}

/** @param {Report} report */
function lives(report) {
  const steps = report.convergence;
  if (steps.length < 2) {
    return TOO_FEW;
  }
  const last = steps[0].lives.length - 1;
  const shown = [...new Set([0, Math.floor(last / 2), last])];
  /** @param {Look} look */
  const plot = (look) =>
    shown.reduce(
      (made, at, i) =>
        made.line(
          labels(report).amount(steps[0].lives[at].stress),
          course(steps, (step) => step.lives[at].characteristic),
          { color: look.others[i], width: 2, type: i ? DASHES[i - 1] : "solid" },
        ),
      overSteps(look, steps, labels(report).life, true, (step) =>
        shown.map((at) => Math.max(1, step.lives[at].characteristic ?? Infinity)),
      ),
    );
  return {
    plot,
    words: [
      note(
        "With every result as now corrected, and without the running specimens.",
        steps[0].approximate && " These bounds are approximate.",
      ),
    ],
  };
}

/** @param {Report} report */
function precision(report) {
  const steps = report.convergence;
  const target = report.settings.precision ?? 0;
  /** @param {Look} look */
  const plot = (look) =>
    overSteps(look, steps, "c − z", false, (step) => [0, 1.2 * target, step.precision])
      .line(
        "precision",
        course(steps, (step) => step.precision),
        { color: look.median, width: 2 },
      )
      .line(
        "target",
        [
          [0, target],
          [null, target],
        ],
        { color: look.design, type: [6, 4] },
      );
  return steps.length < 2
    ? TOO_FEW
    : {
        plot,
        words: [note("How many standard deviations the design curve gives away for lack of data. Lower is better.")],
      };
}

/**
 * @param {Report} report
 * @param {RegExp} names What the models call it.
 */
function parameter(report, names) {
  const steps = report.convergence;
  const name = Object.keys(steps.at(-1)?.parameters ?? {}).find((key) => names.test(key));
  const own = steps.filter((step) => name && name in step.parameters);
  if (!name || own.length < 2) {
    return steps.length < 2 ? TOO_FEW : { words: [note("The headline has no one parameter of this kind.")] };
  }
  /** @param {Look} look */
  const plot = (look) =>
    withInterval(
      overSteps(look, own, name, false, (step) => Object.values(step.parameters[name])),
      report,
      own,
      (step) => step.parameters[name],
    );
  return { plot, words: [] };
}

/**
 * @param {Plot} plot
 * @param {Report} report
 * @param {Step[]} steps
 * @param {(step: Step) => Step["parameters"][string]} interval
 */
export function withInterval(plot, report, steps, interval) {
  const color = plot.look.median;
  return plot
    .line(
      "estimate",
      course(steps, (step) => interval(step).estimate),
      { color, width: 2 },
    )
    .area(
      `${percent(report.settings.confidence)} interval`,
      between(
        course(steps, (step) => interval(step).lower ?? -Infinity),
        course(steps, (step) => interval(step).upper),
      ),
      { color, opacity: 0.17 },
    );
}
