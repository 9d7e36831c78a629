import type { Quantity } from "@springwright/physics";
import type { Fault } from "./faults";
import type { Limit } from "./limits";
import type { Message } from "./message";
import type { Assessment, Candidate, Conflict, Objective, Requirement, Spring } from "./model";

/** One question put to a spring type's search. */
export interface Query {
  limits: readonly Limit[];
  /** The first decides; each later one breaks ties. With none, any spring that keeps the limits will do. */
  objectives: readonly Objective[];
  /** How many springs are wanted, each on a different wire or strip. */
  count: number;
  seed?: number;
}

/** A conflict that is not with a limit, and the change to the requirement that it suggests. */
export interface Obstacle<R> {
  conflict: Conflict;
  change?: Partial<R>;
}

/** What the search for conflicts has found. */
export interface Impasse {
  involved: readonly Quantity[];
  /** No change to the user's own values gives a spring. */
  stuck: boolean;
}

/** All that `check`, `design` and `pareto` need to know about one type of spring. */
export interface SpringType<S extends Spring = Spring, R extends Requirement = Requirement> {
  /** Each tolerates missing fields, so that all of a file's faults can be reported at once. */
  springFaults(spring: Partial<S>): Fault[];
  requirementFaults(requirement: Partial<R>): Fault[];
  /** Without `vibration`, the beam model runs only where a limit needs it. */
  assess(spring: S, vibration: boolean): Assessment<S>;
  limitsOf(requirement: R): Limit[];
  /** The best springs, from better to worse. */
  search(requirement: R, query: Query): Candidate<S>[];
  /** What the search took for granted. */
  searchAssumptions(requirement: R): Message[];
  /** What stands in the way besides the limits, such as the wires on offer. */
  obstacles(requirement: R): Obstacle<R>[];
  /** Ways out that are not a value to change, such as another material. */
  advice(requirement: R, impasse: Impasse): Conflict[];
  /** How many points of a trade-off front are worth their cost. */
  frontPoints(requirement: R, objectives: readonly Objective[]): number;
}
