// @ts-check
import { button, byId, fill, html } from "../dom.js";
import { date } from "../phrases.js";

/**
 * The plan's heading, what is proven of it, and where to turn if its detail is not embedded.
 * @param {CostReport} report
 * @param {import("../selection.js").Selection} selection
 * @returns {View}
 */
export function summaryView(report, selection) {
  const { words } = report;
  return ({ index, point, plan }) => {
    const finish = point.finish === undefined ? "" : `, finishing ${date(point.finish)}`;
    fill(byId("plan-title"), `The plan for ${words.periods(point.duration)}${finish}`);
    fill(
      byId("plan-summary"),
      ...(report.units.hasCosts ? ["It costs ", words.money(point.total), " in all. ", ...proofOf(report, point)] : []),
      point.planned !== undefined && ` Without delays it takes ${words.periods(point.planned)}, as scheduled below.`,
    );
    const missing = byId("plan-missing");
    missing.hidden = plan !== undefined;
    if (!plan) {
      const before = report.plans.points.findLast((held) => held < index) ?? 0;
      const after = report.plans.points.find((held) => held > index) ?? 0;
      const [faster, cheaper] = [before, after].map((held) =>
        button(".link", words.periods(report.points[held].duration), () => selection.select(held)),
      );
      fill(
        missing,
        "This file holds this plan’s costs but not its activities. The nearest plans that it holds in full take ",
        faster,
        " and ",
        cheaper,
        ". For this one, run ",
        html("code", "crashcurve plan"),
        " on the same input with ",
        html("code", `--deadline ${point.duration}`),
        ".",
      );
    }
  };
}

/**
 * @param {CostReport} report
 * @param {Point} point
 */
function proofOf({ words, proofScope, units, isProven }, { duration, gap }) {
  const schedule = `schedule of ${words.periods(duration)} or less`;
  if (gap === 0 && units.hasLimits && !isProven) {
    return [`No ${schedule} is cheaper${proofScope}, but the curve as a whole is not proven.`];
  }

  return gap === 0
    ? [`It is proven${proofScope} that no ${schedule} is cheaper.`]
    : gap === undefined
      ? ["It is the best that the search found: a cheaper schedule may exist."]
      : [
          `That is not proven to be the least: a ${schedule} might be cheaper, by at most `,
          words.money(gap),
          `${proofScope}.`,
        ];
}
