// @ts-check
import { addRuns } from "./runs.js";

const COLUMNS = 9;

/** Reads the schedules that Data/PlanArchive.cs packed. */
export class PlanArchive {
  /**
   * @param {Uint8Array} bytes
   * @param {PageData} data
   */
  constructor(bytes, data) {
    this.bytes = bytes;
    this.data = data;
    this.positions = new Map(data.plans.points.map((point, position) => [point, position]));
    this.base = new Int32Array(COLUMNS * data.activities.length);
    addRuns(bytes, 0, this.base);
    /** The schedule as it stands, levelled if it had to be. */
    this.original = this.asPlan(this.base);
  }

  /**
   * Undefined for a point whose plan is not embedded.
   * @param {number} point
   */
  planOf(point) {
    const position = this.positions.get(point);
    if (position === undefined) {
      return undefined;
    }

    const { blockSize, blockOffsets } = this.data.plans;
    const values = this.base.slice();
    let offset = blockOffsets[Math.floor(position / blockSize)];
    for (let step = 0; step <= position % blockSize; step++) {
      offset = addRuns(this.bytes, offset, values);
    }

    return this.asPlan(values);
  }

  /**
   * @private
   * @param {Int32Array} values
   * @returns {Plan}
   */
  asPlan(values) {
    const { activities } = this.data;
    const [modes, starts, floats, steps, startShifts, finishShifts, spans, changes, waits] = Array.from(
      { length: COLUMNS },
      (_, column) => values.subarray(column * activities.length, (column + 1) * activities.length),
    );
    const durations = Float64Array.from(modes, (mode, activity) => activities[activity].modes[mode].duration);
    const faster = modes.map((mode, activity) => mode + steps[activity]);
    return { modes, faster, durations, starts, spans, changes, waits, floats, startShifts, finishShifts };
  }
}
