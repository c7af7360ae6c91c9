// @ts-check
import { button, byId, fill, html } from "../dom.js";
import { number } from "../phrases.js";
import { MOST_PRINTED } from "../plan/change-list.js";
import { ganttTable } from "./gantt-table.js";

/** A list of more than three pages is cut up, so that choosing a point stays quick and bars stay wide enough to see. */
const PAGE = 50;
const PHONE_PAGE = 15;
const PHONE = matchMedia("(max-width: 760px)");

/**
 * Chooses the rows of the Gantt chart: the filter, the search and the pages.
 * @param {CostReport} report
 * @returns {View}
 */
export function ganttView(report) {
  const {
    activities,
    archive: { original },
    dates,
  } = report;
  const filter = /** @type {HTMLSelectElement} */ (byId("gantt-filter"));
  const search = /** @type {HTMLInputElement} */ (byId("gantt-search"));

  // The original's order serves every plan, so that rows stay put while the reader compares.
  const startOf = (/** @type {number} */ activity) => dates?.startOf(original, activity) ?? 0;
  const order = [...activities.keys()].sort(
    (one, other) => startOf(one) - startOf(other) || original.starts[one] - original.starts[other],
  );
  const texts = activities.map(({ id, name }) => `${id} ${name}`.toLowerCase());
  let plan = original;
  let page = 0;

  function matching() {
    const wanted = search.value.trim().toLowerCase();
    return order.filter(
      (activity) =>
        texts[activity].includes(wanted) &&
        (filter.value !== "critical" || (plan.floats[activity] === 0 && !activities[activity].isComplete)) &&
        (filter.value !== "changed" || plan.modes[activity] !== original.modes[activity] || plan.waits[activity] !== 0),
    );
  }

  function draw(forPrint = false) {
    const rows = matching();
    const usual = PHONE.matches && !forPrint ? PHONE_PAGE : PAGE;
    const size = rows.length <= 3 * usual ? 3 * usual : usual;
    const pages = Array.from({ length: Math.ceil(rows.length / size) }, (_, index) =>
      rows.slice(index * size, (index + 1) * size),
    );
    page = Math.max(Math.min(page, pages.length - 1), 0);
    const shown = forPrint ? pages.slice(0, Math.ceil(MOST_PRINTED / size)) : pages.slice(page, page + 1);
    const count = shown.flat().length;
    const remark =
      rows.length === 0
        ? "No activity matches."
        : forPrint && count < activities.length
          ? `${number(count)} of the ${number(activities.length)} activities are shown here.`
          : undefined;
    fill(byId("gantt"), remark && html("p.aside", remark), ...shown.map((part) => ganttTable(report, plan, part)));
    showPager(
      pages.length > 1,
      `${number(page * size + 1)}–${number(Math.min((page + 1) * size, rows.length))} of ${number(rows.length)}`,
      pages.length,
    );
  }

  const [earlier, later] = [-1, 1].map((step) =>
    button("", step < 0 ? "← Earlier" : "Later →", () => {
      page += step;
      draw();
    }),
  );
  const position = html("span");
  const pager = fill(byId("gantt-pages"), earlier, position, later);

  /** @type {(isPaged: boolean, rows: string, pages: number) => void} */
  const showPager = (isPaged, rows, pages) => {
    pager.hidden = !isPaged;
    position.textContent = `Activities ${rows}`;
    earlier.setAttribute("aria-disabled", String(page === 0));
    later.setAttribute("aria-disabled", String(page === pages - 1));
  };

  for (const control of [filter, search]) {
    control.addEventListener("input", () => {
      page = 0;
      draw();
    });
  }

  byId("complete-key").hidden = !activities.some(({ isComplete }) => isComplete);
  byId("milestone-key").hidden = !original.durations.includes(0);
  return (choice, forPrint) => {
    plan = choice.plan ?? plan;
    byId("wait-key").hidden = !plan.waits.some((wait) => wait > 0);
    draw(forPrint);
  };
}
