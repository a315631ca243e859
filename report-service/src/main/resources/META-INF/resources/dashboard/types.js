/**
 * The types of what the server sends. Those under contracts/ are generated from the JSON Schemas.
 *
 * @typedef {import("contracts/report.schema").TheReportOfACampaign} Report
 * @typedef {Report["settings"]} Settings
 * @typedef {Report["models"][string]} Model
 * @typedef {Report["specimens"][number]} Specimen
 * @typedef {NonNullable<Model["curve"]>[number]} CurvePoint
 * @typedef {import("contracts/alert.schema").AnAlert} Alert
 * @typedef {[number | null, number | null]} Point Null is infinity.
 * @typedef {import("contracts/campaigns.schema").TheListOfCampaigns[number] & {material: string | null, median: Point[],
 *   characteristic: Point[], failures: Point[], unbroken: Point[], running: string[]}} Card
 * @typedef {{node: HTMLElement, update: (report: Report) => void}} View
 */
export {};
