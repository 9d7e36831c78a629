import type { HistoryEntry } from "./archive";
import type { Optimizer, SearchEnd } from "./optimizer";
import type { Solution } from "./problem";
import { anyNumber, countFrom, demand, rejectUnknownKeys, whole } from "./validation";

/** Why a run ended: the budget is spent, the target is reached, the caller cancelled, or the optimizer's own reason. */
export type StopReason = "budget" | "target" | "cancelled" | SearchEnd;

/** The state of a run: its best point so far, or the least violating while none is feasible. */
export interface Progress extends Solution {
  evaluations: number;
  maxEvaluations: number;
}

/** The outcome of a run. With several objectives, `x` is the front's compromise point. */
export interface Result extends Solution {
  evaluations: number;
  stopReason: StopReason;
  /** Every improvement, for convergence curves. */
  history: HistoryEntry[];
  /** Only with several objectives: feasible non-dominated points, sorted by the first objective. */
  front?: Solution[];
}

/** How to run. Everything is optional. */
export interface RunOptions {
  /** A name from `optimizers`, or an optimizer such as `nsga2({ immigration: 0.1 })`. */
  optimizer?: string | Optimizer;
  /** Any whole number; 1 unless given. */
  seed?: number;
  /** Never exceeded. Unless given: 5,000 for each free variable, from 10,000 to 200,000. */
  maxEvaluations?: number;
  /** Stop at the first feasible point whose first objective is at most this. */
  target?: number;
  /** A first guess: one value for each variable. */
  start?: readonly number[];
  /** The most points in a front; 100 unless given. */
  frontSize?: number;
  /** Called after each batch of evaluations, and at the end. */
  onProgress?: (progress: Progress) => void;
  /** An AbortSignal, or any object like one. It is read after every evaluation. */
  signal?: { readonly aborted: boolean };
}

const numberRules = { seed: whole, maxEvaluations: countFrom(1), target: anyNumber, frontSize: countFrom(2) };

export function checkOptions(options: RunOptions): void {
  rejectUnknownKeys("A run", options, ["optimizer", ...Object.keys(numberRules), "start", "onProgress", "signal"]);
  for (const [key, rule] of Object.entries(numberRules)) {
    const value = options[key as keyof typeof numberRules];
    if (value !== undefined) demand(key, value, rule);
  }
}
