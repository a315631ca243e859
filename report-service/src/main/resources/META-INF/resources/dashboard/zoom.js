/** @import {Axis} from "./axis.js" */
/** @import {Chart} from "./chart.js" */

const STEP = 1.4;
const STRIDE = 0.15;
const NARROWEST = 1e-4;
const WIDEST = 4;

/** @type {Record<string, [number, number, number]>} */
const KEYS = {
  "+": [1 / STEP, 0, 0],
  "=": [1 / STEP, 0, 0],
  "-": [STEP, 0, 0],
  ArrowLeft: [1, -STRIDE, 0],
  ArrowRight: [1, STRIDE, 0],
  ArrowUp: [1, 0, STRIDE],
  ArrowDown: [1, 0, -STRIDE],
};

/** The reader's window on a chart, which new data leave as it is. The plain wheel is left to scroll the page. */
export class Zoom {
  /** @type {Axis[] | undefined} */
  #window;
  /** @type {Axis[]} */
  #whole = [];
  #chart;

  /** @param {Chart} chart */
  constructor(chart) {
    this.#chart = chart;
    const { node } = chart;
    node.tabIndex = 0;
    node.addEventListener("dblclick", () => this.reset());
    node.addEventListener("keydown", (event) => this.#key(event));
    node.addEventListener(
      "wheel",
      (event) => {
        if (event.ctrlKey || event.shiftKey) {
          event.preventDefault();
          this.#change(STEP ** (Math.sign(event.deltaY || event.deltaX) / 2), [0, 0], chart.under(event));
        }
      },
      { passive: false },
    );
    node.addEventListener("pointermove", (event) => {
      if (event.buttons === 1 && this.#window) {
        this.#change(1, [-event.movementX / node.clientWidth, event.movementY / node.clientHeight]);
      }
    });
  }

  /**
   * The axes to draw, given those that hold everything. A window does not outlive its scale or unit.
   *
   * @param {Axis[]} whole
   */
  axes(whole) {
    this.#whole = whole;
    if (this.#window?.some((axis, i) => axis.log !== whole[i].log || axis.name !== whole[i].name)) {
      this.#window = undefined;
    }
    return this.#window ?? whole;
  }

  /** @param {number} steps Inwards. */
  by(steps) {
    this.#change(STEP ** -steps, [0, 0]);
  }

  reset() {
    this.#window = undefined;
    this.#chart.redraw();
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.key === "0" && !event.ctrlKey) {
      this.reset();
    } else if (event.key in KEYS && !(event.ctrlKey || event.metaKey || event.altKey)) {
      event.preventDefault();
      const [factor, ...shift] = KEYS[event.key];
      this.#change(factor, shift);
    }
  }

  /**
   * @param {number} factor
   * @param {number[]} shift In shares of the window.
   * @param {number[]} [centre]
   */
  #change(factor, shift, centre) {
    const next = (this.#window ?? this.#whole).map((axis, i) => {
      const fixed = centre?.[i] ?? (axis.min + axis.max) / 2;
      const moved = (/** @type {number} */ end) => fixed + factor * (end - fixed) + shift[i] * (axis.max - axis.min);
      return { ...axis, min: moved(axis.min), max: moved(axis.max) };
    });
    const share = (next[0].max - next[0].min) / (this.#whole[0].max - this.#whole[0].min);
    if (share > NARROWEST && share < WIDEST) {
      this.#window = next;
      this.#chart.redraw();
    }
  }
}
