/** @import {Look} from "./plot.js" */
/** @import {Report} from "./types.js" */
import { axisOver } from "./axis.js";
import { overSteps, withInterval } from "./convergence.js";
import { el, note } from "./dom.js";
import { box, EVERYWHERE, Plot } from "./plot.js";
import { curve, models } from "./report.js";
import { addOverlay, addSpecimens, addVeil, fitted, snAxes } from "./sn-marks.js";
import { group, tile } from "./tiles.js";
import { caveat, labels, number, percent } from "./words.js";

/** @typedef {"life" | "strength"} Variable */

/** The duplex model's transition, whether or not it is the headline. */
export function duplexView() {
  /** @type {Variable[]} */
  const variables = ["life", "strength"];
  const details = group(
    "tiles",
    ...variables.map((variable) =>
      tile(`Transition ${variable}: distribution`, (report) => distribution(report, variable)),
    ),
    ...variables.map((variable) =>
      tile(`Transition ${variable}: profile likelihood`, (report) => profile(report, variable)),
    ),
    ...variables.map((variable) =>
      tile(`Transition ${variable}: convergence`, (report) => shrinking(report, variable)),
    ),
  );
  const all = group("stack", tile("Two failure modes", overview), details);
  return {
    node: all.node,
    /** @param {Report} report */
    update(report) {
      details.node.hidden = !transition(report);
      all.update(report);
    },
  };
}

/** @param {Report} report */
function transition(report) {
  return models(report).duplex?.transition;
}

/**
 * @param {Report} report
 * @param {Variable} variable
 */
function axisName(report, variable) {
  return variable === "life" ? labels(report).life : labels(report).stressAxis;
}

/** @param {Report} report */
function overview(report) {
  const model = models(report).duplex;
  if (!model?.transition) {
    return {
      words: [
        el(
          "p",
          {},
          model
            ? caveat(report, model)
            : "The duplex model is not among this campaign's models. Add it under Settings.",
        ),
      ],
    };
  }
  const { life, strength } = model.transition;
  const words = labels(report);
  /** @param {Look} look */
  const plot = (look) => {
    const [x, y] = snAxes(report, true);
    const made = new Plot(look, x, y);
    addSpecimens(made, report, fitted(report));
    addOverlay(made, "duplex", model, 0);
    addVeil(made, fitted(report));
    return made;
  };
  return {
    plot: report.settings.headline !== "duplex" && curve(model).length > 0 && plot,
    words: [
      el(
        "p",
        {},
        `Failures pass from the surface to the inside at a median life of ${number(life.estimate, 3)} ${words.life} (${number(life.lower ?? 0, 3)} to ${number(life.upper, 3)}) and a strength of ${number(strength.estimate)} (${number(strength.lower ?? 0)} to ${number(strength.upper)}).`,
      ),
      note(
        `Within these ${percent(report.settings.confidence)} regions the data cannot say where a failure starts. Neither is a design limit. ${caveat(report, model)}`,
      ),
    ],
  };
}

/**
 * @param {Report} report
 * @param {Variable} variable
 */
function distribution(report, variable) {
  const points = transition(report)?.[variable].distribution ?? [];
  const central = points.filter((point) => Math.abs(point.probability - 0.5) <= 0.49);
  /** @param {Look} look */
  const plot = (look) =>
    new Plot(
      look,
      axisOver(
        axisName(report, variable),
        variable === "life",
        central.map((point) => point.value),
      ),
      axisOver("probability", false, [0, 1]),
    ).line(
      "",
      points.map((point) => [point.value, point.probability]),
      { color: look.median, width: 2 },
    );
  return { plot: points.length > 0 && plot, words: [] };
}

/**
 * @param {Report} report
 * @param {Variable} variable
 */
function profile(report, variable) {
  const found = transition(report)?.[variable];
  if (!found) {
    return { words: [] };
  }
  /** @param {Look} look */
  const plot = (look) =>
    new Plot(
      look,
      axisOver(
        axisName(report, variable),
        variable === "life",
        found.profile.map((point) => point.value),
      ),
      axisOver("relative likelihood", false, [0, 1]),
    )
      .line(
        "profile of the median",
        found.profile.map((point) => [point.value, point.relativeLikelihood]),
        { color: look.median, width: 2 },
      )
      .area("uncertainty region", box([found.lower ?? 0, found.upper], EVERYWHERE), {
        color: look.region,
        opacity: 0.15,
      });
  return { plot, words: [] };
}

/**
 * @param {Report} report
 * @param {Variable} variable
 */
function shrinking(report, variable) {
  const steps = report.convergence.filter((step) => step.transition);
  /** @param {Report["convergence"][number]} step */
  const region = (step) => step.transition?.[variable] ?? { estimate: null, lower: null, upper: null };
  /** @param {Look} look */
  const plot = (look) =>
    withInterval(
      overSteps(look, steps, axisName(report, variable), variable === "life", (step) => Object.values(region(step))),
      report,
      steps,
      region,
    );
  return steps.length < 2 ? { words: [note("This is followed while duplex is the headline.")] } : { plot, words: [] };
}
