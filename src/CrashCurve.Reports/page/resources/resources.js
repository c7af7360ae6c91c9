// @ts-check
import { addRuns } from "../data/runs.js";
import { button, byId, fill, html, table } from "../dom.js";
import { counted, number } from "../phrases.js";
import { histogram, units } from "./histogram.js";

const FIRST_ROWS = 12;
const MOST_NAMED = 5;

/**
 * Each resource's peak and histogram, in the selected plan and as the schedule stands.
 * @param {CostReport} report
 * @param {Resources} resources
 * @returns {View}
 */
export function resourcesView(report, resources) {
  const { inUse, drawn, barWidth } = resources;
  const hasChoices = document.getElementById("plan") !== null;
  const hasLimits = inUse.some(({ limit }) => limit !== undefined);
  const standing = barsOf(resources.asItStands);
  let showsAll = false;
  byId("limit-key").hidden = !hasLimits;

  /** @param {Histograms} histograms */
  function barsOf({ offset, bars }) {
    const hundredths = new Int32Array(drawn * bars);
    addRuns(report.loads, offset, hundredths);
    return Array.from({ length: drawn }, (_, index) =>
      Array.from(hundredths.subarray(index * bars, (index + 1) * bars), (height) => height / 100),
    );
  }

  /** @param {Peak} peak */
  const cell = (peak) => html(peak.isOver ? "td.over" : "td", units(peak.units), peak.isOver && ", over");

  /** @type {(peaks: Peak[], forPrint: boolean) => void} */
  function drawPeaks(peaks, forPrint) {
    const rows = inUse.flatMap(({ name, limit, isKept, asItStands, levelled }, index) => {
      const isShown = showsAll || forPrint || index < FIRST_ROWS || (peaks[index].isOver && !asItStands.isOver);
      const source = report.units.hasLimits && !isKept && ", in the file";
      const cells = [
        html("td", html("bdi", name)),
        hasLimits && (limit === undefined ? html("td") : html("td", units(limit), source)),
        cell(asItStands),
        levelled && cell(levelled),
        hasChoices && cell(peaks[index]),
      ];
      return isShown ? [html("tr", ...cells)] : [];
    });
    const titles = ["Resource", hasLimits && "Limit", "Peak as it stands", report.unlevelled && "Levelled"];
    const all = button(".link.controls", "Show all", () => {
      showsAll = true;
      drawPeaks(peaks, false);
    });
    fill(
      byId("peaks"),
      table("", [...titles, hasChoices && "This plan"].filter(Boolean), rows),
      rows.length < inUse.length && html("p.aside", `${number(rows.length)} of ${number(inUse.length)} in use. `, all),
    );
  }

  return ({ index }, forPrint) => {
    const position = report.archive.positions.get(index);
    if (position === undefined) {
      return;
    }

    const peaks = inUse.map(({ planned }) => planned.findLast(({ from }) => from <= position) ?? planned[0]);
    const figures = barsOf(resources.planned[position]).map((bars, place) =>
      histogram(report, inUse[place], barWidth, bars, hasChoices ? standing[place] : []),
    );
    fill(byId("resources-summary"), ...(hasLimits ? summaryOf(inUse, peaks, hasChoices) : []));
    drawPeaks(peaks, forPrint);
    fill(byId("histograms"), ...figures);
  };
}

/**
 * @param {Resource[]} inUse
 * @param {Peak[]} peaks
 * @param {boolean} hasChoices
 */
function summaryOf(inUse, peaks, hasChoices) {
  const subject = hasChoices ? "This plan" : "The schedule";
  const over = inUse.filter((_, index) => peaks[index].isOver);
  const newly = over.filter(({ asItStands }) => !asItStands.isOver);
  if (over.length === 0) {
    return [`${subject} exceeds no resource limit.`];
  }

  const kept = inUse.some(({ isKept }) => isKept) && `${subject} keeps every limit that was set. `;
  const exceeds = `${kept ? "It" : subject} exceeds ${counted(over.length, "limit")} in the file`;
  if (newly.length === 0) {
    return [kept, exceeds, hasChoices ? ", as the schedule already does." : "."];
  }

  const names = newly.slice(0, MOST_NAMED).map(({ name }) => name);
  const rest = newly.length > names.length && ` and ${number(newly.length - names.length)} more`;
  return [
    kept,
    html("b.over", `${exceeds}, and newly so for `, html("bdi", names.join(", ")), rest, "."),
    " To keep such limits, search again with ",
    html("code", "--limit"),
    " or ",
    html("code", "--level"),
    ".",
  ];
}
