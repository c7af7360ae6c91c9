// @ts-check
import { byId } from "../dom.js";
import { Phrases } from "../phrases.js";
import { Calendar } from "./calendar.js";
import { PlanArchive } from "./plans.js";

/** @returns {Promise<CostReport>} */
export async function loadReport() {
  const [json, plans] = await Promise.all([unpack("report-data"), unpack("report-plans")]);
  /** @type {PageData} */
  const data = JSON.parse(new TextDecoder().decode(json));
  return {
    ...data,
    words: new Phrases(data.units),
    dates: data.calendar && new Calendar(data.calendar),
    archive: new PlanArchive(plans, data),
    loads: data.resources ? await unpack("report-loads") : new Uint8Array(),
  };
}

/**
 * The cost parts that some plan has.
 * @param {CostReport} report
 */
export function partsInUse(report) {
  /** @type {CostPart[]} */
  const parts = ["direct", "overhead", "interest", "contract"];
  return parts.filter((part) => report.asItStands[part] !== 0 || report.points.some((point) => point[part] !== 0));
}

/** @param {string} id */
async function unpack(id) {
  const text = atob(byId(id).textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    bytes[index] = text.charCodeAt(index);
  }

  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
