// @ts-check
import { activityLabel, button, byId, fill, html, table } from "../dom.js";
import { counted, date, number } from "../phrases.js";
import { MOST_PRINTED } from "./change-list.js";

const FIRST_ROWS = 12;

/**
 * Under free timing or resource limits: what starts, or ends, later than it could.
 * @param {CostReport} report
 * @returns {View}
 */
export function waitsView({ words, activities, dates, units }) {
  const titles = ["Activity", ...(units.hasLimits ? ["Needs"] : []), "Wait", "Start"];
  const reason = units.hasLimits ? "to keep the resource limits" : "to save interest";

  /** @type {(point: Point, plan: Plan, limit: number) => void} */
  function draw(point, plan, limit) {
    const waiting = [...activities.keys()]
      .filter((activity) => plan.waits[activity] !== 0)
      .sort((one, other) => plan.starts[one] - plan.starts[other]);
    const rows = waiting
      .slice(0, limit)
      .map((activity) =>
        html(
          "tr",
          html("td", activityLabel(activities[activity])),
          units.hasLimits && html("td.needs", html("bdi", activities[activity].modes[plan.modes[activity]].needs)),
          html("td", plan.waits[activity] < 0 ? `under ${words.periods(1)}` : words.periods(plan.waits[activity])),
          html("td", dates ? date(dates.startOf(plan, activity)) : number(plan.starts[activity])),
        ),
      );
    const starts =
      waiting.length === 0
        ? "Every activity starts as early as it can."
        : `Hold back ${counted(waiting.length, "activity", "activities")}, ${reason}.`;
    const end = point.waitAtEnd
      ? ` End the project ${words.periods(point.waitAtEnd)} after its work, while its savings earn interest.`
      : "";
    const more = button(".link.controls", "Show more", () => draw(point, plan, limit + MOST_PRINTED));
    fill(
      byId("waits"),
      html("h3", "What waits"),
      html("p", starts + end),
      rows.length > 0 && table(units.hasLimits ? ".with-needs" : "", titles, rows),
      rows.length < waiting.length && html("p.aside", `The first ${number(rows.length)} to start. `, more),
    );
  }

  return ({ point, plan }, forPrint) => {
    if (plan && units.hasWaits) {
      draw(point, plan, forPrint ? MOST_PRINTED : FIRST_ROWS);
    }
  };
}
