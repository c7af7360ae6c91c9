// @ts-check
import { byId } from "../dom.js";
import { isoDate } from "../phrases.js";

/** The columns of the plan command's CSV. */
const TITLES =
  "id,name,normal_duration,duration,change,cost_of_change,early_start,early_finish,late_start,late_finish," +
  "total_float,critical,time_unit,start_date,finish_date";

/**
 * Saves the selected plan as CSV.
 * @param {CostReport} report
 * @returns {View}
 */
export function downloadView(report) {
  /** @type {Choice | undefined} */
  let selected;
  byId("download").addEventListener("click", () => {
    if (selected?.plan) {
      // The byte order mark makes Excel read UTF-8.
      const href = URL.createObjectURL(new Blob(["\ufeff", csvOf(report, selected.plan)], { type: "text/csv" }));
      Object.assign(document.createElement("a"), {
        href,
        download: `${report.fileStem}-plan-${selected.point.duration}.csv`,
      }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }
  });
  return (choice) => {
    selected = choice;
  };
}

/**
 * @param {CostReport} report
 * @param {Plan} plan
 */
function csvOf({ activities, archive, dates, units }, plan) {
  const hasAssumptions = activities.some(({ isAssumed }) => isAssumed);
  const rows = activities.map(({ id, name, isComplete, isAssumed, modes }, activity) => {
    const [normal, duration] = [archive.original.durations[activity], plan.durations[activity]];
    const span = plan.spans[activity];
    const [start, float] = [plan.starts[activity], plan.floats[activity]];
    return [
      asText(id),
      asText(name),
      span - plan.changes[activity],
      span,
      plan.changes[activity],
      modes[plan.modes[activity]].premium.toFixed(units.decimals),
      start,
      start + span,
      start + float,
      start + span + float,
      isComplete ? "" : float,
      float === 0 && !isComplete ? "yes" : "no",
      units.period,
      ...(dates ? [dates.startOf(plan, activity), dates.finishOf(plan, activity)].map(isoDate) : ["", ""]),
      ...(units.hasCalendars ? [normal, duration, Number((duration - normal).toFixed(2))] : []),
      ...(units.hasWaits ? [Math.max(plan.waits[activity], 0)] : []),
      ...(hasAssumptions ? [isAssumed && duration !== normal ? "yes" : "no"] : []),
      ...(units.hasLimits ? [plan.modes[activity]] : []),
    ];
  });
  const titles = [
    TITLES,
    ...(units.hasCalendars ? ["own_normal_duration,own_duration,own_change"] : []),
    ...(units.hasWaits ? ["wait"] : []),
    ...(hasAssumptions ? ["assumed"] : []),
    ...(units.hasLimits ? ["mode"] : []),
  ];
  return [titles, ...rows].map((row) => `${row.join(",")}\n`).join("");
}

/**
 * An apostrophe keeps a spreadsheet from running what looks like a formula.
 * The text has no line breaks: they came as spaces.
 * @param {string} text
 */
function asText(text) {
  const guarded = /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
