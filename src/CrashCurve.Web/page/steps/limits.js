// @ts-check
import { byId, fill, html } from "../../../CrashCurve.Reports/page/dom.js";
import { input, longTable, onChange } from "../parts/elements.js";
import { limitsOf, setLimit } from "../work/work.js";

const FIRST_ROWS = 8;

/** @typedef {{ name: string, note: string, fileLimit: string | null }} Row */

/**
 * A limit for each resource, beside its peak and the file's own limit.
 * @param {import("../app.js").App} app
 * @returns {Part}
 */
export function limitsPart(app) {
  /** @type {Map<string, Row>} Rows only ever join it, so that none moves or goes while a limit is typed. */
  let rows = new Map();

  /** @param {Row} row */
  function rowOf({ name, note, fileLimit }) {
    const field = input({ inputmode: "decimal", "aria-label": `Limit of ${name}`, "data-resource": name });
    field.value = limitsOf(app.work).get(name) ?? "";
    field.placeholder = placeholderOf(fileLimit);
    field.addEventListener("input", () => {
      setLimit(app.work, name, field.value);
      app.edited();
    });
    return html("tr", html("td", html("bdi", name), html("small", note)), html("td", field));
  }

  /** @param {string | null} fileLimit */
  const placeholderOf = (fileLimit) => (app.work.settings["--level"] && fileLimit) || "none";

  const draw = onChange((/** @type {Check} */ _check, /** @type {number} */ _count) => {
    const limits = limitsOf(app.work);
    const content = { label: "Resources", titles: ["Resource", "Limit"], items: [...rows.values()], first: FIRST_ROWS };
    fill(byId("limits"), rows.size > 0 && longTable(content, rowOf, ({ name }) => limits.has(name)));
  });

  const start = onChange((/** @type {Check} */ _check) => (rows = new Map()));

  return {
    load: () => byId("resources").toggleAttribute("open", hasSettings(app.work)),
    show() {
      const { check, work, runner } = app;
      if (!check) {
        return;
      }

      start(check);
      const curve = runner.answerTo("solve");
      const known = [...check.resources, ...(curve && !curve.problems ? curve.resources : [])];
      for (const resource of known) {
        rows.set(resource.name, rows.get(resource.name) ?? { ...resource, note: noteOf(resource) });
      }

      // A limit that was kept from another file must be seen to be cleared.
      for (const name of [...limitsOf(work).keys()].filter((name) => !rows.has(name))) {
        rows.set(name, { name, note: "not in the schedule", fileLimit: null });
      }

      draw(check, rows.size);
      for (const field of byId("limits").querySelectorAll("input")) {
        field.placeholder = placeholderOf(rows.get(field.dataset.resource ?? "")?.fileLimit ?? null);
      }

      byId("resources").hidden = rows.size === 0 && !hasSettings(work);
      byId("level").hidden = !work.settings["--level"] && [...rows.values()].every((row) => row.fileLimit === null);
    },
  };
}

/** @param {CheckedResource} resource */
function noteOf({ peak, fileLimit }) {
  return `peak ${peak}${fileLimit === null ? "" : `, file’s limit ${fileLimit}`}`;
}

/** @param {Work} work */
function hasSettings({ settings }) {
  return ["--limit", "--level", "--crash-with"].some((name) => settings[name]);
}
