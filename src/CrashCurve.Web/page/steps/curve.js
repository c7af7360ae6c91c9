// @ts-check
import { byId, fill } from "../../../CrashCurve.Reports/page/dom.js";
import { onChange } from "../parts/elements.js";
import { fieldsNamedIn, showProblems } from "../parts/problems.js";
import { showReport } from "../parts/report-frame.js";
import { Downloads } from "./downloads.js";
import { gainsOnRequest } from "./gains.js";
import { acceptDrops } from "./open.js";
import { placeNamer } from "./speed.js";

/**
 * Step 4: the curve, which follows the costs and limits beside it.
 * @param {import("../app.js").App} app
 * @returns {Part}
 */
export function curvePart(app) {
  const { runner } = app;
  const downloads = new Downloads(app);

  /** @type {{ report: Written, duration: string } | undefined} What the frame shows. */
  let shown;
  byId("search-again").addEventListener("click", () => runner.searchAgain());

  const drawReport = onChange((/** @type {Written} */ report) =>
    showReport(byId("report"), report.document, {
      onLoad: (view) => acceptDrops(app, view),
      onSelect(duration) {
        shown = { report, duration };
        app.show();
      },
    }),
  );
  const select = onChange((/** @type {NonNullable<typeof shown>} */ { duration }) => downloads.select(duration));
  const offerGains = onChange(gainsOnRequest(app));
  const drawMessages = onChange((/** @type {Answer<Curve>} */ curve, /** @type {Problem[] | undefined} */ problems) => {
    const solved = curve.problems ? undefined : curve;
    showProblems(
      byId("curve-problems"),
      "error",
      "There is no curve for these inputs",
      problems ?? [],
      placeNamer(app),
    );
    showProblems(byId("curve-warnings"), "warning", "Worth a look", solved?.warnings ?? []);
    const [refused] = fieldsNamedIn(problems ?? [], "cause");
    refused?.closest("details")?.setAttribute("open", "");
    byId("stopped").hidden = !solved?.stoppedEarly || solved.isProven;
    byId("unproven").hidden = !solved || solved.isProven || !solved.seeksProof;
    byId("nothing").hidden = !solved || solved.offers.length > 0;
  });

  return {
    load() {
      shown = undefined;
      ["report", "selected", "curve-problems", "curve-warnings"].forEach((id) => fill(byId(id)));
      ["stopped", "unproven", "nothing"].forEach((id) => (byId(id).hidden = true));
    },
    show() {
      const [curve, report] = [runner.answerTo("solve"), runner.answerTo("report")];
      const problems = curve?.problems ?? report?.problems;
      const isCurrent = report !== undefined && shown?.report === report;
      if (curve) {
        drawMessages(curve, problems);
      }

      if (report && !report.problems && app.step === "curve") {
        drawReport(report);
      }

      if (shown && isCurrent) {
        select(shown);
      }

      offerGains(isCurrent && curve && !curve.problems && curve.hasLimits ? shown?.duration : undefined);

      // A curve for other inputs is greyed, and nothing can be taken from it.
      byId("report").inert = !isCurrent;
      byId("result").classList.toggle("stale", !isCurrent);
      byId("downloads").toggleAttribute("disabled", !isCurrent);
      byId("commands").hidden = !isCurrent;
      byId("download-xer").hidden = !app.check?.writesXer;
      byId("curve-step").setAttribute("aria-busy", String(!isCurrent && !problems));
    },
  };
}
