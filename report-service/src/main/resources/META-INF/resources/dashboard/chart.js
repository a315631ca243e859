/** @import {Look, Plot} from "./plot.js" */
import { el } from "./dom.js";
import { colours, LIGHT } from "./theme.js";
import { init } from "./vendor/echarts.esm.min.js";

const EXPORTED = { ...LIGHT, font: 15, width: 1100, height: 720 };

/** A plot on the page. It holds a canvas only while it is shown, and redraws for a new size or theme. */
export class Chart {
  /** @type {import("echarts").ECharts | undefined} */
  #canvas;
  /** @type {((look: Look) => Plot) | undefined} */
  #make;

  /** @param {string} label For those who cannot see it. */
  constructor(label) {
    this.node = el("div", { class: "chart", role: "img", "aria-label": label });
    new ResizeObserver(() => {
      this.#canvas?.resize();
      this.redraw();
    }).observe(this.node);
  }

  /** @param {(look: Look) => Plot} make */
  draw(make) {
    this.#make = make;
    this.redraw();
  }

  redraw = () => {
    const { clientWidth: width, clientHeight: height } = this.node;
    if (!width || !this.#make) {
      document.removeEventListener("theme", this.redraw);
      this.#canvas?.dispose();
      this.#canvas = undefined;
      return;
    }
    document.addEventListener("theme", this.redraw);
    const font = 0.93 * parseFloat(getComputedStyle(document.documentElement).fontSize);
    this.#canvas ??= init(this.node);
    this.#canvas.setOption(this.#make({ ...colours(), font, width, height }).option(), { replaceMerge: ["series"] });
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
   * The plot as it is now, on white and under a title, as a data URL.
   *
   * @param {"svg" | "png"} type
   * @param {string} title
   */
  picture(type, title) {
    const { width, height } = EXPORTED;
    const chart =
      type === "svg"
        ? init(null, null, { renderer: "svg", ssr: true, width, height })
        : init(el("div"), null, { width, height });
    if (this.#make) {
      chart.setOption({ ...Object.assign(this.#make(EXPORTED), { title }).option(), tooltip: { show: false } });
    }
    const url =
      type === "svg"
        ? `data:image/svg+xml;charset=utf-8,${encodeURIComponent(chart.renderToSVGString())}`
        : chart.getDataURL({ pixelRatio: 2 });
    chart.dispose();
    return url;
  }
}
