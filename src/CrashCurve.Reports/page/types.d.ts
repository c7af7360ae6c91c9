// The shapes that Data/PageData.cs writes, and the libraries that the page loads before its own script.
// A time counts periods from the project's start; a day counts days from 1 January 1970.

declare const Chart: typeof import("chart.js").Chart;
declare const dagre: typeof import("@dagrejs/dagre");

interface PageData {
  fileStem: string;
  /** `ownPeriod` is the unit of an activity's duration: with `hasCalendars`, that may be a day of its own. */
  units: {
    period: string;
    ownPeriod: string;
    hasCalendars: boolean;
    /** Under free timing or resource limits. */
    hasWaits: boolean;
    hasLimits: boolean;
    /** What plans are compared with, within a sentence and as a label. */
    standing: string;
    standingLabel: string;
    currency: string;
    decimals: number;
    shownDecimals: number;
    hasCosts: boolean;
  };
  /** `outsideBudget` is the part of a total that does not count against a budget. */
  limits: { deadline?: number; due?: number; budget?: number; outsideBudget: number };
  /** Whether the whole front is proven. */
  isProven: boolean;
  /** " for the model as read", or empty. */
  proofScope: string;
  /** What plans are compared with. If it had to be levelled, `unlevelled` is the same before that. */
  asItStands: Point;
  unlevelled?: Point;
  /** The front, fastest first. */
  points: Point[];
  pastCheapest: Point[];
  initial: number;
  /** The point that the plan command chose. */
  chosen?: number;
  compromise: number;
  /**
   * `cost` is its part of the direct cost as the schedule stands. `modes` has those that a plan uses, by number, each
   * with what it `needs` of the limited resources. `showsMode` if two of them may have one duration.
   */
  activities: {
    id: string;
    name: string;
    isComplete: boolean;
    isAssumed: boolean;
    cost: number;
    modes: Record<number, { duration: number; premium: number; needs?: string }>;
    showsMode?: boolean;
  }[];
  /** Absent when the network is too large to draw. */
  links?: Link[];
  /** For each time, the days by which the date of work that starts or finishes then exceeds that of the time before. */
  calendar?: { startSteps: number[]; finishSteps: number[] };
  targets: Target[];
  /** Absent if no work needs one. */
  resources?: Resources;
  /** `points` lists those whose plans are embedded. */
  plans: { points: number[]; blockSize: number; blockOffsets: number[] };
  /** One list for each NSGA-II run. */
  convergence: { generation: number; share: number }[][];
  /** Absent if nothing was simulated. */
  risk?: Risk;
}

/** The simulation of one plan. */
interface Risk {
  planned: number;
  /** The limits whose chances were measured. The budget is a total. */
  deadline?: number;
  budget?: number;
  /** Each bar ends at a period: the share of runs that finish in it, and the share that have finished by then. */
  bars: { end: number; share: number; by: number }[];
  barWidth: number;
  percentiles: { percent: number; duration: number }[];
  /** Some of the runs: the unrounded finish, and the cost. Empty if the cost does not vary. */
  runs: XY[];
  /** The least cost at each finish, without risk and at some confidences. */
  curves: { label: string; points: XY[] }[];
}

type CostPart = "direct" | "overhead" | "interest" | "contract";

interface Point extends Record<CostPart | "total" | "duration", number> {
  /** Its last day of work; absent for a project without dates. */
  finish?: number;
  /** The most by which the total might be improved: 0 if it is proven, absent if there is no bound. */
  gap?: number;
  /** The limits that it breaks, in words. */
  breach?: string;
  /** The periods by which it ends after its work, if it does. */
  waitAtEnd?: number;
  /** At a confidence, its duration without risk. */
  planned?: number;
}

/** A milestone or a deadline. `due` and `when` are days if the project has dates, and otherwise times. */
interface Target {
  id: string;
  name: string;
  isOnStart: boolean;
  due: number;
  asItStands: Reached;
  levelled?: Reached;
  /** In the order of `plans.points`. */
  planned: Reached[];
}

interface Reached {
  when: number;
  isMet: boolean;
}

interface Resources {
  /** Those that matter most come first, and the first `drawn` have histograms. */
  inUse: Resource[];
  drawn: number;
  /** The periods in a bar. */
  barWidth: number;
  /** Without levelling. */
  asItStands: Histograms;
  /** In the order of `plans.points`. */
  planned: Histograms[];
}

/** Where one schedule's histograms are in the packed loads, and the length of each. */
interface Histograms {
  offset: number;
  bars: number;
}

interface Resource {
  name: string;
  limit?: number;
  /** Whether every plan keeps the limit. */
  isKept: boolean;
  asItStands: Peak;
  levelled?: Peak;
  /** Each holds from its position in `plans.points` until the next. */
  planned: Peak[];
}

interface Peak {
  units: number;
  isOver: boolean;
  from: number;
}

interface Link {
  from: number;
  to: number;
  leavesFinish: boolean;
  entersFinish: boolean;
  lag: number;
}

/** One schedule, as columns in the order of the activities. */
interface Plan {
  modes: Int32Array;
  /** The same in the next faster plan. */
  faster: Int32Array;
  /** In each activity's own days. */
  durations: Float64Array;
  /** The periods that each activity spans, and by how many its change has altered that. */
  spans: Int32Array;
  changes: Int32Array;
  starts: Int32Array;
  /** The periods by which each starts later than its links allow; −1 for less than one. */
  waits: Int32Array;
  floats: Int32Array;
  /** Days to add to the calendar's dates, for milestones and work that has actual dates. */
  startShifts: Int32Array;
  finishShifts: Int32Array;
}

/** Everything that a view draws from. */
interface CostReport extends PageData {
  words: import("./phrases.js").Phrases;
  dates: import("./data/calendar.js").Calendar | undefined;
  archive: import("./data/plans.js").PlanArchive;
  /** What Data/LoadArchive.cs packed; empty without resources. */
  loads: Uint8Array;
}

/** A point of the front, and its plan if that is embedded. */
interface Choice {
  index: number;
  point: Point;
  plan: Plan | undefined;
}

/** A part of the page that follows the selection. It is shown again when the page is about to be printed, and after. */
type View = (choice: Choice, forPrint: boolean) => void;

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface XY {
  x: number;
  y: number;
}
