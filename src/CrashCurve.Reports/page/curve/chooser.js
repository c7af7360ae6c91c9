// @ts-check
import { byId, fill, html } from "../dom.js";
import { date } from "../phrases.js";
import { byBudget, byDate, byDuration } from "./typed-limits.js";

/**
 * The panel beside the chart: the selected point's figures, and the buttons and fields that choose another.
 * @param {CostReport} report
 * @param {import("../selection.js").Selection} selection
 * @returns {View}
 */
export function chooserView(report, selection) {
  const { words, points } = report;
  const controls = points.length > 1 ? controlsView(report, selection) : undefined;
  return (choice, forPrint) => {
    const { point } = choice;
    fill(
      byId("selected"),
      html("h3", "Selected plan"),
      html(
        "p.figures",
        html("b.duration", words.periods(point.duration)),
        " ",
        html("b.total", words.money(point.total)),
      ),
      point.finish !== undefined && html("p.finish", `Finishes ${date(point.finish)}`),
      html(
        "p.against",
        ...words.against(point, report.asItStands),
        report.unlevelled && ", against the levelled schedule",
      ),
      point.breach && html("p.breach", point.breach),
    );
    controls?.(choice, forPrint);
  };
}

/**
 * @param {CostReport} report
 * @param {import("../selection.js").Selection} selection
 * @returns {View}
 */
function controlsView(report, selection) {
  const last = report.points.length - 1;
  const shortcuts = Object.entries({
    "go-fastest": 0,
    "go-middle": report.chosen ?? report.compromise,
    "go-cheapest": last,
  });
  byId("go-faster").addEventListener("click", () => selection.move(-1));
  byId("go-cheaper").addEventListener("click", () => selection.move(1));
  for (const [id, index] of shortcuts) {
    byId(id).addEventListener("click", () => selection.select(index));
  }

  const message = byId("chooser-message");
  const hint = message.textContent ?? "";
  const fields = [...byId("chooser").querySelectorAll("input")];
  /** @type {HTMLInputElement | undefined} */
  let typing;

  /** A limit that was typed earlier no longer says why this plan is selected. */
  function clearOthers() {
    for (const field of fields.filter((other) => other !== typing)) {
      field.value = "";
    }

    fill(message, hint).classList.remove("refused");
  }

  for (const field of fields) {
    const choose = field.id === "by-date" ? byDate : field.id === "by-duration" ? byDuration : byBudget;
    field.addEventListener("input", () => {
      typing = field;
      clearOthers();
      if (field.value.trim() !== "") {
        const { index, text } = choose(report, field.value.trim());
        if (index >= 0) {
          selection.select(index);
        }

        fill(message, ...text).classList.toggle("refused", index < 0);
      }

      typing = undefined;
    });
  }

  return ({ index }) => {
    clearOthers();
    byId("go-faster").setAttribute("aria-disabled", String(index === 0));
    byId("go-cheaper").setAttribute("aria-disabled", String(index === last));
    for (const [id, target] of shortcuts) {
      byId(id).setAttribute("aria-pressed", String(index === target));
    }
  };
}
