// @ts-check

/** The settings that say how to read the project's own file. They do not carry over to another file. */
export const FILE_SETTINGS = ["--sheet", "--project", "--encoding", "--decimal"];

const READING = [...FILE_SETTINGS, "--start", "--workweek", "--round"];
const GENETIC = ["--population", "--generations", "--crossover-rate", "--mutation-rate", "--runs"];

/** Their fields show a percent sign, so the planner need not type one. */
const PERCENTAGES = ["--assume-crash", "--annual-interest", "--interest", "--confidence"];
const FLAGS = ["--keep-deadlines", "--level"];

/** It is among the settings so that a page without resources refuses such work, rather than drop its limits. */
export const LIMIT = "--limit";

/** @returns {Work} */
export function emptyWork() {
  return { files: {}, settings: {}, columns: {}, rules: [], prices: [], milestones: [] };
}

/** @param {string} text */
export function asPercentage(text) {
  return text.trim() === "" || text.trim().endsWith("%") ? text.trim() : `${text.trim()}%`;
}

/**
 * The options of the command line that read the project as it stands.
 * @param {Work} work
 */
export function readingArguments(work) {
  return [
    ...argumentsOf(work, (name) => READING.includes(name)),
    ...Object.entries(work.columns).flatMap(([position, meaning]) => ["--column", `${meaning}=#${position}`]),
  ];
}

/**
 * Those, and the rule for all activities.
 * @param {Work} work
 */
export function speedArguments(work) {
  return [...readingArguments(work), ...argumentsOf(work, isAssumption)];
}

/**
 * Every option that was set, except those that name files.
 * @param {Work} work
 */
export function solvingArguments(work) {
  const isGenetic = work.settings["--method"] === "nsga2";
  const milestones = work.milestones.filter(({ id, by }) => id.trim() !== "" || by.trim() !== "");
  return [
    ...speedArguments(work),
    ...argumentsOf(
      work,
      (name) => !READING.includes(name) && !isAssumption(name) && (isGenetic || !GENETIC.includes(name)),
    ),
    ...milestones.flatMap(({ id, by }) => ["--milestone", `${id.trim()}=${by.trim()}`]),
  ];
}

/**
 * The units that were typed for each resource, by its name.
 * @param {Work} work
 */
export function limitsOf({ settings }) {
  const lines = (settings[LIMIT] ?? "").split("\n").filter((line) => line.includes("="));
  return new Map(lines.map((line) => [line.slice(0, line.lastIndexOf("=")), line.slice(line.lastIndexOf("=") + 1)]));
}

/**
 * @param {Work} work
 * @param {string} name
 * @param {string} units Blank for no limit.
 */
export function setLimit(work, name, units) {
  // An equals sign in the units would be taken for part of the name.
  const limits = limitsOf(work).set(name, units.replaceAll("=", "").trim());
  const lines = [...limits].filter(([, typed]) => typed !== "").map((limit) => limit.join("="));
  work.settings[LIMIT] = lines.join("\n");
}

/** @param {string} name */
function isAssumption(name) {
  return name.startsWith("--assume-");
}

/**
 * @param {Work} work
 * @param {(name: string) => boolean} isWanted
 */
function argumentsOf(work, isWanted) {
  return Object.entries(work.settings)
    .filter(([name, value]) => isWanted(name) && value.trim() !== "")
    .flatMap(([name, value]) => (name === LIMIT ? value.split("\n") : [value]).map((each) => [name, each]))
    .flatMap(([name, value]) =>
      FLAGS.includes(name) ? [name] : [name, PERCENTAGES.includes(name) ? asPercentage(value) : value.trim()],
    );
}
