/** @import {ChartAxis} from "./types.js" */
import { number } from "./words.js";

/**
 * The library's own logarithmic axis cannot span less than a decade well. So every axis is linear to it, and holds
 * logarithms where it is logarithmic to the reader.
 *
 * @typedef {{name: string, log: boolean, min: number, max: number, marks?: Map<number, string>}} Axis
 */

const MARGIN = 0.06;

/** @param {ChartAxis} axis */
export function axisOf({ name, log, low, high, ticks }) {
  const axis = axisOver(name, log, [low, high]);
  return ticks.length ? { ...axis, marks: new Map(ticks.map((tick) => [place(axis, tick.value), tick.label])) } : axis;
}

/**
 * One that holds those of the values that it can show.
 *
 * @param {string} name
 * @param {boolean} log
 * @param {(number | null | undefined)[]} values
 * @returns {Axis}
 */
export function axisOver(name, log, values) {
  const shown = values
    .map((value) => (log ? Math.log10(value ?? NaN) : (value ?? NaN)))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const [low, high] = [shown.at(0) ?? 0, shown.at(-1) ?? 1];
  const margin =
    high - low > 1e-6 * Math.abs(high) ? MARGIN * (high - low) : log ? 0.1 : Math.max(1, Math.abs(high) / 10);
  return { name, log, min: low - margin, max: high + margin };
}

/**
 * A value's place. Infinity, and zero on a logarithmic axis, come to lie well outside it. The server sends infinity as
 * null, and negative infinity as the lowest number.
 *
 * @param {Axis} axis
 * @param {number | null} value
 */
export function place(axis, value) {
  const known = value === -Number.MAX_VALUE ? -Infinity : (value ?? Infinity);
  const exact = axis.log ? Math.log10(Math.max(0, known)) : known;
  const reach = 3 * Math.max(axis.log ? 1 : 0, axis.max - axis.min);
  return Number.isFinite(exact) ? exact : exact > 0 ? axis.max + reach : axis.min - reach;
}

/**
 * The grid lines by their place. Those between the labelled ones have no text.
 *
 * @param {Axis} axis
 * @param {number} room For about so many labels.
 * @returns {Map<number, string>}
 */
export function ticks(axis, room) {
  const all = axis.marks
    ? [...axis.marks]
    : axis.log && axis.max - axis.min > 0.9
      ? decades(axis, room)
      : steps(axis, room);
  return new Map(all.filter(([at]) => at >= axis.min && at <= axis.max));
}

/**
 * @param {Axis} axis
 * @param {number} room
 * @returns {[number, string][]}
 */
function decades({ min, max }, room) {
  const stride = Math.ceil((max - min) / room);
  const labelled = 3 * (max - min) <= room && max - min < 2.5 ? [1, 2, 5] : [1];
  const digits = max - min < 0.8 * room ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1];
  const powers = Array.from({ length: Math.ceil((max - min) / stride) + 2 }, (_, i) => Math.floor(min) + i * stride);
  return powers.flatMap((power) =>
    digits.map(
      (digit) =>
        /** @type {[number, string]} */ ([
          power + Math.log10(digit),
          labelled.includes(digit) ? text(digit * 10 ** power, max > 4) : "",
        ]),
    ),
  );
}

/**
 * @param {Axis} axis
 * @param {number} room
 * @returns {[number, string][]}
 */
function steps(axis, room) {
  const [low, high] = axis.log ? [10 ** axis.min, 10 ** axis.max] : [axis.min, axis.max];
  const rough = (high - low) / room;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  return Array.from({ length: Math.ceil(room) + 2 }, (_, i) => (Math.floor(low / step) + i) * step).map((value) => [
    place(axis, value),
    text(value + 0, axis.log && high > 1e4),
  ]);
}

/**
 * @param {number} value
 * @param {boolean} asPower
 */
function text(value, asPower) {
  if (!asPower || value < 100) {
    return number(value, 8);
  }
  const power = Math.floor(Math.log10(value) + 1e-9);
  const leading = number(value / 10 ** power, 6);
  return (
    (leading === "1" ? "10" : `${leading}×10`) + String(power).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)])
  );
}
