// @ts-check
import { byId } from "../../../CrashCurve.Reports/page/dom.js";
import { settingFields } from "../parts/fields.js";
import { picksFile, refuseFile, takeFile } from "../parts/picking.js";
import { decode, isSavedWork, readSaved } from "../work/saved-work.js";
import { FILE_SETTINGS, LIMIT, emptyWork } from "../work/work.js";
import { takeOptions } from "./speed.js";

/** @typedef {import("../app.js").App} App */

/**
 * Step 1: a dropped or chosen file, pasted cells, or an example.
 * @param {App} app
 * @returns {Part}
 */
export function openPart(app) {
  const cells = /** @type {HTMLTextAreaElement} */ (byId("cells"));
  let used = "";
  picksFile("choose", (file) => openFile(app, file));
  cells.addEventListener("input", () => app.show());
  byId("use-cells").addEventListener("click", () => {
    used = cells.value;
    openFile(app, { name: "pasted.txt", bytes: new TextEncoder().encode(used), isMade: true });
  });
  for (const example of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-example]"))) {
    const { example: name = "", settings = "" } = example.dataset;
    example.addEventListener("click", () => {
      const project = { name, bytes: decode(byId(`example-${name}`).textContent ?? ""), isMade: true };
      replaceWork(app, { ...emptyWork(), files: { project }, settings: JSON.parse(settings) });
    });
  }

  acceptDrops(app);
  addEventListener("beforeunload", (event) => {
    if (cells.value.trim() !== "" && cells.value !== used) {
      event.preventDefault();
    }
  });
  return {
    load: () => refuseFile([]),
    show: () => byId("use-cells").toggleAttribute("disabled", cells.value.trim() === ""),
  };
}

/**
 * Anywhere on the page, since a browser would otherwise leave the page to show the file.
 * @param {App} app
 * @param {Window} target
 */
export function acceptDrops(app, target = window) {
  /** @param {DragEvent} event */
  function follow(event) {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      document.body.classList.toggle("dragging", event.type === "dragover");
    }
  }

  target.addEventListener("dragover", follow);
  target.addEventListener("dragleave", follow);
  target.addEventListener("drop", (event) => {
    follow(event);
    takeFile(event.dataTransfer?.files[0], (file) => {
      const isOptions = app.step === "speed" && !isSavedWork(file) && !/\.(xer|xml)$/i.test(file.name);
      return isOptions ? takeOptions(app, file) : openFile(app, file);
    });
  });
}

/**
 * @param {App} app
 * @param {HeldFile} file
 */
async function openFile(app, file) {
  if (isSavedWork(file)) {
    const known = [...settingFields().map((field) => field.name), LIMIT];
    const saved = readSaved(file, known);
    return saved.problems ? refuseFile(saved.problems) : replaceWork(app, saved);
  }

  // A corrected table, or this month's update of the schedule, should not cost the prices that were typed for it.
  const { files, settings, ...typed } = app.work;
  const hasTyped = Object.values({ ...settings, ...typed }).some((value) => Object.keys(value).length > 0);
  const choice = hasTyped || app.isUnsaved ? await ask(app.isUnsaved, true) : "discard";
  if (choice === "keep") {
    const isSameName = files.project?.name === file.name;
    const kept = Object.entries(settings).filter(([name]) => isSameName || !FILE_SETTINGS.includes(name));
    const columns = isSameName ? typed.columns : {};
    app.open({ ...typed, columns, settings: Object.fromEntries(kept), files: { ...files, project: file } }, true);
  } else if (choice === "discard") {
    app.open({ ...emptyWork(), files: { project: file } }, file.isMade === true);
  }
}

/**
 * @param {App} app
 * @param {Work} work
 */
async function replaceWork(app, work) {
  if (!app.isUnsaved || (await ask(true, false)) === "discard") {
    app.open(work, false);
  }
}

/**
 * @param {boolean} isUnsaved
 * @param {boolean} canKeep
 * @returns {Promise<string>} "keep", "discard", or empty to cancel.
 */
function ask(isUnsaved, canKeep) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("replace"));
  byId("replace-unsaved").hidden = !isUnsaved;
  byId("replace-keep").hidden = byId("replace-hint").hidden = !canKeep;
  for (const choice of dialog.querySelectorAll("button")) {
    choice.onclick = () => dialog.close(choice.value);
  }

  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue)));
}
