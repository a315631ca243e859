/** @import {Report, View} from "./types.js" */
/** @import {Look} from "./plot.js" */
import { Chart } from "./chart.js";
import { button, el, note, show } from "./dom.js";
import { Plot } from "./plot.js";
import { curve, headline, headlineId, models } from "./report.js";
import { addAims, addHeadline, addOverlay, addSpecimens, addVeil, fitted, snAxes } from "./sn-marks.js";
import { caveat } from "./words.js";
import { Zoom } from "./zoom.js";

/**
 * The S-N plot with its controls: scale, zoom, other models, replay and pictures.
 *
 * @implements {View}
 */
export class SnPlot {
  #chart = new Chart(
    "S-N plot. Plus, minus, zero and the arrow keys zoom and move it. The Specimens tab has its data.",
  );
  #zoom = new Zoom(this.#chart);
  #log = el("input", { type: "checkbox", checked: "" });
  #slider = el("input", { type: "range", class: "grow", min: "0", "aria-label": "Replay the campaign" });
  #moment = el("output", { class: "soft" });
  #replay = el("div", { class: "row" }, "Replay", this.#slider, this.#moment);
  #heading = el("div", { class: "grow heading" });
  #choices = el("div", { class: "row soft" });
  /** @type {Set<string>} */
  #overlaid = new Set();
  /** @type {number | undefined} How many specimens had finished at the moment that is replayed. */
  #finished;
  /** @type {Report | undefined} */
  #report;

  constructor() {
    this.#chart.node.classList.add("main");
    const controls = el(
      "div",
      { class: "row" },
      this.#heading,
      el("label", {}, this.#log, " Log stress"),
      button("+", () => this.#zoom.by(1), {
        "aria-label": "Zoom in",
        title: "Or Ctrl and the wheel. Then drag to move.",
      }),
      button("−", () => this.#zoom.by(-1), { "aria-label": "Zoom out" }),
      button("Show all", () => this.#zoom.reset()),
      button("SVG", () => this.#save("svg")),
      button("PNG", () => this.#save("png")),
    );
    this.node = el("section", { class: "panel stack" }, controls, this.#chart.node, this.#replay, this.#choices);
    this.node.addEventListener("input", ({ target }) => {
      if (target === this.#slider) {
        this.#finished = this.#report?.convergence.at(this.#slider.valueAsNumber)?.specimens;
      } else if (target instanceof HTMLInputElement && target.name) {
        this.#overlaid[target.checked ? "add" : "delete"](target.name);
      }
      if (this.#report) {
        this.update(this.#report);
      }
    });
  }

  /** @param {Report} report */
  update(report) {
    this.#report = report;
    const steps = report.convergence;
    const index = steps.findIndex((step) => step.specimens >= (this.#finished ?? Infinity));
    const step = index < 0 ? undefined : steps[index];
    this.#replay.hidden = steps.length < 2;
    this.#slider.max = String(steps.length);
    this.#slider.value = String(step ? index : steps.length);
    const moment = step ? `after ${step.specimens} specimens` : "now";
    show(this.#moment, moment);
    this.#slider.setAttribute("aria-valuetext", moment);
    const remark = caveat(report, headline(report));
    show(
      this.#heading,
      el("h2", {}, step ? `Replay: ${headlineId(report)} ${moment}` : headlineId(report)),
      el("div", { class: "soft remark" }, !step && remark && ` ${remark}`),
    );
    const others = Object.keys(models(report)).filter((id) => id !== headlineId(report));
    show(this.#choices, others.length > 0 && note("Lay over:"), ...others.map((id) => choice(report, id)));
    this.#choices.querySelectorAll("input").forEach((box) => (box.checked = this.#overlaid.has(box.name)));
    this.#chart.draw((look) => (step ? this.#then(look, report, step) : this.#now(look, report)));
  }

  /**
   * @param {Look} look
   * @param {Report} report
   */
  #frame(look, report) {
    const [x, y] = this.#zoom.axes(snAxes(report, this.#log.checked));
    return new Plot(look, x, y);
  }

  /**
   * @param {Look} look
   * @param {Report} report
   */
  #now(look, report) {
    const plot = this.#frame(look, report);
    addSpecimens(plot, report, [...fitted(report), ...report.specimens.filter((test) => test.outcome === "invalid")]);
    addHeadline(plot, report);
    const overlays = Object.entries(models(report)).filter(
      ([id]) => this.#overlaid.has(id) && id !== headlineId(report),
    );
    overlays.forEach(([id, model], i) => addOverlay(plot, id, model, i));
    if ([headline(report), ...overlays.map(([, model]) => model)].some((model) => curve(model).length)) {
      addVeil(plot, fitted(report));
    }
    addAims(plot, report);
    return plot;
  }

  /**
   * @param {Look} look
   * @param {Report} report
   * @param {Report["convergence"][number]} step
   */
  #then(look, report, step) {
    const plot = this.#frame(look, report);
    const tests = fitted(report)
      .filter((test) => test.outcome !== "running")
      .slice(0, step.specimens);
    addSpecimens(plot, report, tests);
    plot
      .line(
        "median then",
        step.lives.map((at) => [at.median, at.stress]),
        { color: look.median },
      )
      .line(
        `design curve then${step.approximate ? " (approximate)" : ""}`,
        step.lives.map((at) => [at.characteristic, at.stress]),
        { color: look.design, width: 3 },
      )
      .line(
        "design curve now",
        curve(headline(report)).map((at) => [at.characteristic, at.stress]),
        { color: look.soft, type: [2, 3] },
      );
    addVeil(plot, tests);
    return plot;
  }

  /** @param {"svg" | "png"} type */
  #save(type) {
    const report = this.#report;
    if (report) {
      const title = `${report.settings.title ?? report.campaign}, version ${report.version}: ${this.#heading.textContent}`;
      el("a", { href: this.#chart.picture(type, title), download: `${report.campaign}.${type}` }).click();
    }
  }
}

/**
 * @param {Report} report
 * @param {string} id
 */
function choice(report, id) {
  const model = models(report)[id];
  const box = el("input", { type: "checkbox", name: id });
  box.disabled = model.status !== "fitted";
  return el(
    "label",
    { title: model.reason ?? "" },
    box,
    ` ${id}`,
    box.disabled && ` (${model.status.replace("-", " ")})`,
  );
}
