// @ts-check
import { partsInUse } from "../data/load.js";
import { byId, fill, html, svg } from "../dom.js";
import { annotate, budgetLine, limitsOffChart } from "./annotations.js";
import { durationAxis, durationRange, moneyAxis, rangeOf } from "./axes.js";
import { BLUE, lineChart, lineKey } from "./line-chart.js";
import { followKeys, followPointer } from "./picking.js";

/** Dots are drawn only if the chart's width could hold no more than this many, at their usual spacing. */
const MOST_DOTS = 90;

/**
 * The front, the far side of the U-curve, the unproven band, the limits and the selected point.
 * @param {CostReport} report
 * @param {import("../selection.js").Selection} selection
 * @returns {View}
 */
export function totalChartView(report, selection) {
  const { points, pastCheapest, words } = report;
  const frame = byId("total-chart");
  const [durations, range] = [durationRange(report), costRange(report)];
  const spacing = (points[points.length - 1].duration - points[0].duration + 1) / points.length;
  const crowding = (durations.max - durations.min) / spacing;
  const isOpen = points.some((point) => point.gap);
  /** @param {Point} point */
  const place = (point) => ({ x: point.duration, y: point.total });
  const front = { data: points.map(place), borderColor: BLUE, backgroundColor: BLUE, pointBorderWidth: 0 };
  const past = { data: [...points.slice(-1), ...pastCheapest].map(place), borderColor: "#7b8794", borderDash: [5, 4] };
  const band = {
    data: points.map((point) => ({ x: point.duration, y: point.total - (point.gap ?? 0) })),
    borderColor: "#b9852a",
    borderWidth: 1,
    backgroundColor: "#f6e3b8",
    fill: 0,
  };

  fill(
    byId("total-legend"),
    lineKey(points.every((point) => point.gap === 0) ? "Least total cost" : "Least total cost found", front),
    pastCheapest.length > 0 && lineKey("Finishing later", past),
    isOpen && html("li", html("i.key.band"), "Cheaper plans not ruled out"),
    html("li", html("i.key.ring"), "Selected"),
  );
  const isAllDirect = partsInUse(report).every((part) => part === "direct");
  const remark = isAllDirect && "All of it is direct cost: no overhead or interest is counted. ";
  fill(byId("total-caption"), remark, ...limitsOffChart(report, durations, range));

  const marker = svg("g", { class: "selected" }, svg("circle", { r: 9 }));
  /** @type {(point: Point) => XY} */
  let pixelOf = place;
  const moveMarker = () => {
    const { x, y } = pixelOf(points[selection.index]);
    marker.setAttribute("transform", `translate(${x} ${y})`);
  };

  lineChart(
    frame,
    380,
    (isNarrow) => ({
      series: [
        { ...front, pointRadius: crowding * (isNarrow ? 2.5 : 1) <= MOST_DOTS ? 2.75 : 0 },
        past,
        ...(isOpen ? [band] : []),
      ],
      x: durationAxis(report, isNarrow),
      y: moneyAxis(report, range, isNarrow, ""),
    }),
    (chart, layer) => {
      pixelOf = (point) => ({
        x: chart.scales.x.getPixelForValue(point.duration),
        y: chart.scales.y.getPixelForValue(point.total),
      });
      layer.append(...annotate(report, chart, pixelOf), marker);
      moveMarker();
      followPointer(report, selection, frame, layer, pixelOf);
    },
  );
  followKeys(report, selection, frame);

  return ({ point }) => {
    moveMarker();
    frame.setAttribute("aria-valuenow", String(point.duration));
    frame.setAttribute("aria-valuetext", `${words.periods(point.duration)}, ${words.moneyText(point.total)}`);
  };
}

/**
 * The band may run off the bottom: a weak bound would otherwise flatten the curve.
 * @param {CostReport} report
 */
function costRange(report) {
  const totals = [report.asItStands, ...report.points, ...report.pastCheapest].map((point) => point.total);
  const lowestBound = report.points.reduce((low, point) => Math.min(low, point.total - (point.gap ?? 0)), Infinity);
  const least = Math.max(Math.abs(report.asItStands.total) * 1e-4, 10 ** (2 - report.units.decimals));
  return rangeOf(totals, [budgetLine(report), lowestBound, report.unlevelled?.total], least, 0.12);
}
