// The planner's work, and the shapes that the classes in Answers/ write.

declare const Tabulator: typeof import("tabulator-tables").Tabulator;

interface HeldFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** Whether the page made it, so that it is not on the planner's disk. */
  isMade?: boolean;
}

type FileRole = "project" | "options" | "links" | "holidays" | "risks";
type HeldFiles = Partial<Record<FileRole | "dropped", HeldFile>>;
type Step = "open" | "check" | "speed" | "curve";

/** All that was opened and typed. Figures stay text, exactly as they were typed. */
interface Work {
  files: Partial<Record<FileRole, HeldFile>>;
  /** By the command line's name for each, such as "--deadline". "--limit" has a line for each resource. */
  settings: Record<string, string>;
  /** The meanings that were chosen for a table's columns, by position from 1. */
  columns: Record<string, string>;
  rules: Rule[];
  prices: Price[];
  milestones: Milestone[];
}

type Rule = Record<"by" | "group" | "reduction" | "cost", string>;
type Price = Record<"id" | "duration" | "total" | "perPeriod", string>;
type Milestone = Record<"id" | "by", string>;
type Problem = Record<"file" | "place" | "cause" | "remedy", string>;

interface Refusal {
  problems: Problem[];
}

type Answer<T> = (T & { problems?: undefined }) | Refusal;

interface Answers {
  check: Check;
  preview: Preview;
  solve: Curve;
  report: Written;
  template: Written;
  plan: Written & { warnings: string[] };
  gains: { summary: string; caveat: string; gains: { name: string; gain: string }[] };
  choose: { duration: string; cost: string; command: string };
  import: { fits: boolean; prices: Price[]; warnings: Problem[] };
}

interface Written {
  document: Uint8Array<ArrayBuffer>;
}

interface Check {
  title: string;
  format: string;
  period: string;
  ownPeriod: string;
  isTable: boolean;
  hasDates: boolean;
  writesXer: boolean;
  links: number;
  duration: string;
  finish: string | null;
  cost: string | null;
  warnings: Problem[];
  activities: CheckedActivity[];
  resources: CheckedResource[];
  /** These four are only for a planning program's file. */
  storedFinish?: string | null;
  rescheduledFinish?: string;
  compared?: number;
  differences?: Record<"id" | "name" | "start" | "finish" | "storedStart" | "storedFinish" | "reason", string>[];
}

interface CheckedActivity extends Record<"id" | "name" | "duration" | "cost" | "start" | "finish", string> {
  /** Null for finished work. */
  float: number | null;
  fixedBecause: string | null;
  /** Its shortest duration and the cost of that, in words. */
  offer: string | null;
}

/** `peak` is that of the schedule as it stands. */
interface CheckedResource {
  name: string;
  peak: string;
  fileLimit: string | null;
}

interface Preview {
  sheets: string[];
  sheet: string | null;
  columns: { title: string; meaning: string }[];
  rows: { place: string; cells: string[] }[];
  /** An N stands for the number of a mode or a step. */
  meanings: string[];
}

interface Curve {
  isProven: boolean;
  seeksProof: boolean;
  stoppedEarly: boolean;
  hasLimits: boolean;
  command: string;
  /** About the settings. */
  warnings: Problem[];
  fileWarnings: Problem[];
  priceFirst: string[];
  /** A file of crash options may add to those of the check. */
  resources: CheckedResource[];
  offers: { id: string; offer: string; isAssumed: boolean }[];
}

interface Progress {
  stage: string;
  share: number;
}

/** A part of the page. `load` shows other work; `show` follows the answers, and is called often. */
interface Part {
  load?(): void;
  show?(): void;
}

interface GridRow extends Price {
  name: string;
  normal: string;
  float: string;
  rank: string;
  note: string;
  isFixed: boolean;
  hasProblem: boolean;
}
