/** @import {Look} from "./plot.js" */
/** @import {Point, Report} from "./types.js" */
import { el, note, table } from "./dom.js";
import { DASHES, Plot } from "./plot.js";
import { curve, headline } from "./report.js";
import { addSpecimens, addVeil, along, fitted, snAxes } from "./sn-marks.js";
import { design, labels, number } from "./words.js";

/** @typedef {{stress: number, cycles: number | null}[]} Lives */

/**
 * @param {Report} report
 * @returns {{name: string, recipe?: Report["classical"]["parallelLines" | "toleranceFactors" | "sutherlandVeers" | "meanMinusTwoSigma" | "predictionLimit"], lives?: Lives}[]}
 */
function recipes({
  classical: { toleranceFactors, parallelLines, sutherlandVeers, meanMinusTwoSigma, predictionLimit },
}) {
  const { slope = NaN, within, beyond } = parallelLines ?? {};
  const parallel = toleranceFactors?.factors?.flatMap(({ stress }) => {
    const line = [within, beyond].find((one) => one && one.from <= stress && stress <= (one.to ?? Infinity));
    return line ? [{ stress, cycles: 10 ** (line.intercept + slope * Math.log10(stress)) }] : [];
  });
  return [
    { name: "Ronold and Echtermeyer", recipe: toleranceFactors, lives: toleranceFactors?.factors },
    { name: "Parallel lines", recipe: parallelLines, lives: parallel },
    { name: "Sutherland and Veers, 95/95", recipe: sutherlandVeers, lives: sutherlandVeers?.withoutStatic?.curve },
    { name: "Mean less 2σ", recipe: meanMinusTwoSigma, lives: meanMinusTwoSigma?.curve },
    { name: "Prediction limit", recipe: predictionLimit, lives: predictionLimit?.curve },
  ];
}

/**
 * The design curves of the standards' own recipes, beside ours.
 *
 * @param {Report} report
 */
export function standards(report) {
  const all = recipes(report);
  const drawn = all.filter((one) => one.lives?.length);
  const ours = headline(report).curve ?? [];
  /** @param {Look} look */
  const plot = (look) => {
    const [x, y] = snAxes(report, true);
    const made = new Plot(look, x, y).line("headline", along(curve(headline(report)), "characteristic"), {
      color: look.design,
      width: 3,
    });
    drawn.forEach(({ name, lives = [] }, i) =>
      made.line(
        name,
        lives.map(/** @returns {Point} */ (at) => [at.cycles, at.stress]),
        { color: look.others[i], type: DASHES[i], width: 2 },
      ),
    );
    addSpecimens(made, report, fitted(report));
    addVeil(made, fitted(report));
    return made;
  };
  const rows = (drawn.at(0)?.lives ?? []).toReversed().flatMap(({ stress }) => {
    const own = ours.find((point) => point.stress === stress);
    const cells = drawn
      .map(({ lives }) => lives?.find((at) => at.stress === stress))
      .map((at) => at && design(at.cycles));
    return own?.extrapolated && !report.settings.at
      ? []
      : [[number(stress, 9), own && design(own.characteristic), ...cells]];
  });
  return {
    plot: drawn.length > 0 && plot,
    words: [
      rows.length > 0 &&
        table([labels(report).stressAxis, "Headline", ...drawn.map((one) => one.name)], rows, (column) => column > 0),
      ...all.map(
        ({ name, recipe }) =>
          recipe &&
          note(
            el("b", {}, `${name}: `),
            recipe.reason ?? recipe.assumptions,
            !recipe.reason &&
              Boolean(recipe.runoutsLeftOut) &&
              ` Unbroken specimens left out: ${recipe.runoutsLeftOut}.`,
          ),
      ),
    ],
  };
}
