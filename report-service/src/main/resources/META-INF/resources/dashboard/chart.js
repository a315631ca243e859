/** @import {Axis} from "./axis.js" */
/** @import {Caption, Look} from "./plot.js" */
/** @import {ChartBlock} from "./types.js" */
import { axisOf } from "./axis.js";
import { el } from "./dom.js";
import { chartOption } from "./plot.js";
import { colours, LIGHT } from "./theme.js";
import { init } from "./vendor/echarts.esm.min.js";

const EXPORTED = { ...LIGHT, font: 15, width: 1100, height: 720 };

/** A chart on the page. It holds a canvas only while it is shown, and redraws for a new size or theme. */
export class Chart {
  node = el("div", { class: "chart", role: "img" });
  /** @type {import("echarts").ECharts | undefined} */
  #canvas;
  /** @type {((look: Look, caption?: Caption) => ReturnType<typeof chartOption>) | undefined} */
  #option;

  constructor() {
    new ResizeObserver(() => {
      this.#canvas?.resize();
      this.redraw();
    }).observe(this.node);
  }

  /**
   * @param {ChartBlock} chart
   * @param {(whole: Axis[]) => Axis[]} zoomed The axes to draw, given those that hold everything.
   */
  draw(chart, zoomed = (whole) => whole) {
    this.node.ariaLabel = chart.description;
    this.#option = (look, caption) => chartOption(chart, zoomed([chart.x, chart.y].map(axisOf)), look, caption);
    this.redraw();
  }

  redraw = () => {
    const { clientWidth: width, clientHeight: height } = this.node;
    if (!width || !this.#option) {
      document.removeEventListener("theme", this.redraw);
      this.#canvas?.dispose();
      this.#canvas = undefined;
      return;
    }
    document.addEventListener("theme", this.redraw);
    const font = 0.93 * parseFloat(getComputedStyle(document.documentElement).fontSize);
    this.#canvas ??= init(this.node);
    this.#canvas.setOption(this.#option({ ...colours(), font, width, height }), { replaceMerge: ["series"] });
  };

  /**
   * The place on both axes under a pointer.
   *
   * @param {MouseEvent} event
   */
  under(event) {
    const { left, top } = this.node.getBoundingClientRect();
    return this.#canvas?.convertFromPixel("grid", [event.clientX - left, event.clientY - top]);
  }

  /**
   * The chart as it is now, on white and under a caption, as a data URL.
   *
   * @param {"svg" | "png"} type
   * @param {Caption} caption
   */
  picture(type, caption) {
    const { width, height } = EXPORTED;
    const chart =
      type === "svg"
        ? init(null, null, { renderer: "svg", ssr: true, width, height })
        : init(el("div"), null, { width, height });
    if (this.#option) {
      chart.setOption(this.#option(EXPORTED, caption));
    }
    const url =
      type === "svg"
        ? `data:image/svg+xml;charset=utf-8,${encodeURIComponent(chart.renderToSVGString())}`
        : chart.getDataURL({ pixelRatio: 2 });
    chart.dispose();
    return url;
  }
}
