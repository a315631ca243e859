/** Probability paper: a level whose lives follow the distribution lies on a straight line. */
/** @import {Look} from "./plot.js" */
/** @import {Point, Report} from "./types.js" */
import { axisOver } from "./axis.js";
import { note } from "./dom.js";
import { Plot, SYMBOLS } from "./plot.js";
import { labels, number, percent } from "./words.js";

const MARKED = [0.001, 0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 0.99, 0.999];
const MOST_LEVELS = 10;

/**
 * To within 0.0005, which no screen shows (Abramowitz and Stegun, 26.2.23).
 *
 * @param {number} p
 */
function normalScore(p) {
  const t = Math.sqrt(-2 * Math.log(Math.min(p, 1 - p)));
  return (
    Math.sign(p - 0.5) *
    (t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))))
  );
}

/**
 * @param {Report} report
 * @param {"normal" | "weibull"} kind
 */
export function paper(report, kind) {
  const score = kind === "normal" ? normalScore : (/** @type {number} */ p) => Math.log(-Math.log1p(-p));
  const fitted = report.levels.filter((level) => level.weibull && level.lognormal);
  const levels = fitted
    .toSorted((a, b) => b.failures - a.failures)
    .slice(0, MOST_LEVELS)
    .sort((a, b) => b.stress - a.stress);
  const positions = levels.flatMap((level) => level.plottingPositions);
  /** @param {Look} look */
  const plot = (look) => {
    const y = axisOver(
      "failed",
      false,
      positions.map((point) => score(point.probability)),
    );
    const made = new Plot(
      look,
      axisOver(
        labels(report).life,
        true,
        positions.map((point) => point.cycles),
      ),
      { ...y, marks: new Map(MARKED.map((p) => [score(p), percent(p)])) },
    );
    levels.forEach(({ stress, plottingPositions, weibull, lognormal }, i) => {
      const color = look.others[i % look.others.length];
      /** @type {(at: number) => Point} */
      const point = (at) => [
        kind === "normal"
          ? lognormal && 10 ** (lognormal.mu + lognormal.sigma * at)
          : weibull && weibull.scale * Math.exp(at / weibull.shape),
        at,
      ];
      made
        .dots(
          labels(report).amount(stress),
          plottingPositions.map((one) => [one.cycles, score(one.probability)]),
          { color, symbol: SYMBOLS[i % SYMBOLS.length], size: [7, 7] },
        )
        .line("", [y.min, y.max].map(point), { color, width: 1 });
    });
    return made;
  };
  const plots = report.diagnostics.probabilityPlots;
  return {
    plot: levels.length > 0 && plot,
    words: [
      note(
        levels.length === 0 && "No level has enough failures of its own yet. ",
        fitted.length > MOST_LEVELS && `The ${MOST_LEVELS} levels with the most failures. `,
        plots && `All residuals together give R² = ${number(plots[kind].rSquared, 3)}.`,
        plots && !plots.distinguishable && " With fewer than 35 failures, the two papers cannot be told apart.",
      ),
    ],
  };
}
