// @ts-check
import { moneyAxis, rangeOf, timeAxis } from "../curve/axes.js";
import { BLUE, MUTED, lineChart, lineKey } from "../curve/line-chart.js";
import { byId, fill } from "../dom.js";
import { date, number } from "../phrases.js";
import { greatestLead, spendOf } from "./spend.js";

const MOST_SAMPLES = 500;
const PLAN = { borderColor: BLUE, borderWidth: 2.5, data: [] };
const AS_IT_STANDS = { borderColor: MUTED, borderWidth: 1.5, borderDash: [6, 4], data: [] };

/** @typedef {import("./spend.js").Spend} Spend */

/**
 * The cumulative spend of the selected plan, and of the schedule as it stands.
 * @param {CostReport} report
 * @returns {View}
 */
export function spendView(report) {
  const standing = spendOf(report, report.asItStands, report.archive.original);
  const hasChoices = document.getElementById("plan") !== null;
  let planned = standing;
  const frame = byId("spend-chart");
  /** @type {(() => void) | undefined} */
  let redraw;
  let isInView = false;
  let isStale = false;

  /** @param {boolean} isNarrow */
  function describe(isNarrow) {
    const series = [lineOf(planned, PLAN), ...(hasChoices ? [lineOf(standing, AS_IT_STANDS)] : [])];
    const points = series.flatMap(({ data }) => data);
    const times = { min: 0, max: 1.02 * Math.max(planned.byTime.length - 1, standing.byTime.length - 1, 1) };
    const amounts = rangeOf([0, ...points.map(({ y }) => y)], [], 0, 0.04);
    const min = points.some(({ y }) => y < 0) ? amounts.min : 0;
    return {
      series,
      x: timeAxis(report, report.dates ? date(report.dates.starts[0]) : "the start", times, isNarrow),
      y: moneyAxis(report, { ...amounts, min }, isNarrow, ""),
    };
  }

  if (hasChoices) {
    fill(byId("spend-legend"), lineKey("This plan", PLAN), lineKey(report.units.standingLabel, AS_IT_STANDS));
  }

  function draw() {
    isStale = false;
    redraw?.();
    redraw ??= lineChart(frame, 300, describe);
  }

  // Drawing takes longer than all else that follows a selection, so it waits until the chart can be seen.
  new IntersectionObserver((entries) => {
    isInView = entries[entries.length - 1].isIntersecting;
    if (isInView && isStale) {
      draw();
    }
  }).observe(frame);

  return ({ point, plan }, forPrint) => {
    if (plan) {
      planned = spendOf(report, point, plan);
      fill(
        byId("spend-summary"),
        ...summaryOf(report, point, hasChoices ? greatestLead(planned, standing) : undefined),
      );
      isStale = true;
      if (isInView || forPrint || !redraw) {
        draw();
      }
    }
  };
}

/**
 * It rises straight up at the finish by what counts only then, and ends in a dot.
 * @param {Spend} spend
 * @param {import("../curve/line-chart.js").Series} style
 */
function lineOf({ byTime, finish, atFinish }, style) {
  const last = byTime.length - 1;
  const step = Math.ceil(byTime.length / MOST_SAMPLES);
  /** @type {XY[]} */
  const data = [];
  for (let time = 0; time <= last; time++) {
    if (time === finish) {
      data.push({ x: time, y: byTime[time] - atFinish });
    }

    if (time % step === 0 || time === finish || time === last) {
      data.push({ x: time, y: byTime[time] });
    }
  }

  const pointRadius = data.map((_, index) => (index === data.length - 1 ? 3.5 : 0));
  return { ...style, data, pointRadius, backgroundColor: style.borderColor };
}

/**
 * @param {CostReport} report
 * @param {Point} point
 * @param {{ time: number, amount: number } | undefined} lead Undefined where there is only the schedule.
 */
function summaryOf({ words, dates, units }, point, lead) {
  const total = ["Spending rises to ", words.money(point.total), "."];
  if (lead === undefined) {
    return total;
  }

  const amount = Number(lead.amount.toFixed(units.shownDecimals));
  const when = dates ? date(dates.finishes[lead.time]) : `${units.period} ${number(lead.time)}`;
  return amount === 0
    ? [...total, ` At no time has this plan spent more than ${units.standing}.`]
    : [
        ...total,
        ` By the end of ${when}, this plan has spent `,
        words.difference(amount),
        ` more than ${units.standing}. That is the most at any time.`,
      ];
}
