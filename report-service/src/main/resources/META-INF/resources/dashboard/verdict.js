/** @import {Report, View} from "./types.js" */
import { el, note, panel, show, table } from "./dom.js";
import { count, design, labels, number } from "./words.js";

/** @type {Record<string, string>} */
const CRITERIA = {
  failures: "Failures",
  replication: "Replication, %",
  levels: "Failing levels",
  span: "Span of life",
  model: "Model fits",
  precision: "Precision, c − z",
  limitWidth: "Limit's interval",
  transitionLifeWidth: "Life's region",
  transitionStrengthWidth: "Strength's region",
};

/**
 * The verdict, the next test, the requirement and the warnings.
 *
 * @returns {View}
 */
export function verdictView() {
  const sentence = el("p", { class: "sentence", role: "status" });
  const rest = el("div");
  const node = el("section", { class: "panel verdict", "aria-label": "Verdict" }, sentence, rest);
  return {
    node,
    update(report) {
      const { enough, summary, nextStress, expectedCycles, expectedHours, version } = report.sufficiency;
      const words = labels(report);
      node.classList.toggle("enough", enough);
      show(sentence, enough && "✓ ", summary);
      show(
        rest,
        version < report.version && note("The newest results are still being judged."),
        nextStress !== null &&
          expectedCycles !== null &&
          note(
            `A test at ${words.amount(nextStress)} should take about ${number(expectedCycles, 2)} ${words.life}`,
            expectedHours === null ? "." : `, or ${number(expectedHours, 2)} rig hours.`,
          ),
        requirement(report),
        ...report.warnings.map((warning) =>
          el("p", { class: "warning" }, el("b", {}, "Warning: "), words.told(warning.message)),
        ),
      );
    },
  };
}

/** @param {Report} report */
function requirement(report) {
  const judged = report.sufficiency.requirement;
  if (!judged) {
    return null;
  }
  const words = labels(report);
  const required = `The requirement of ${number(judged.cycles, 9)} ${words.life} at ${words.amount(judged.stress)}`;
  if (judged.met === null) {
    return note(`${required} cannot be judged without a design curve.`);
  }
  return el(
    "p",
    {},
    `${required} is `,
    el("b", {}, judged.provisional && "provisionally ", judged.met ? "met" : "missed"),
    `: the design life is ${design(judged.characteristic)}, on the first ${count(judged.specimens.length, "specimen")} to finish.`,
  );
}

/**
 * The criteria, and what more tests would give.
 *
 * @returns {View}
 */
export function criteriaView() {
  const content = el("div");
  return {
    node: panel("Enough data", content),
    update(report) {
      const { criteria, narrowing } = report.sufficiency;
      const rows = criteria.map((one) => [
        CRITERIA[one.name] + (one.dependsOnScatter ? "*" : ""),
        one.name === "model" || one.value === null ? "" : number(one.value, one.name === "failures" ? 9 : 4),
        one.name === "model"
          ? ""
          : `${one.name === "precision" || one.dependsOnScatter ? "≤" : "≥"} ${number(one.target)}`,
        el("span", { class: one.met ? "good" : "unmet" }, one.met ? "✓ met" : "not met"),
      ]);
      show(
        content,
        table([`For ${report.settings.purpose}`, "Value", "Target", "State"], rows, (column) => column > 0),
        criteria.some((one) => one.dependsOnScatter) &&
          note("* Depends on the observed scatter, so stopping on it favours campaigns that underestimate that."),
        outlook(report),
        ...narrowing.map((one) =>
          note(
            `${CRITERIA[one.name]}: ${one.specimens} more tests at ${labels(report).amount(one.stress)} would take it from ×${number(one.width)} to about ×${number(one.widthAfter)}.`,
          ),
        ),
      );
    },
  };
}

/** @param {Report} report */
function outlook(report) {
  const ahead = report.sufficiency.outlook;
  const timed = ahead.some((then) => then.rigHours !== null);
  const rough = (/** @type {number | null} */ value) => (value === null ? "" : number(value, 3));
  return (
    ahead.length > 0 &&
    table(
      [
        "More tests",
        `Design life at ${labels(report).amount(ahead[0].stress)}`,
        timed ? "Rig hours" : `Cost in ${labels(report).life}`,
      ],
      ahead.map((then) => [
        `+${then.specimens}`,
        rough(then.characteristic),
        rough(timed ? then.rigHours : then.cycles),
      ]),
      (column) => column > 0,
    )
  );
}
