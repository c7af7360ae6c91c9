// @ts-check

/**
 * What has been spent by each time, from 0 to the last finish. It only spreads the amounts that it is given, so it
 * ends at the point's total.
 * @param {CostReport} report
 * @param {Point} point
 * @param {Plan} plan
 */
export function spendOf({ activities }, point, plan) {
  const last = plan.starts.reduce(
    (end, start, activity) => Math.max(end, start + plan.spans[activity]),
    point.duration,
  );
  const lumps = new Float64Array(last + 1);
  const rateChanges = new Float64Array(last + 1);

  /** @type {(amount: number, start: number, span: number) => void} */
  const spread = (amount, start, span) => {
    if (span === 0) {
      lumps[start] += amount;
    } else {
      rateChanges[start] += amount / span;
      rateChanges[start + span] -= amount / span;
    }
  };

  let unassigned = point.direct;
  activities.forEach(({ cost, modes }, activity) => {
    const amount = cost + modes[plan.modes[activity]].premium;
    spread(amount, plan.starts[activity], plan.spans[activity]);
    unassigned -= amount;
  });

  // A direct cost that belongs to no activity runs like overhead.
  spread(unassigned + point.overhead, 0, point.duration);
  const atFinish = point.total - point.direct - point.overhead;
  spread(atFinish, point.duration, 0);

  const byTime = new Float64Array(last + 1);
  for (let time = 0, sum = 0, rate = 0; time <= last; time++) {
    sum += rate + lumps[time];
    byTime[time] = sum;
    rate += rateChanges[time];
  }

  return { byTime, finish: point.duration, atFinish };
}

/** @typedef {ReturnType<typeof spendOf>} Spend */

/**
 * The time at which one has spent most above the other, and by how much.
 * @param {Spend} one
 * @param {Spend} other
 */
export function greatestLead(one, other) {
  /** @type {(spend: Spend, time: number) => number} */
  const by = ({ byTime }, time) => byTime[Math.min(time, byTime.length - 1)];
  let lead = { time: 0, amount: 0 };
  for (let time = 0; time < Math.max(one.byTime.length, other.byTime.length); time++) {
    const amount = by(one, time) - by(other, time);
    if (amount > lead.amount * (1 + 1e-9)) {
      lead = { time, amount };
    }
  }

  return lead;
}
