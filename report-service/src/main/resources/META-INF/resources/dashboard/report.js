/** @import {Model, Report} from "./types.js" */

/**
 * Every model of a report, by id.
 *
 * @param {Report} report
 * @returns {Record<string, Model>}
 */
export function models(report) {
  return { ...report.models, ...report.unlistedModels };
}

/** @param {Report} report */
export function headlineId(report) {
  return report.settings.headline ?? "";
}

/** @param {Report} report */
export function headline(report) {
  return models(report)[headlineId(report)];
}

/**
 * The headline's curve with Weibull scatter, where the headline's own is lognormal.
 *
 * @param {Report} report
 * @returns {Model | undefined}
 */
export function twin(report) {
  const id = headlineId(report);
  return id.endsWith("-lognormal") ? models(report)[id.replace("-lognormal", "-weibull")] : undefined;
}

/**
 * By rising stress, over the whole range. Empty without a fit.
 *
 * @param {Model | undefined} model
 */
export function curve(model) {
  return model?.wholeCurve ?? model?.curve ?? [];
}
