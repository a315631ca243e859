/** @import {Axis} from "./axis.js" */
/** @import {Point} from "./types.js" */
import { place, ticks } from "./axis.js";
import { el } from "./dom.js";

/** @typedef {typeof import("./theme.js").LIGHT & {font: number, width: number, height: number}} Look */

/** Shapes that tell series apart without their colour. */
export const SYMBOLS = [
  "circle",
  "path://M0 0h8v8h-8z",
  "path://M0 8h8l-4 -8z",
  "path://M4 0l4 4l-4 4l-4 -4z",
  "path://M0 0h8l-4 8z",
  "path://M3 0h2v3h3v2h-3v3h-2v-3h-3v-2h3z",
  "path://M8 0v8l-8-4z",
];
export const DASHES = [
  [2, 3],
  [10, 3, 2, 3],
  [14, 5],
  [8, 3, 2, 3, 2, 3],
  [4, 8],
];

/** From so many points on, they are drawn as one shape. */
const MANY = 600;

/** Lines, areas and dots on two axes, as an option for ECharts. What has a name enters the legend. */
export class Plot {
  /** @type {{name: string, [option: string]: unknown}[]} */
  #series = [];

  /**
   * @param {Look} look
   * @param {Axis} x
   * @param {Axis} y
   */
  constructor(look, x, y) {
    this.look = look;
    this.x = x;
    this.y = y;
    this.title = "";
  }

  /**
   * @param {string} name
   * @param {Point[]} points
   * @param {{color: string, width?: number, type?: string | number[]}} style
   */
  line(name, points, { color, width = 1.5, type = "solid" }) {
    return this.#add(name, points, {
      type: "line",
      symbol: "none",
      silent: true,
      color,
      lineStyle: { width: this.#scaled(width), type },
      data: this.#places(points),
      z: 3,
    });
  }

  /**
   * @param {string} name
   * @param {Point[]} outline
   * @param {{color: string, opacity: number, edge?: string, z?: number}} style
   */
  area(name, outline, { color, opacity, edge, z = 2 }) {
    const places = this.#places(outline);
    /** @type {import("echarts").CustomSeriesRenderItem} */
    const renderItem = (_, api) => ({
      type: "polygon",
      shape: { points: places.map((at) => api.coord(at)) },
      style: { fill: color, fillOpacity: opacity, stroke: edge, lineDash: [3, 3] },
    });
    return this.#add(name, outline, {
      type: "custom",
      renderItem,
      clip: true,
      silent: true,
      itemStyle: { color, opacity: edge ? 0.6 : opacity, borderColor: edge, borderWidth: edge ? 1 : 0 },
      data: places.slice(0, 1),
      z,
    });
  }

  /**
   * @param {string} name
   * @param {Point[]} points
   * @param {{color: string, symbol?: string, size?: number[], offset?: number, hollow?: boolean, moves?: string[], tip?: (index: number) => string}} style
   *   With the names in `moves`, each dot glides to its next place.
   */
  dots(name, points, { color, symbol = "circle", size = [8, 8], offset = 0, hollow = false, moves, tip }) {
    const crowd = points.length > MANY ? 0.5 : 1;
    return this.#add(name, points, {
      type: "scatter",
      symbol,
      symbolSize: size.map((length) => this.#scaled(crowd * length)),
      symbolOffset: [this.#scaled(crowd * offset), 0],
      itemStyle: hollow
        ? { color: "transparent", borderColor: color, borderWidth: this.#scaled(1.3), opacity: 1 }
        : { color, opacity: 0.85 },
      large: !hollow && !offset,
      largeThreshold: MANY,
      progressive: 0,
      animation: Boolean(moves) && !matchMedia("(prefers-reduced-motion)").matches,
      animationDuration: 0,
      data: this.#places(points).map((value, i) => (moves ? { value, name: moves[i] } : value)),
      silent: !tip,
      // The library would take a string for HTML.
      tooltip: {
        formatter: (/** @type {{dataIndex: number}} */ dot) => el("div", { class: "tip" }, tip?.(dot.dataIndex)),
      },
      z: 6,
    });
  }

  option() {
    const { font, ink, soft, paper, width, height } = this.look;
    const named = this.#series.filter((series) => series.name);
    const names = named.map((series) => series.name);
    const rows = Math.ceil(names.reduce((sum, name) => sum + font * (0.56 * name.length + 3.8), 0) / (0.88 * width));
    const textStyle = { color: ink, fontSize: font, fontFamily: "system-ui, sans-serif" };
    return {
      backgroundColor: paper,
      textStyle,
      title: {
        text: this.title,
        textStyle: { ...textStyle, width: width - 2 * font, overflow: "truncate" },
        left: "center",
        top: 0,
      },
      grid: {
        left: 6 * font,
        right: 1.6 * font,
        top: (this.title ? 2.6 : 0.8) * font,
        bottom: (3.8 + 1.9 * rows) * font,
        show: true,
        borderColor: soft,
        z: 5,
        outerBoundsMode: "none",
      },
      legend: {
        data: named.map(({ name, type }) => ({ name, ...(type === "line" && { itemStyle: { opacity: 0 } }) })),
        symbolKeepAspect: true,
        bottom: 0,
        selectedMode: false,
        textStyle,
        itemWidth: 2 * font,
        itemHeight: 0.75 * font,
        itemGap: 0.9 * font,
        padding: 2,
      },
      tooltip: { confine: true, backgroundColor: paper, borderColor: soft, textStyle, transitionDuration: 0 },
      xAxis: this.#axis(this.x, width / (6.5 * font), 2.3),
      yAxis: this.#axis(this.y, height / (4 * font), 4.8),
      series: this.#series,
    };
  }

  /**
   * @param {Axis} axis
   * @param {number} room
   * @param {number} gap
   */
  #axis(axis, room, gap) {
    const { font, ink, soft, grid } = this.look;
    const marks = ticks(axis, Math.max(3, room));
    return {
      type: "value",
      animation: false,
      min: axis.min,
      max: axis.max,
      name: axis.name,
      nameLocation: "middle",
      nameGap: gap * font,
      nameMoveOverlap: false,
      nameTextStyle: { color: ink, fontSize: font },
      axisLine: { show: false, onZero: false },
      axisTick: { show: false, customValues: [...marks.keys()] },
      axisLabel: {
        color: soft,
        fontSize: font,
        showMinLabel: true,
        showMaxLabel: true,
        customValues: [...marks.keys()].filter((at) => marks.get(at)),
        formatter: (/** @type {number} */ at) => marks.get(at) ?? "",
      },
      splitLine: { lineStyle: { color: grid } },
    };
  }

  /**
   * @param {string} name
   * @param {Point[]} points
   * @param {Record<string, unknown>} series
   */
  #add(name, points, series) {
    if (points.length) {
      this.#series.push({ id: `${series.type} ${name || this.#series.length}`, name, animation: false, ...series });
    }
    return this;
  }

  /** @param {Point[]} points */
  #places(points) {
    return points.map(([x, y]) => [place(this.x, x), place(this.y, y)]);
  }

  /** @param {number} pixels At the smallest font. */
  #scaled(pixels) {
    return (pixels * this.look.font) / 13;
  }
}

/**
 * The outline of a rectangle.
 *
 * @param {Point} across
 * @param {Point} up
 * @returns {Point[]}
 */
export function box([left, right], [bottom, top]) {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/**
 * The outline between two lines.
 *
 * @param {Point[]} one
 * @param {Point[]} other
 */
export function between(one, other) {
  return [...one, ...other.toReversed()];
}

/** @type {Point} */
export const EVERYWHERE = [-Infinity, Infinity];
