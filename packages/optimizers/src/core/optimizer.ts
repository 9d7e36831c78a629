import type { Random } from "./random";

/** A position in the unit cube: one coordinate from 0 to 1 for each variable that is not fixed. */
export type Point = readonly number[];

/** An evaluated point as an optimizer sees it. It never holds NaN. */
export interface Trial {
  /** The point that was yielded, moved into the cube if it lay outside. */
  readonly point: Point;
  /** Infinity for a point that cannot be used. */
  readonly objectives: readonly number[];
  /** Met when at most 0. Each equality follows as two inequalities. Empty for a point that cannot be used. */
  readonly constraints: readonly number[];
  /** 0 exactly when feasible; Infinity for a point that cannot be used. */
  readonly violation: number;
}

/** One side of the unit cube. */
export interface Axis {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** How many values a discrete variable has, each with an equal part of the axis; 0 for a continuous one. */
  readonly levels: number;
}

/** All that an optimizer is told. */
export interface SearchContext {
  /** The number of coordinates in a point: at least 1. */
  readonly dimension: number;
  readonly axes: readonly Axis[];
  /** The driver ends the search after this many evaluations. */
  readonly budget: number;
  /** Evaluations used so far. */
  readonly spent: () => number;
  /** The only source of random numbers, so that a seed repeats a run. */
  readonly random: Random;
  /** Orders trials best first: by violation, then by the first objective (Deb 2000). */
  readonly compare: (a: Trial, b: Trial) => number;
  /** The caller's first guess, if there is one. */
  readonly start?: Point;
}

/** Why an optimizer ended by itself: it met its own test, it gains nothing more, or it has tried every point. */
export type SearchEnd = "converged" | "stalled" | "exhausted";

/** Part of a search: it yields batches of points, receives their trials in the same order, and returns a `T`. */
export type Steps<T> = Generator<readonly Point[], T, Trial[]>;

/** A search method. It holds no state between runs. */
export interface Optimizer {
  name: string;
  summary?: string;
  /** Set if it handles several objectives; otherwise the driver refuses such problems. */
  multiObjective?: boolean;
  /** Set if it needs derivatives; the driver then refuses stepped and listed variables. */
  continuousOnly?: boolean;
  search: (context: SearchContext) => Steps<SearchEnd | undefined>;
}
