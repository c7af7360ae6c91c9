// @ts-check
import { html, svg } from "../dom.js";
import { date } from "../phrases.js";
import { periodTicks } from "../schedule/ticks.js";

const FIGURE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 4 });

/** The drawing is stretched to its frame, so these only set its precision. */
const SIZE = 1000;

/** @param {number} value */
export function units(value) {
  return FIGURE.format(value);
}

/**
 * One resource's units over time, against its limit. It is plain SVG, as a dozen must follow each selection.
 * @param {CostReport} report
 * @param {Resource} resource
 * @param {number} barWidth In periods.
 * @param {number[]} planned
 * @param {number[]} standing Empty if there is nothing to compare with.
 */
export function histogram({ dates }, { name, limit }, barWidth, planned, standing) {
  const bars = Math.max(planned.length, standing.length, 1);
  const peak = Math.max(...planned, ...standing, 0.01);

  // A limit far above the load would flatten it.
  const line = limit !== undefined && limit <= 4 * peak ? limit : undefined;
  const top = Math.max(peak, line ?? 0);
  const y = (/** @type {number} */ height) => SIZE * (1 - height / top);

  /** @param {number[]} heights */
  const outline = (heights) =>
    `M0 ${SIZE}${heights.map((height, bar) => `V${y(height)}H${(SIZE * (bar + 1)) / bars}`).join("")}V${SIZE}`;

  /** @type {(selector: string, text: string, side: "left" | "top", share: number) => HTMLElement} */
  function label(selector, text, side, share) {
    const element = html(selector, text);
    element.style[side] = `${100 * share}%`;
    return element;
  }

  const last = bars * barWidth;
  const times = periodTicks(0, last)
    .filter(
      ({ time }, index) =>
        time <= (dates ? 0.8 : 0.92) * last && (!dates || (index % 2 === 0 && time < dates.starts.length)),
    )
    .map(({ time, label: text }) => label("span.time", dates ? date(dates.starts[time]) : text, "left", time / last));
  const heights = [0, top].filter((height) => line === undefined || Math.abs(height - line) > 0.15 * top);
  const words = `${name}: at most ${units(Math.max(...planned, 0))} in use`;
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${SIZE} ${SIZE}`, preserveAspectRatio: "none", role: "img", "aria-label": words },
    svg("path", { class: "load", d: outline(planned) }),
    line !== undefined && svg("path", { class: "excess", d: excessOf(planned, line, y, SIZE / bars) }),
    standing.length > 0 && svg("path", { class: "load-before", d: outline(standing) }),
    line !== undefined && svg("path", { class: "load-limit", d: `M0 ${y(line)}H${SIZE}` }),
  );
  return html(
    "figure.histogram",
    html("figcaption", html("bdi", name)),
    html(
      "div.plot",
      drawing,
      ...heights.map((height) => label("span.units", units(height), "top", y(height) / SIZE)),
      line !== undefined && label("span.units.over", units(line), "top", y(line) / SIZE),
      ...times,
    ),
  );
}

/**
 * The parts of the bars that stand above a limit.
 * @param {number[]} heights In hundredths of a unit at the finest.
 * @param {number} limit
 * @param {(height: number) => number} y
 * @param {number} width
 */
function excessOf(heights, limit, y, width) {
  const rounded = Math.round(100 * limit) / 100;
  return heights
    .map((height, bar) => (height > rounded ? `M${bar * width} ${y(limit)}V${y(height)}h${width}V${y(limit)}z` : ""))
    .join("");
}
