// @ts-check
import { activityLabel, byId, fill, html, table } from "../dom.js";
import { capitalised, counted, number } from "../phrases.js";
import { MOST_PRINTED, changesBetween, durationsOf, shortened } from "./change-list.js";

const FIRST_ROWS = 12;

/**
 * What to shorten or lengthen, and at what cost.
 * @param {CostReport} report
 * @returns {View}
 */
export function changesView(report) {
  const { words, activities, archive } = report;

  /**
   * @param {import("./change-list.js").Change[]} changes
   * @param {number} total
   * @param {number} limit
   */
  function draw(changes, total, limit) {
    const { shown, note } = shortened(changes, limit, (longer) => draw(changes, total, longer));
    const rows = shown.map((change) => {
      const activity = activities[change.activity];
      return html(
        "tr",
        html("td", activityLabel(activity)),
        html("td.action", actionOf(change)),
        html("td", durationsOf(change)),
        html("td", activity.isAssumed && html("span.assumed", "assumed "), words.money(change.cost, "+")),
      );
    });
    const label = changes.length === 1 ? "In all" : `All ${number(changes.length)} changes`;
    const sum = html("tr.sum", html("td", label), html("td.action"), html("td"), html("td", words.money(total, "+")));
    fill(
      byId("changes"),
      html("h3", "What to change"),
      html("p", introduction(changes, report.units)),
      changes.length > 0 && table(".changes", ["Activity", "Change", "Duration", "Direct cost"], [...rows, sum]),
      note,
    );
  }

  return ({ point, plan }, forPrint) => {
    if (plan) {
      const changes = changesBetween(report, archive.original.modes, plan.modes);
      draw(changes, point.direct - report.asItStands.direct, forPrint ? MOST_PRINTED : FIRST_ROWS);
    }
  };
}

/** @param {import("./change-list.js").Change} change */
function actionOf({ from, to }) {
  return to === from ? "Change mode" : `${to < from ? "Shorten" : "Lengthen"} by ${number(Math.abs(to - from))}`;
}

/**
 * @param {import("./change-list.js").Change[]} changes
 * @param {PageData["units"]} units
 */
function introduction(changes, { ownPeriod, hasLimits }) {
  if (changes.length === 0) {
    return hasLimits ? "Every activity keeps its normal duration." : "Nothing: this is the schedule as it stands.";
  }

  const actions = Object.entries({ shorten: -1, lengthen: 1, "change the mode of": 0 })
    .map(([verb, sign]) => ({ verb, count: changes.filter(({ from, to }) => Math.sign(to - from) === sign).length }))
    .filter(({ count }) => count > 0)
    .map(
      ({ verb, count }, index) => `${verb} ${index === 0 ? counted(count, "activity", "activities") : number(count)}`,
    );
  return `${capitalised(actions.join(" and "))}. Durations are in ${ownPeriod}s.`;
}
