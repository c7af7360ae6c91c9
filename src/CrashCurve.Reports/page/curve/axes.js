// @ts-check
import { capitalised, date, number } from "../phrases.js";

const GRID = "#e9edf1";

/** @typedef {import("./line-chart.js").Axis} Axis */

/**
 * The range that shows some values, with a margin, and with those of the limits that lie near enough to them.
 * @param {number[]} values
 * @param {(number | undefined)[]} limits
 * @param {number} least The narrowest that the range may be.
 * @param {number} margin As a share of the range.
 */
export function rangeOf(values, limits, least, margin) {
  let min = values.reduce((low, value) => Math.min(low, value));
  let max = values.reduce((high, value) => Math.max(high, value));
  const [low, high, reach] = [min, max, Math.max(max - min, least)];
  for (const limit of limits) {
    if (limit !== undefined && limit >= low - reach && limit <= high + reach) {
      [min, max] = [Math.min(min, limit), Math.max(max, limit)];
    }
  }

  const room = Math.max(margin * (max - min), (least - (max - min)) / 2);
  return { min: min - room, max: max + room };
}

/**
 * Both charts share it, so that they line up.
 * @param {CostReport} report
 */
export function durationRange(report) {
  const durations = [report.asItStands, ...report.points, ...report.pastCheapest].map((point) => point.duration);
  return rangeOf(durations, [report.limits.deadline, report.limits.due, report.unlevelled?.duration], 4, 0.04);
}

/**
 * @param {string} title
 * @param {{ min: number, max: number }} range
 * @param {number} mostTicks
 * @param {(value: number, step: number) => string | string[]} label
 * @returns {Axis}
 */
export function linearAxis(title, range, mostTicks, label, wholeOnly = false) {
  return {
    type: "linear",
    ...range,
    title: { display: title !== "", text: title },
    border: { display: false },
    grid: { color: GRID, tickLength: 6, tickColor: "transparent" },
    ticks: {
      includeBounds: false,
      maxTicksLimit: mostTicks,
      maxRotation: 0,
      ...(wholeOnly && { precision: 0 }),
      callback: (value, _, ticks) => label(Number(value), ticks.length > 1 ? ticks[1].value - ticks[0].value : 1),
    },
  };
}

/**
 * @param {CostReport} report
 * @param {boolean} isNarrow
 */
export function durationAxis(report, isNarrow) {
  const from = report.dates ? `${date(report.dates.starts[0])}, and the finish date` : "start to finish";
  return timeAxis(report, from, durationRange(report), isNarrow);
}

/**
 * Periods, each over the date of the work that ends then.
 * @param {CostReport} report
 * @param {string} from What they count from.
 * @param {{ min: number, max: number }} range
 * @param {boolean} isNarrow
 */
export function timeAxis(report, from, range, isNarrow) {
  return linearAxis(
    `${capitalised(report.units.period)}s from ${from}`,
    range,
    isNarrow ? 7 : report.dates ? 9 : 12,
    (duration) => {
      const day = report.dates?.finishes[duration];
      const lines = day === undefined ? [] : isNarrow ? date(day).split(/\s(?=\d+$)/) : [date(day)];
      return duration < 0 ? "" : [number(duration), ...lines];
    },
    true,
  );
}

/**
 * Amounts too wide for the axis are shortened, with as many decimals as tell the ticks apart.
 * @param {CostReport} report
 * @param {{ min: number, max: number }} range
 * @param {boolean} isNarrow
 * @param {string} plus The sign of a positive amount.
 * @returns {Axis}
 */
export function moneyAxis(report, range, isNarrow, plus) {
  const { currency } = report.units;
  const size = Math.max(Math.abs(range.min), Math.abs(range.max));
  const [unit, suffix] =
    size < (isNarrow ? 1e4 : 1e8) ? [1, ""] : size < 1e6 ? [1e3, "k"] : size < 1e9 ? [1e6, "m"] : [1e9, "bn"];
  const axis = linearAxis(report.words.hasCode ? currency : "", range, 10, (value, step) => {
    const decimals = Math.min(Math.max(Math.ceil(-Math.log10(step / unit) - 1e-6), 0), 12);
    const digits = Math.abs(value / unit).toLocaleString("en-US", {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
    return value === 0 ? "0" : `${value < 0 ? "−" : plus}${report.words.hasCode ? "" : currency}${digits}${suffix}`;
  });
  const width = (isNarrow ? 52 : 80) + (report.words.hasCode ? 20 : 0);
  return {
    ...axis,
    afterFit: (/** @type {import("chart.js").Scale} */ scale) => void (scale.width = Math.max(scale.width, width)),
  };
}
