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

/** A state of loading, and the quantities that describe it. */
export interface LoadPoint {
  label: string;
  length?: Quantity;
  force?: Quantity;
  stress?: Quantity;
}

/** How to present a type of spring, so that reports and apps need not know the types. */
export interface Profile {
  /** All that it has, in the order in which they are shown. */
  quantities: readonly Quantity[];
  /** What it is made from, and the quantity that gives the size of that. */
  stock: { form: string; size: Quantity };
  /** The few that tell one spring from another in a list. */
  keyDimensions: readonly Quantity[];
  loadPoints: readonly LoadPoint[];
}

/** All that `check`, `design` and `pareto` need to know about one type of spring. */
export interface SpringType<S extends Spring = Spring, R extends Requirement = Requirement> {
  profile: Profile;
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
  /** Obstacles that are not limits, such as the wires on offer. */
  otherConflicts(requirement: R): Conflict[];
  /** How many points of a trade-off front are worth their cost. */
  frontPoints(requirement: R, objectives: readonly Objective[]): number;
}
