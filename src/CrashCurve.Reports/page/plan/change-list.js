// @ts-check
import { button, html } from "../dom.js";
import { number } from "../phrases.js";

/** On paper a list of any length would be whole, but for the time that it takes to lay out. */
export const MOST_PRINTED = 1000;

/** @typedef {{ activity: number, from: number, to: number, cost: number, mode?: number }} Change */

/**
 * The activities whose modes differ between two plans, the largest cost or saving first.
 * @param {CostReport} report
 * @param {ArrayLike<number>} before
 * @param {ArrayLike<number>} after
 */
export function changesBetween({ activities }, before, after) {
  /** @type {Change[]} */
  const changes = [];
  for (let activity = 0; activity < before.length; activity++) {
    if (before[activity] !== after[activity]) {
      const { modes, showsMode } = activities[activity];
      const [old, chosen] = [modes[before[activity]], modes[after[activity]]];
      const mode = showsMode ? after[activity] : undefined;
      changes.push({ activity, from: old.duration, to: chosen.duration, cost: chosen.premium - old.premium, mode });
    }
  }

  return changes.sort((one, other) => Math.abs(other.cost) - Math.abs(one.cost));
}

/**
 * "10 → 7", with the new mode's number where its duration does not tell.
 * @param {Change} change
 */
export function durationsOf({ from, to, mode }) {
  return (from === to ? number(to) : `${number(from)} → ${number(to)}`) + (mode ? `, mode ${mode}` : "");
}

/**
 * The head of a long list, and a note with a button for more. A list only just over the limit is shown whole.
 * @param {Change[]} changes
 * @param {number} limit
 * @param {(limit: number) => void} extend
 */
export function shortened(changes, limit, extend) {
  if (changes.length <= limit + 3) {
    return { shown: changes, note: undefined };
  }

  const rest = changes.length - limit;
  const more = button(".link.controls", rest <= MOST_PRINTED ? "Show all" : "Show more", () =>
    extend(limit + MOST_PRINTED),
  );
  return {
    shown: changes.slice(0, limit),
    note: html("p.aside", `The ${number(limit)} largest of ${number(changes.length)} changes. `, more),
  };
}
