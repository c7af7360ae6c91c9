// @ts-check
import { svg } from "../dom.js";
import { LabelPlacer } from "./label-placer.js";

/**
 * The total at which the budget is spent.
 * @param {CostReport} report
 */
export function budgetLine({ limits }) {
  return limits.budget === undefined ? undefined : limits.budget + limits.outsideBudget;
}

/**
 * Sentences for the limits that lie too far from the curve to be drawn.
 * @param {CostReport} report
 * @param {{ min: number, max: number }} durations
 * @param {{ min: number, max: number }} costs
 */
export function limitsOffChart(report, durations, costs) {
  const { limits, words } = report;
  return [
    ...timeLimits(report)
      .filter(({ time }) => time < durations.min || time > durations.max)
      .map(({ name, time }) => `The ${name.toLowerCase()}, at ${words.periods(time)}, lies off the chart. `),
    ...((budgetLine(report) ?? costs.min) > costs.max
      ? ["The budget of ", words.money(limits.budget ?? 0), " lies above the chart."]
      : []),
  ];
}

/**
 * The lines of the limits and the named schedules, each with a label clear of the curve and of the others.
 * @param {CostReport} report
 * @param {import("./line-chart.js").Drawn} chart
 * @param {(point: Point) => XY} pixelOf
 */
export function annotate(report, chart, pixelOf) {
  const area = chart.chartArea;
  const placer = new LabelPlacer(area, chart.ctx);
  placer.avoidLine([...report.points, ...report.pastCheapest].map(pixelOf));
  /** @type {SVGElement[]} */
  const marks = [];
  /** @type {{ text: string, anchors: XY[], gap: number }[]} */
  const labels = [];

  /** @type {(name: string, from: XY, to: XY) => void} */
  const rule = (name, from, to) => {
    placer.avoidLine([from, to]);
    marks.push(
      svg("path", { class: `rule ${name.split(" ")[0].toLowerCase()}`, d: `M${from.x} ${from.y}L${to.x} ${to.y}` }),
    );
    const anchors = [0.04, 0.15, 0.3, 0.5, 0.96].map((share) => ({
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
    }));
    labels.push({ text: name, anchors, gap: 5 });
  };

  for (const { name, time } of timeLimits(report)) {
    const x = chart.scales.x.getPixelForValue(time);
    if (x >= area.left && x <= area.right) {
      rule(name, { x, y: area.top }, { x, y: area.bottom });
    }
  }

  const budget = budgetLine(report);
  const y = budget === undefined ? -1 : chart.scales.y.getPixelForValue(budget);
  if (y >= area.top && y <= area.bottom) {
    rule("Budget", { x: area.right, y }, { x: area.left, y });
  }

  for (const { name, point, isOriginal } of namedPoints(report).reverse()) {
    const at = pixelOf(point);
    if (at.x < area.left || at.x > area.right || at.y < area.top || at.y > area.bottom) {
      continue;
    }

    placer.avoidBox({ left: at.x - 9, top: at.y - 9, right: at.x + 9, bottom: at.y + 9 });
    marks.push(
      isOriginal
        ? svg("path", { class: "original", d: `M${at.x} ${at.y - 7}l7 7l-7 7l-7 -7z` })
        : svg("circle", { class: "end", cx: at.x, cy: at.y, r: 4.5 }),
    );
    labels.unshift({ text: name, anchors: [at], gap: 14 });
  }

  return [
    ...marks,
    ...labels.map(({ text, anchors, gap }) => svg("text", { ...placer.place(text, anchors, gap) }, text)),
  ];
}

/** @param {CostReport} report */
function timeLimits({ limits: { deadline, due } }) {
  const limits =
    deadline === due
      ? [{ name: "Deadline and due date", time: due }]
      : [
          { name: "Deadline", time: deadline },
          { name: "Due date", time: due },
        ];
  return limits.flatMap(({ name, time }) => (time === undefined ? [] : [{ name, time }]));
}

/**
 * Schedules that coincide share a label.
 * @param {CostReport} report
 */
function namedPoints({ points, chosen, asItStands, unlevelled, units }) {
  const ends =
    points.length === 1
      ? [{ name: "Cheapest and fastest", point: points[0] }]
      : [
          { name: "Cheapest", point: points[points.length - 1] },
          { name: "Fastest", point: points[0] },
        ];
  if (chosen !== undefined && chosen > 0 && chosen < points.length - 1) {
    ends.push({ name: "Chosen", point: points[chosen] });
  }

  const same = ends.find(
    ({ point: { duration, finish, total } }) =>
      duration === asItStands.duration && finish === asItStands.finish && total === asItStands.total,
  );
  const label = units.standingLabel;
  return [
    ...ends.filter((end) => end !== same).map((end) => ({ ...end, isOriginal: false })),
    { name: same ? `${label} (${same.name.toLowerCase()})` : label, point: asItStands, isOriginal: true },
    ...(unlevelled ? [{ name: "As it stands, over the limits", point: unlevelled, isOriginal: true }] : []),
  ];
}
