/** @import {Field} from "./form.js" */
/** @import {Report, View} from "./types.js" */
import { campaignPath, request } from "./api.js";
import { note, panel } from "./dom.js";
import { Form } from "./form.js";
import schema from "../schemas/json/settings.schema.json" with { type: "json" };

const { properties } = schema;

/** @type {Record<string, Field[]>} */
const FIELDS = {
  "Design curve": [
    { name: "headline", label: "Headline model", kind: schema.$defs.model.enum },
    { name: "headlineChosen", label: "Accept its lack of fit", kind: "flag" },
    { name: "survival", label: "Survival", kind: "number" },
    { name: "confidence", label: "Confidence", kind: "number" },
    { name: "fixedSlope", label: "Fixed slope", kind: "number", hint: "none" },
    { name: "includeStatic", label: "Fit static tests", kind: "flag" },
    { name: "staticStrength", label: "Static strength", kind: "number", hint: "mean of the static tests" },
  ],
  "Enough data": [
    { name: "purpose", label: "Purpose", kind: properties.purpose.enum },
    { name: "precision", label: "Precision", kind: "number" },
    { name: "range", label: "Range of stress", kind: "numbers", hint: "such as 250 400" },
    { name: "requirement", label: "Required stress and life", kind: "numbers", hint: "such as 300 1e5" },
    { name: "runout", label: "Run-out count", kind: "number", hint: "as the run-outs show" },
    { name: "frequency", label: "Frequency in Hz", kind: "number", hint: "that of the results" },
    { name: "limitWidth", label: "Width of the limit's interval", kind: "number", hint: "no target" },
    { name: "transitionLifeWidth", label: "Width of the transition life", kind: "number", hint: "no target" },
    { name: "transitionStrengthWidth", label: "Width of its strength", kind: "number", hint: "no target" },
  ],
  "What to report": [
    { name: "models", label: "Models", kind: "words", hint: "the usual ones, or all" },
    { name: "at", label: "Stresses", kind: "numbers", hint: "such as 280 300" },
    { name: "lives", label: "Lives", kind: "numbers", hint: "such as 1e6 1e7" },
    { name: "probabilities", label: "Quantile curves", kind: "numbers", hint: "such as 0.1 0.9" },
  ],
  Conditions: [
    { name: "unit", label: "Unit", kind: "text", hint: "the commonest" },
    { name: "measure", label: "Measure", kind: ["", "amplitude", "range", "maximum"] },
    { name: "rRatio", label: "R ratio", kind: "number", hint: "the commonest" },
    { name: "damageParameter", label: "Damage parameter", kind: ["", ...properties.damageParameter.enum] },
    { name: "walkerExponent", label: "Walker exponent", kind: "number" },
    { name: "levelTolerance", label: "Level tolerance", kind: "number" },
  ],
  Labels: [
    { name: "title", label: "Title", kind: "text" },
    { name: "material", label: "Material", kind: "text" },
    { name: "stressLabel", label: "Name of the stress", kind: "text", hint: "stress" },
    { name: "lifeLabel", label: "Unit of life", kind: "text", hint: "cycles" },
  ],
};

/**
 * Only what was typed is changed, so what someone else has set meanwhile stays.
 *
 * @param {string} campaign
 * @returns {View}
 */
export function settingsView(campaign) {
  /** @type {Record<string, unknown>} */
  let current = {};
  let savedAt = 0;
  const form = new Form(FIELDS, "Save settings", async ({ requirement, ...changes }) => {
    const settings = { ...current, ...("headline" in changes && { headlineChosen: true }), ...changes };
    if (Array.isArray(requirement) && requirement.length !== 2) {
      throw new Error("The requirement is a stress and then a life, such as 300 1e5.");
    }
    if (requirement !== undefined) {
      Object.assign(settings, {
        requirement: Array.isArray(requirement) ? { stress: requirement[0], cycles: requirement[1] } : null,
      });
    }
    /** @type {{versions: Record<string, number>}} */
    const receipt = await request("PUT", `${campaignPath(campaign)}/settings`, JSON.stringify(settings));
    savedAt = receipt.versions[campaign];
    current = settings;
    return "Saved.";
  });
  return {
    node: panel(
      "Settings",
      note("An empty field takes its default. Lists have spaces between their values."),
      form.node,
    ),
    /** @param {Report} report */
    update({ settings, version }) {
      if (version >= savedAt) {
        current = { ...settings };
        form.fill({
          ...settings,
          requirement: settings.requirement && [settings.requirement.stress, settings.requirement.cycles],
        });
      }
    },
  };
}
