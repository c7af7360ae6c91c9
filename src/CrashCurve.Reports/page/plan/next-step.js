// @ts-check
import { partsInUse } from "../data/load.js";
import { activityLabel, byId, fill, html, table } from "../dom.js";
import { PART_NAMES } from "../phrases.js";
import { changesBetween, durationsOf, shortened } from "./change-list.js";

const FIRST_ROWS = 5;
const PRINTED_ROWS = 30;

/**
 * What finishing sooner still would cost, and which activities change for it.
 * @param {CostReport} report
 * @returns {View}
 */
export function nextStepView(report) {
  const { words, points, activities, units, limits } = report;
  const parts = partsInUse(report);
  const heading = () => html("h3", `One more ${units.period} saved`);

  /**
   * @param {Point} point
   * @param {Point} faster
   * @param {import("./change-list.js").Change[]} changes
   * @param {number} limit
   */
  function draw(point, faster, changes, limit) {
    const { shown, note } = shortened(changes, limit, (longer) => draw(point, faster, changes, longer));
    /** @type {(selector: string, label: Node | string, duration: string, cost: number) => HTMLElement} */
    const row = (selector, label, duration, cost) =>
      html(selector, html("td", label), html("td", duration), html("td", words.money(cost, "+")));

    // With the other parts of the cost, the rows add up to the price.
    const others = parts.filter((part) => part !== "direct" && faster[part] !== point[part]);
    const rows = [
      ...shown.map((change) =>
        row("tr.change", activityLabel(activities[change.activity]), durationsOf(change), change.cost),
      ),
      ...others.map((part) => row("tr.part", PART_NAMES[part], "", faster[part] - point[part])),
    ];
    const saved = point.duration - faster.duration;
    const extra = html("b", words.difference(faster.total - point.total));
    fill(
      byId("next-step"),
      heading(),
      saved === 1
        ? html("p", `Finishing one ${units.period} sooner adds `, extra, " to the total.")
        : html("p", `The next faster plan finishes ${words.periods(saved)} sooner, and adds `, extra, " to the total."),
      changes.length > 0 && table("", ["Activity", "Duration", "Cost"], rows),
      note,
    );
  }

  return ({ index, point, plan }, forPrint) => {
    if (index === 0) {
      const scope = limits.budget === undefined || point.breach ? "" : " within the budget";
      const proven = `No schedule${scope} is faster than this${report.proofScope}.`;
      fill(byId("next-step"), heading(), html("p", report.isProven ? proven : `No faster plan was found${scope}.`));
      return;
    }

    const changes = plan ? changesBetween(report, plan.modes, plan.faster) : [];
    draw(point, points[index - 1], changes, forPrint ? PRINTED_ROWS : FIRST_ROWS);
  };
}
