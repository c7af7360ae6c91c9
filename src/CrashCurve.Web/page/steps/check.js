// @ts-check
import { activityLabel, button, byId, fill, html } from "../../../CrashCurve.Reports/page/dom.js";
import { counted, day, longTable, onChange } from "../parts/elements.js";
import { picksFile } from "../parts/picking.js";
import { fieldsNamedIn, showProblems, usualPlace } from "../parts/problems.js";
import { placesIn, showRow } from "./columns.js";

/** Past this, a run in the browser takes longer than most will wait. docs/web-page.md has the times. */
const MANY_ACTIVITIES = 5000;

/** @type {("links" | "holidays" | "risks")[]} */
const SIDE_FILES = ["links", "holidays", "risks"];

/**
 * Step 2: what was understood.
 * @param {import("../app.js").App} app
 * @returns {Part}
 */
export function checkPart(app) {
  for (const role of SIDE_FILES) {
    picksFile(`choose-${role}`, (file) => {
      app.work.files[role] = file;
      app.edited();
    });
    byId(`remove-${role}`).addEventListener("click", () => {
      delete app.work.files[role];
      app.edited();
      byId(`choose-${role}`).focus();
    });
  }

  /** @param {Problem} problem */
  function whereOf(problem) {
    const [row] = placesIn(problem);
    return problem.file !== app.work.files.project?.name
      ? usualPlace(problem)
      : row && app.check?.isTable !== false && !/\.(xer|xml)$/i.test(problem.file)
        ? button(".link", problem.place, () => showRow(row))
        : problem.place;
  }

  const draw = onChange((/** @type {Answer<Check> | undefined} */ answer) => {
    const problems = answer?.problems ?? [];
    const check = answer?.problems ? undefined : answer;
    showProblems(byId("check-problems"), "error", "This must be put right first", problems, whereOf);
    showProblems(byId("check-warnings"), "warning", "Worth a look", check?.warnings ?? [], whereOf);
    fieldsNamedIn(problems, "remedy").forEach((field) => field.closest("details")?.setAttribute("open", ""));
    byId("understood").hidden = byId("activities-part").hidden = !check;
    if (check) {
      showFacts(check);
      showDates(check);
      showActivities(check);
    }
  });

  return {
    load() {
      byId("reading").removeAttribute("open");
      draw(undefined);
    },
    show() {
      const answer = app.runner.answerTo("check");
      const { project } = app.work.files;
      fill(byId("check-file"), [project?.name, app.check?.format].filter(Boolean).join(" · "));
      byId("check-step").setAttribute("aria-busy", String(!answer));
      for (const role of SIDE_FILES) {
        fill(byId(`name-${role}`), app.work.files[role]?.name);
        byId(`remove-${role}`).hidden = !app.work.files[role];
      }

      if (answer) {
        draw(answer);
      }
    },
  };
}

/** @param {Check} check */
function showFacts({ activities, links, duration, finish, cost }) {
  const open = activities.filter((activity) => activity.offer !== null).length;

  /** @type {(title: string, figure: string, note: string) => HTMLElement} */
  const fact = (title, figure, note) => html("div.fact", html("h2", title), html("b", figure), html("p", note));
  fill(
    byId("facts"),
    fact("Network", counted(activities.length, "activity", "activities"), counted(links, "link")),
    fact("Takes", duration, finish ? `Finishes ${day(finish)}` : "No dates: give a first day below"),
    fact("Costs", cost ?? "No costs", cost ? "Without overhead" : "Only extra costs will count"),
    fact(
      "Can be sped up",
      open === 0 ? "None yet" : counted(open, "activity", "activities"),
      open === 0 ? "Say what can in step 3" : "Add more in step 3",
    ),
  );
  byId("large").hidden = activities.length <= MANY_ACTIVITIES;
}

/** @param {Check} check */
function showDates({ finish, storedFinish, rescheduledFinish, compared = 0, differences }) {
  if (!differences || !finish) {
    return fill(byId("dates"));
  }

  const sentences = [
    !storedFinish
      ? "The file stores no finish date."
      : storedFinish === finish
        ? `The finish, ${day(finish)}, is the same as in your file.`
        : `The finish, ${day(finish)}, differs from the one in your file, ${day(storedFinish)}.`,
    compared === 0
      ? "It stores no early dates to compare with."
      : `Early dates are the same for ${(compared - differences.length).toLocaleString("en")} of ` +
        `${counted(compared, "unfinished activity", "unfinished activities")}.`,
    rescheduledFinish && rescheduledFinish !== finish
      ? `Scheduled again, it finishes on ${day(rescheduledFinish)}, and the plans start from that.`
      : "",
  ];
  const agrees = storedFinish === finish && differences.length === 0;
  const titles = ["Activity", "Worked out here", "In your file", "Likely reason"];
  return fill(
    byId("dates"),
    html(agrees ? "p.verdict" : "p.verdict.doubtful", sentences.join(" ")),
    differences.length > 0 &&
      longTable({ label: "Dates that differ", titles, items: differences, first: 10 }, (item) =>
        html(
          "tr",
          html("td", activityLabel(item)),
          html("td", `${day(item.start)} to ${day(item.finish)}`),
          html("td", `${day(item.storedStart)} to ${day(item.storedFinish)}`),
          html("td.wraps", item.reason),
        ),
      ),
  );
}

/** @param {Check} check */
function showActivities({ activities, ownPeriod }) {
  const titles = ["Activity", `Duration (${ownPeriod}s)`, "Cost", "Start", "Finish", "Float", "Can be done in"];
  const table = longTable({ label: "Activities", titles, items: activities, first: 40 }, (item) =>
    html(
      "tr",
      html("td", activityLabel(item)),
      ...[item.duration, item.cost, day(item.start), day(item.finish)].map((text) => html("td", text)),
      item.float === 0 ? html("td.critical", "critical") : html("td", String(item.float ?? "complete")),
      html("td", item.offer ?? ""),
    ),
  );
  fill(byId("activities"), table);
}
