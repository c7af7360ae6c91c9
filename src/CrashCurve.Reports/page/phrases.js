// @ts-check
import { html } from "./dom.js";

export const DAY = 86_400_000;
export const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** @type {Record<CostPart, string>} */
export const PART_NAMES = {
  direct: "Direct cost",
  overhead: "Overhead",
  interest: "Interest",
  contract: "Penalty or bonus",
};

/** @type {(least: number, most: number) => Intl.NumberFormat} */
const withDecimals = (least, most) =>
  new Intl.NumberFormat("en-US", { minimumFractionDigits: least, maximumFractionDigits: most });

const WHOLE = withDecimals(0, 0);
/** A duration may have part days. */
const FIGURE = withDecimals(0, 2);

/** @param {number} value */
export function number(value) {
  return FIGURE.format(value).replace("-", "−");
}

/**
 * @param {number} count
 * @param {string} singular
 */
export function counted(count, singular, plural = `${singular}s`) {
  return `${number(count)} ${count === 1 ? singular : plural}`;
}

/** @param {number} day */
export function date(day) {
  const moment = new Date(day * DAY);
  return `${moment.getUTCDate()}\u00a0${MONTHS[moment.getUTCMonth()]}\u00a0${moment.getUTCFullYear()}`;
}

/** @param {number} day */
export function isoDate(day) {
  return new Date(day * DAY).toISOString().slice(0, 10);
}

/** @param {string} text */
export function capitalised(text) {
  return text[0].toUpperCase() + text.slice(1);
}

/** @param {string} amount */
function isolated(amount) {
  return Object.assign(html("bdi.amount", amount), { dir: "ltr" });
}

/** Amounts and durations, written as Phrases.cs writes them whatever the browser's language. */
export class Phrases {
  /** @param {PageData["units"]} units */
  constructor(units) {
    this.units = units;
    this.digits = withDecimals(units.shownDecimals, units.shownDecimals);
    this.fractionDigits = withDecimals(2, units.decimals);
    /** A code such as EUR follows the digits; a sign such as £ leads them. */
    this.hasCode = /\p{L}$/u.test(units.currency);
  }

  /**
   * Clears the binary noise that subtracting two rounded amounts leaves.
   * @param {number} amount
   */
  round(amount) {
    return Number(amount.toFixed(this.units.decimals));
  }

  /**
   * A fraction keeps its decimals even in a report of whole amounts, so that a gap or a limit is not misstated.
   * @param {number} amount
   */
  moneyText(amount, plus = "", wholeDigits = this.digits) {
    const rounded = this.round(amount);
    const format = Number.isInteger(rounded)
      ? wholeDigits
      : this.units.shownDecimals === 0
        ? this.fractionDigits
        : this.digits;
    const digits = format.format(Math.abs(rounded));
    const sign = rounded < 0 ? "−" : rounded > 0 ? plus : "";
    return this.hasCode ? `${sign}${digits} ${this.units.currency}` : sign + this.units.currency + digits;
  }

  /** @param {number} amount */
  money(amount, plus = "") {
    return isolated(this.moneyText(amount, plus));
  }

  /**
   * For a sentence, where there is no column to line up with and ".00" is noise.
   * @param {number} amount
   */
  difference(amount) {
    return isolated(this.moneyText(amount, "", WHOLE));
  }

  /** @param {number} count */
  periods(count) {
    return counted(count, this.units.period);
  }

  /**
   * "3 weeks sooner, $400 more".
   * @param {Point} point
   * @param {Point} other
   */
  against(point, other) {
    // A Saturday counts with the Monday after it, so equal durations may end on different dates.
    const [sooner, unit] =
      other.duration === point.duration
        ? [(other.finish ?? 0) - (point.finish ?? 0), "calendar day"]
        : [other.duration - point.duration, this.units.period];
    const extra = this.round(point.total - other.total);
    const time = sooner === 0 ? "Same finish" : `${counted(Math.abs(sooner), unit)} ${sooner > 0 ? "sooner" : "later"}`;
    return extra === 0
      ? [`${time}, same cost`]
      : [`${time}, `, this.difference(Math.abs(extra)), extra > 0 ? " more" : " less"];
  }
}
