// @ts-check
// Planners keep these files, so every version that a release has written must go on opening.

const APPLICATION = "CrashCurve";
const FORMAT_VERSION = 1;
const ROLES = ["project", "options", "links", "holidays", "risks"];

/** @param {Work} work */
export function savedText({ files, ...typed }) {
  const packed = Object.entries(files).map(([role, { bytes, ...rest }]) => [role, { ...rest, base64: encode(bytes) }]);
  const saved = {
    application: APPLICATION,
    formatVersion: FORMAT_VERSION,
    ...typed,
    files: Object.fromEntries(packed),
  };
  return `${JSON.stringify(saved, null, 2)}\n`;
}

/** @param {HeldFile} file */
export function isSavedWork({ name, bytes }) {
  const head = new TextDecoder().decode(bytes.subarray(0, 100));
  return name.endsWith(".crashcurve") || /^\s*\{\s*"application":\s*"CrashCurve"/.test(head);
}

/**
 * @param {HeldFile} file
 * @param {string[]} known The settings that the page has fields for.
 * @returns {Answer<Work>}
 */
export function readSaved({ name, bytes }, known) {
  /** @type {(cause: string, remedy: string) => Refusal} */
  const refusal = (cause, remedy) => ({ problems: [{ file: name, place: "", cause, remedy }] });
  try {
    const saved = JSON.parse(new TextDecoder().decode(bytes));
    if (saved.formatVersion > FORMAT_VERSION || Object.keys(saved.settings).some((key) => !known.includes(key))) {
      return refusal("It was saved by a later version of CrashCurve.", "Open it with that version's page.");
    }

    const files = Object.entries(saved.files).map(([role, file]) => [role, fileOf(role, file)]);
    expect(saved.application === APPLICATION && saved.formatVersion === FORMAT_VERSION && "project" in saved.files);
    return {
      files: Object.fromEntries(files),
      settings: texts(saved.settings, Object.keys(saved.settings)),
      columns: texts(saved.columns, Object.keys(saved.columns)),
      rules: Array.from(saved.rules, (rule) => texts(rule, ["by", "group", "reduction", "cost"])),
      prices: Array.from(saved.prices, (price) => texts(price, ["id", "duration", "total", "perPeriod"])),
      milestones: Array.from(saved.milestones, (milestone) => texts(milestone, ["id", "by"])),
    };
  } catch {
    return refusal("This saved work is damaged or cut short.", "Open another copy, or the schedule itself.");
  }
}

/** @param {string} base64 */
export function decode(base64) {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

/** @param {Uint8Array} bytes */
function encode(bytes) {
  // A call takes only so many arguments.
  const chunk = 1 << 14;
  let text = "";
  for (let start = 0; start < bytes.length; start += chunk) {
    text += String.fromCharCode(...bytes.subarray(start, start + chunk));
  }

  return btoa(text);
}

/**
 * @param {string} role
 * @param {any} saved
 * @returns {HeldFile}
 */
function fileOf(role, saved) {
  expect(ROLES.includes(role));
  const { name, base64 } = texts(saved, ["name", "base64"]);
  return { name, bytes: decode(base64), isMade: saved.isMade === true };
}

/**
 * @template {string} Key
 * @param {any} source
 * @param {Key[]} keys
 */
function texts(source, keys) {
  expect(keys.every((key) => typeof source[key] === "string"));
  return /** @type {Record<Key, string>} */ (Object.fromEntries(keys.map((key) => [key, source[key]])));
}

/** @param {boolean} holds */
function expect(holds) {
  if (!holds) {
    throw new SyntaxError("Not the shape of saved work.");
  }
}
