// @ts-check
import { byId, fill, html, table } from "../dom.js";
import { counted, date } from "../phrases.js";

/**
 * Each milestone and deadline, as it stands and in the selected plan.
 * @param {CostReport} report
 * @returns {View}
 */
export function deadlinesView({ targets, archive, dates, words, unlevelled }) {
  /** @param {number} value */
  const when = (value) => (dates ? date(value) : words.periods(value));
  /** @param {Reached} reached */
  const cell = (reached) => html(reached.isMet ? "td" : "td.late", when(reached.when), reached.isMet ? "" : ", late");
  return ({ index }) => {
    const position = archive.positions.get(index);
    if (position === undefined) {
      return;
    }

    const rows = targets.map((target) =>
      html(
        "tr",
        html("td", html("bdi", `${target.id} ${target.name}`.trim())),
        html("td", `${target.isOnStart ? "Start" : "Finish"} by ${when(target.due)}`),
        cell(target.asItStands),
        target.levelled && cell(target.levelled),
        cell(target.planned[position]),
      ),
    );
    fill(byId("deadlines-summary"), summaryOf(targets, position));
    const titles = ["Activity", "Deadline", "As it stands", ...(unlevelled ? ["Levelled"] : []), "This plan"];
    fill(byId("deadlines-table"), table("", titles, rows));
  };
}

/**
 * @param {Target[]} targets
 * @param {number} position
 */
function summaryOf(targets, position) {
  const late = targets.filter((target) => !target.planned[position].isMet);
  const broken = late.filter((target) => target.asItStands.isMet).length;
  if (late.length === 0) {
    return "This plan keeps every deadline.";
  }

  const missed = `This plan misses ${counted(late.length, "deadline")}`;
  return broken === 0
    ? `${missed} that the schedule already misses.`
    : html(
        "b.late",
        `${missed}, and the schedule as it stands keeps ${broken === late.length ? "each" : broken} of them.`,
      );
}
