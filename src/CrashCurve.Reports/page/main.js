// @ts-check
import { chooserView } from "./curve/chooser.js";
import { drawConvergence } from "./curve/convergence.js";
import { drawParts } from "./curve/parts-chart.js";
import { totalChartView } from "./curve/total-chart.js";
import { loadReport } from "./data/load.js";
import { byId } from "./dom.js";
import { changesView } from "./plan/changes.js";
import { costsView } from "./plan/costs.js";
import { deadlinesView } from "./plan/deadlines.js";
import { downloadView } from "./plan/download.js";
import { nextStepView } from "./plan/next-step.js";
import { spendView } from "./plan/spend-chart.js";
import { summaryView } from "./plan/summary.js";
import { waitsView } from "./plan/waits.js";
import { resourcesView } from "./resources/resources.js";
import { drawRisk } from "./risk/risk-charts.js";
import { ganttView } from "./schedule/gantt.js";
import { networkView } from "./schedule/network.js";
import { Selection } from "./selection.js";

async function start() {
  const report = await loadReport();
  const selection = new Selection(report);
  document.body.classList.add("live");
  if (document.getElementById("curve")) {
    selection.add(totalChartView(report, selection), chooserView(report, selection));
    drawParts(report);
  }

  if (report.risk) {
    drawRisk(report, report.risk);
  }

  if (document.getElementById("convergence")) {
    drawConvergence(report);
  }

  if (document.getElementById("plan")) {
    selection.add(
      summaryView(report, selection),
      changesView(report),
      waitsView(report),
      costsView(report),
      nextStepView(report),
    );
  }

  if (document.getElementById("deadlines")) {
    selection.add(deadlinesView(report));
  }

  if (report.resources) {
    selection.add(resourcesView(report, report.resources));
  }

  if (document.getElementById("spend")) {
    selection.add(spendView(report));
  }

  selection.add(downloadView(report), ganttView(report), networkView(report));
  selection.show(false);
  addEventListener("beforeprint", () => selection.show(true));
  addEventListener("afterprint", () => selection.show(false));
  document.body.classList.add("ready");
}

// Hidden at once, so that the notice does not flash by; it comes back in a browser too old to unpack the data.
byId("needs-script").hidden = true;
start().catch((error) => {
  byId("needs-script").hidden = false;
  document.body.classList.remove("live");
  throw error;
});
