/** @import {CampaignPage, ChartBlock, Overlay, ReplayFrame, View} from "./types.js" */
import { Chart } from "./chart.js";
import { button, el, note, show } from "./dom.js";
import { sectionsOf } from "./sections.js";
import { Zoom } from "./zoom.js";

/**
 * The S-N plot with its controls: scale, zoom, other models, replay and pictures.
 *
 * @implements {View}
 */
export class SnPlot {
  #chart = new Chart();
  #zoom = new Zoom(this.#chart);
  #log = el("input", { type: "checkbox", checked: "" });
  #slider = el("input", { type: "range", class: "grow", min: "0", "aria-label": "Replay the campaign" });
  #moment = el("output", { class: "soft" });
  #replay = el("div", { class: "row" }, "Replay", this.#slider, this.#moment);
  #title = el("h2");
  #remark = el("div", { class: "soft remark" });
  #choices = el("div", { class: "row soft" });
  /** @type {Set<string>} */
  #overlaid = new Set();
  /** @type {ReplayFrame[]} */
  #frames = [];
  /** How many specimens had finished at the moment that is replayed. */
  #finished = Infinity;
  /** @type {CampaignPage | undefined} */
  #page;
  #area;

  /** @param {string} area Of the view. Its first section holds the chart. */
  constructor(area) {
    this.#area = area;
    this.#chart.node.classList.add("main");
    const controls = el(
      "div",
      { class: "row" },
      el("div", { class: "grow heading" }, this.#title),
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
    this.node = el(
      "section",
      { class: "panel stack" },
      el("div", {}, controls, this.#remark),
      this.#chart.node,
      this.#replay,
      this.#choices,
    );
    this.node.addEventListener("input", ({ target }) => {
      if (target === this.#slider) {
        this.#finished = this.#frames.at(this.#slider.valueAsNumber)?.finished ?? Infinity;
      } else if (target instanceof HTMLInputElement && target.name) {
        this.#overlaid[target.checked ? "add" : "delete"](target.name);
      }
      if (this.#page) {
        this.update(this.#page);
      }
    });
  }

  /** @param {CampaignPage} page */
  update(page) {
    this.#page = page;
    const section = sectionsOf(page, this.#area).at(0);
    const chart = section?.blocks.find((block) => block.type === "Chart");
    this.node.hidden = !chart;
    if (!section || !chart) {
      return;
    }
    this.#frames = chart.replay;
    const frame = chart.replay.find((one) => one.finished >= this.#finished);
    this.#replay.hidden = chart.replay.length < 2;
    this.#slider.max = String(chart.replay.length);
    this.#slider.value = String(frame ? chart.replay.indexOf(frame) : chart.replay.length);
    this.#slider.setAttribute("aria-valuetext", frame?.label ?? "now");
    show(this.#moment, frame?.label ?? "now");
    show(this.#title, frame ? `Replay: ${section.title} ${frame.label}` : section.title);
    show(this.#remark, ...section.blocks.map((block) => !frame && block.type === "Paragraph" && block.text));
    this.#remark.title = this.#remark.textContent ?? "";
    show(this.#choices, chart.overlays.length > 0 && note("Lay over:"), ...chart.overlays.map(choice));
    this.#choices.querySelectorAll("input").forEach((box) => (box.checked = this.#overlaid.has(box.name)));
    const overlaid = chart.overlays.filter((one) => this.#overlaid.has(one.id)).flatMap((one) => one.series);
    this.#chart.draw(
      {
        ...chart,
        description: `${chart.description}. Plus, minus, zero and the arrow keys zoom and move it. The Specimens tab has its data.`,
        y: { ...chart.y, log: this.#log.checked },
        series: frame ? replayed(chart, frame) : [...chart.series, ...overlaid],
        notice: frame ? "" : chart.notice,
      },
      (whole) => this.#zoom.axes(whole),
    );
  }

  /** @param {"svg" | "png"} type */
  #save(type) {
    if (this.#page) {
      const { campaign, version, view } = this.#page;
      const caption = {
        title: `${view.title}, version ${version}: ${this.#title.textContent}`,
        remark: this.#remark.textContent ?? "",
      };
      el("a", { href: this.#chart.picture(type, caption), download: `${campaign}.${type}` }).click();
    }
  }
}

/**
 * @param {ChartBlock} chart
 * @param {ReplayFrame} frame
 */
function replayed(chart, frame) {
  const specimens = chart.series.map((series) => ({
    ...series,
    points: series.points.filter(([, , , finished]) => (finished ?? Infinity) <= frame.finished),
  }));
  return [...specimens, ...frame.series];
}

/** @param {Overlay} overlay */
function choice({ id, label, hint, series }) {
  const box = el("input", { type: "checkbox", name: id });
  box.disabled = series.length === 0;
  return el("label", { title: hint }, box, ` ${label}`);
}
